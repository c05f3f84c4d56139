package org.toricity.internal.groebner.lift;

import java.math.BigInteger;
import java.util.Optional;
import org.toricity.internal.algebra.work.Effort;

/** Guesses the fractions behind residues. A guess is likely to be right, and still needs proof. */
final class RationalReconstruction {
  /** Numerators and denominators stay this many bits below the square root of the modulus. */
  private static final int MARGIN = 10;

  /** Cofactors from leading words of 62 bits have at most half of those, and a little. */
  private static final int LEHMER_BITS = 62;

  private RationalReconstruction() {}

  /**
   * Returns the primitive integer multiple of a vector whose first entry is 1.
   *
   * @param residues the vector modulo each prime
   */
  static Optional<BigInteger[]> vector(int[][] residues, ChineseRemainders primes, Effort effort) {
    int bound = primes.capacity() / 2 - MARGIN;
    BigInteger[] numerators = new BigInteger[residues[0].length];
    BigInteger[] growth = new BigInteger[numerators.length];
    int[] weights = primes.weights(BigInteger.ONE);
    // The last entries tend to be the largest, so a failure shows early.
    for (int term = numerators.length - 1; term >= 0; term--) {
      effort.spend(primes.cost());
      BigInteger value = Limbs.join(primes.combine(residues, term, weights));
      growth[term] = BigInteger.ONE;
      if (value.bitLength() > 2 * bound) {
        effort.spend(20 * primes.cost());
        growth[term] = denominator(value.abs(), primes.modulus(), bound);
        if (growth[term].bitLength() > bound) {
          return Optional.empty();
        }
        weights = primes.scale(weights, growth[term]);
        value = Limbs.join(primes.combine(residues, term, weights));
      }
      numerators[term] = value;
    }
    BigInteger later = BigInteger.ONE;
    for (int term = 0; term < numerators.length; term++) {
      numerators[term] = numerators[term].multiply(later);
      later = later.multiply(growth[term]);
    }
    return numerators[0].equals(later) ? Optional.of(numerators) : Optional.empty();
  }

  /**
   * Wang's method: Euclid's algorithm on the modulus and the residue, until the remainder has at
   * most a given number of bits. Far from there it takes many steps at once, after Lehmer.
   */
  private static BigInteger denominator(BigInteger residue, BigInteger modulus, int bound) {
    BigInteger[] remainders = {modulus, residue};
    BigInteger[] cofactors = {BigInteger.ZERO, BigInteger.ONE};
    while (remainders[1].bitLength() > bound) {
      long[] steps = leadingSteps(remainders, bound);
      if (steps[1] == 0) {
        BigInteger[] division = remainders[0].divideAndRemainder(remainders[1]);
        remainders = new BigInteger[] {remainders[1], division[1]};
        BigInteger next = cofactors[0].subtract(division[0].multiply(cofactors[1]));
        cofactors = new BigInteger[] {cofactors[1], next};
      } else {
        remainders = apply(steps, remainders);
        cofactors = apply(steps, cofactors);
      }
    }
    return cofactors[1].abs();
  }

  /** Returns the matrix of the steps that the leading words make certain, short of the bound. */
  private static long[] leadingSteps(BigInteger[] remainders, int bound) {
    int shift = Math.max(0, remainders[0].bitLength() - LEHMER_BITS);
    long floor = 1L << Math.min(LEHMER_BITS, Math.max(0, bound + 2 - shift));
    long x = remainders[0].shiftRight(shift).longValue();
    long y = remainders[1].shiftRight(shift).longValue();
    long[] m = {1, 0, 0, 1};
    while (y > floor && y + m[2] != 0 && y + m[3] != 0) {
      long quotient = (x + m[0]) / (y + m[2]);
      if (quotient != (x + m[1]) / (y + m[3])) {
        break;
      }
      m = new long[] {m[2], m[3], m[0] - quotient * m[2], m[1] - quotient * m[3]};
      long rest = x - quotient * y;
      x = y;
      y = rest;
    }
    return m;
  }

  private static BigInteger[] apply(long[] m, BigInteger[] pair) {
    return new BigInteger[] {combine(m[0], m[1], pair), combine(m[2], m[3], pair)};
  }

  private static BigInteger combine(long a, long b, BigInteger[] pair) {
    return pair[0].multiply(BigInteger.valueOf(a)).add(pair[1].multiply(BigInteger.valueOf(b)));
  }
}

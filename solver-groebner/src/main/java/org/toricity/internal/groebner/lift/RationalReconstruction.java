package org.toricity.internal.groebner.lift;

import java.math.BigInteger;
import java.util.Optional;
import org.toricity.internal.algebra.work.Effort;

/** Guesses the fractions behind residues. A guess is likely to be right, and still needs proof. */
final class RationalReconstruction {
  /** About one false fraction in 2 to this many is taken for true. */
  private static final int MARGIN = 20;

  /** Cofactors from leading words of 62 bits have at most half of those, and a little. */
  private static final int LEHMER_BITS = 62;

  private record Fraction(BigInteger numerator, BigInteger denominator) {}

  private RationalReconstruction() {}

  /**
   * Returns the primitive integer multiple of a vector whose first entry is 1. The denominator
   * tends to grow little by little along a polynomial. Then the modulus need only exceed the
   * result, and not its square.
   *
   * @param residues the vector modulo each prime
   */
  static Optional<BigInteger[]> vector(int[][] residues, ChineseRemainders primes, Effort effort) {
    BigInteger[] numerators = new BigInteger[residues[0].length];
    BigInteger[] growth = new BigInteger[numerators.length];
    int[] weights = primes.weights(BigInteger.ONE);
    for (int term = 0; term < numerators.length; term++) {
      effort.spend(primes.cost());
      BigInteger value = Limbs.join(primes.combine(residues, term, weights));
      Optional<Fraction> fraction = fraction(value, primes.modulus(), effort);
      if (fraction.isEmpty()) {
        return Optional.empty();
      }
      numerators[term] = fraction.get().numerator;
      growth[term] = fraction.get().denominator;
      if (!growth[term].equals(BigInteger.ONE)) {
        weights = primes.scale(weights, growth[term]);
      }
    }
    BigInteger later = BigInteger.ONE;
    for (int term = numerators.length - 1; term >= 0; term--) {
      numerators[term] = numerators[term].multiply(later);
      later = later.multiply(growth[term]);
    }
    return Optional.of(numerators);
  }

  /**
   * Monagan's method: Euclid's algorithm on the modulus and the residue, until the next quotient is
   * too large to be chance. Up to there it takes many steps at once, after Lehmer.
   */
  private static Optional<Fraction> fraction(
      BigInteger residue, BigInteger modulus, Effort effort) {
    int bits = modulus.bitLength();
    // There are about as many quotients as bits.
    int room = bits - MARGIN - (Integer.SIZE - Integer.numberOfLeadingZeros(bits));
    BigInteger[] remainders = {modulus, residue.abs()};
    BigInteger[] cofactors = {BigInteger.ZERO, BigInteger.ONE};
    while (remainders[1].bitLength() + cofactors[1].bitLength() > room) {
      if (cofactors[1].bitLength() >= room) {
        return Optional.empty();
      }
      effort.spend(400L + bits / 2);
      long[] steps = leadingSteps(remainders);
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
    boolean negative = residue.signum() * cofactors[1].signum() < 0;
    return Optional.of(
        new Fraction(negative ? remainders[1].negate() : remainders[1], cofactors[1].abs()));
  }

  /** Returns the matrix of the steps that the leading words make certain, short of a large one. */
  private static long[] leadingSteps(BigInteger[] remainders) {
    int shift = Math.max(0, remainders[0].bitLength() - LEHMER_BITS);
    long x = remainders[0].shiftRight(shift).longValue();
    long y = remainders[1].shiftRight(shift).longValue();
    long[] m = {1, 0, 0, 1};
    while (y + m[2] > 0 && y + m[3] > 0) {
      long quotient = (x + m[0]) / (y + m[2]);
      if (quotient != (x + m[1]) / (y + m[3]) || quotient >> MARGIN > 0) {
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

package org.toricity.internal.groebner.lift;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.toricity.internal.groebner.f4.SmallPrimeField;

/**
 * Recovers a small integer from its residues, as the sum of multiples of the products of all primes
 * but one. Whatever it returns is congruent to the residues, and it is the only such integer if it
 * has no more than {@link #capacity} bits.
 */
final class ChineseRemainders {
  /**
   * They cover one truncation for each prime, of which there are fewer than 2^28, times a residue.
   */
  private static final int GUARD_DIGITS = 2;

  private final SmallPrimeField[] fields;
  private final BigInteger modulus;
  private final long[] modulusLimbs;
  private final long[][] cofactors;
  private final int[] inverses;

  /** For some precisions, the leading digits of the reciprocal of each prime. */
  private final Map<Integer, long[][]> reciprocals = new ConcurrentHashMap<>();

  ChineseRemainders(List<SmallPrimeField> fields) {
    this.fields = fields.toArray(SmallPrimeField[]::new);
    BigInteger product = BigInteger.ONE;
    for (SmallPrimeField field : fields) {
      product = product.multiply(BigInteger.valueOf(field.prime()));
    }
    modulus = product;
    modulusLimbs = Limbs.split(modulus, fields.size() + 1);
    cofactors = new long[fields.size()][];
    inverses = new int[fields.size()];
    for (int i = 0; i < inverses.length; i++) {
      SmallPrimeField field = this.fields[i];
      BigInteger cofactor = modulus.divide(BigInteger.valueOf(field.prime()));
      cofactors[i] = Limbs.split(cofactor, modulusLimbs.length);
      inverses[i] = field.inverse(residue(cofactors[i], field));
    }
  }

  BigInteger modulus() {
    return modulus;
  }

  /** Returns a number of bits such that 2 to it is at most an eighth of the modulus. */
  int capacity() {
    return modulus.bitLength() - 4;
  }

  /** Returns the work of one {@link #combine}. */
  long cost() {
    return fields.length * (20L + fields.length / 4);
  }

  /** Returns the weights with which {@link #combine} gives a multiple of its number. */
  int[] weights(BigInteger factor) {
    return scale(inverses, factor);
  }

  /** Returns the weights for a further factor, which must be positive. */
  int[] scale(int[] weights, BigInteger factor) {
    long[] limbs = Limbs.split(factor, Limbs.count(factor.bitLength()));
    int[] scaled = new int[weights.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = fields[i].multiply(weights[i], residue(limbs, fields[i]));
    }
    return scaled;
  }

  /** Returns the {@link Limbs} of the number that has, for each prime, the entry at one index. */
  long[] combine(int[][] residues, int index, int[] weights) {
    long[] sum = new long[modulusLimbs.length];
    double turns = 0;
    for (int i = 0; i < fields.length; i++) {
      int multiple = fields[i].multiply(residues[i][index], weights[i]);
      SmallPrimeField.addMultiple(sum, multiple, cofactors[i]);
      turns += (double) multiple / fields[i].prime();
      if ((i + 1) % SmallPrimeField.DELAY == 0) {
        Limbs.carry(sum);
      }
    }
    // Rounding only picks the representative: an error would leave one far beyond the capacity.
    SmallPrimeField.addMultiple(sum, -Math.round(turns), modulusLimbs);
    Limbs.carry(sum);
    return sum;
  }

  /**
   * Returns true only if the number of {@link #combine} has at most so many bits. Its quotient by
   * the modulus is the sum of the multiples over the primes, less an integer, and the first digits
   * of that take far less work.
   */
  boolean isEvidentlyShort(int[][] residues, int index, int[] weights, int bits) {
    // The quotient is within 2^-(zeros + 1) of an integer, and the truncated digits add less than
    // as much again.
    int zeros = modulus.bitLength() - bits;
    int count = (Limbs.count(zeros + 1) + GUARD_DIGITS + 7) / 8 * 8;
    if (2 * count > fields.length) {
      return false;
    }
    long[][] digits = reciprocals.computeIfAbsent(count, this::reciprocals);
    long[] sum = new long[count + 1];
    for (int i = 0; i < fields.length; i++) {
      SmallPrimeField.addMultiple(
          sum, fields[i].multiply(residues[i][index], weights[i]), digits[i]);
      if ((i + 1) % SmallPrimeField.DELAY == 0) {
        Limbs.carry(sum);
      }
    }
    Limbs.carry(sum);
    sum[count] = -(sum[count - 1] >> (SmallPrimeField.BITS - 1));
    return Limbs.bitLength(sum) <= count * SmallPrimeField.BITS - zeros - 1;
  }

  private long[][] reciprocals(int count) {
    BigInteger one = BigInteger.ONE.shiftLeft(count * SmallPrimeField.BITS);
    return Arrays.stream(fields)
        .map(field -> Limbs.split(one.divide(BigInteger.valueOf(field.prime())), count + 1))
        .toArray(long[][]::new);
  }

  private static int residue(long[] limbs, SmallPrimeField field) {
    long residue = 0;
    for (int limb = limbs.length - 1; limb >= 0; limb--) {
      residue = field.reduce((residue << SmallPrimeField.BITS) + limbs[limb]);
    }
    return (int) residue;
  }
}

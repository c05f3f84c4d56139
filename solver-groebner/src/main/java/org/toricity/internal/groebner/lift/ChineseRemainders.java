package org.toricity.internal.groebner.lift;

import java.math.BigInteger;
import java.util.List;
import org.toricity.internal.groebner.f4.SmallPrimeField;

/**
 * Recovers a small integer from its residues, as the sum of multiples of the products of all primes
 * but one. Whatever it returns is congruent to the residues, and it is the only such integer if it
 * has no more than {@link #capacity} bits.
 */
final class ChineseRemainders {
  private final SmallPrimeField[] fields;
  private final BigInteger modulus;
  private final long[] modulusLimbs;
  private final long[][] cofactors;
  private final int[] inverses;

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

  private static int residue(long[] limbs, SmallPrimeField field) {
    long residue = 0;
    for (int limb = limbs.length - 1; limb >= 0; limb--) {
      residue = field.reduce((residue << SmallPrimeField.BITS) + limbs[limb]);
    }
    return (int) residue;
  }
}

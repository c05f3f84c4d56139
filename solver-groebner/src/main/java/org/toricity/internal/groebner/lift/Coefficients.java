package org.toricity.internal.groebner.lift;

import java.math.BigInteger;
import org.toricity.internal.groebner.f4.SmallPrimeField;

/** The integer coefficients of a polynomial, laid out to be reduced modulo many primes. */
final class Coefficients {
  private final BigInteger[] values;
  private final int height;

  /** One array for each digit, with an entry for each term. */
  private final long[][] digits;

  Coefficients(BigInteger[] values) {
    this.values = values;
    int bits = 0;
    for (BigInteger value : values) {
      bits = Math.max(bits, value.abs().bitLength());
    }
    height = bits;
    digits = new long[Limbs.count(bits)][values.length];
    for (int term = 0; term < values.length; term++) {
      long[] limbs = Limbs.split(values[term].abs(), digits.length);
      for (int limb = 0; limb < limbs.length; limb++) {
        digits[limb][term] = limbs[limb];
      }
    }
  }

  BigInteger[] values() {
    return values;
  }

  BigInteger lead() {
    return values[0];
  }

  /** Returns the most bits in the absolute value of a coefficient. */
  int height() {
    return height;
  }

  int[] modulo(SmallPrimeField field) {
    long[] sums = new long[values.length];
    long power = 1;
    for (int limb = 0; limb < digits.length; limb++) {
      SmallPrimeField.addMultiple(sums, power, digits[limb]);
      power = field.reduce(power << SmallPrimeField.BITS);
      if ((limb + 1) % SmallPrimeField.DELAY == 0) {
        field.reduce(sums);
      }
    }
    int[] residues = new int[values.length];
    for (int term = 0; term < residues.length; term++) {
      int residue = field.reduce(sums[term]);
      residues[term] =
          values[term].signum() < 0 && residue != 0 ? field.prime() - residue : residue;
    }
    return residues;
  }
}

package org.toricity.internal.groebner.lift;

import java.math.BigInteger;
import org.toricity.internal.groebner.f4.SmallPrimeField;

/** Converts between integers and their digits in base 2^28, least significant first. */
final class Limbs {
  private static final int BITS = SmallPrimeField.BITS;
  private static final long MASK = (1L << BITS) - 1;

  private Limbs() {}

  static int count(int bits) {
    return bits / BITS + 1;
  }

  /** Returns the digits of a non-negative number, which must fit. */
  static long[] split(BigInteger value, int count) {
    byte[] bytes = value.toByteArray();
    long[] limbs = new long[count];
    long window = 0;
    int held = 0;
    int next = bytes.length - 1;
    for (int limb = 0; limb < count; limb++) {
      for (; held < BITS && next >= 0; held += Byte.SIZE) {
        window |= (bytes[next--] & 0xFFL) << held;
      }
      limbs[limb] = window & MASK;
      window >>>= BITS;
      held -= BITS;
    }
    return limbs;
  }

  /** Moves what exceeds a digit into the next one. The last keeps its excess, and the sign. */
  static void carry(long[] limbs) {
    long carry = 0;
    for (int limb = 0; limb < limbs.length - 1; limb++) {
      long sum = limbs[limb] + carry;
      limbs[limb] = sum & MASK;
      carry = sum >> BITS;
    }
    limbs[limbs.length - 1] += carry;
  }

  /** Returns a number of bits that the absolute value of carried digits is at most 2 to. */
  static int bitLength(long[] limbs) {
    int top = limbs.length - 1;
    long sign = limbs[top] >> 63;
    long digit = limbs[top] ^ sign;
    while (digit == 0 && top > 0) {
      digit = (limbs[--top] ^ sign) & MASK;
    }
    return top * BITS + Long.SIZE - Long.numberOfLeadingZeros(digit);
  }

  /** Returns the number with these carried digits, of which the last is below 2^27 in size. */
  static BigInteger join(long[] limbs) {
    byte[] bytes = new byte[bitLength(limbs) / Byte.SIZE + 1];
    long window = 0;
    int held = 0;
    int limb = 0;
    for (int next = bytes.length - 1; next >= 0; next--) {
      if (held < Byte.SIZE && limb < limbs.length) {
        window |= limbs[limb++] << held;
        held += BITS;
      }
      bytes[next] = (byte) window;
      window >>= Byte.SIZE;
      held -= Byte.SIZE;
    }
    return new BigInteger(bytes);
  }
}

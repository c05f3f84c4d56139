package org.toricity.internal.groebner.f4;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Arithmetic modulo a prime just below 2^28, so that many products can be summed in a long. */
public final class SmallPrimeField {
  /** The bits of a residue. */
  public static final int BITS = 28;

  /** How many products of two numbers of {@link #BITS} bits can be added to a residue. */
  public static final int DELAY = 127;

  private static final List<SmallPrimeField> FIELDS = new ArrayList<>();

  private final int prime;
  private final long reciprocal;

  private SmallPrimeField(int prime) {
    this.prime = prime;
    reciprocal = Long.divideUnsigned(-1L, prime);
  }

  /** Returns a field of the fixed sequence whose primes descend from 2^28. */
  public static synchronized SmallPrimeField at(int index) {
    while (FIELDS.size() <= index) {
      int candidate = FIELDS.isEmpty() ? (1 << BITS) + 1 : FIELDS.get(FIELDS.size() - 1).prime;
      do {
        candidate -= 2;
      } while (!isPrime(candidate));
      FIELDS.add(new SmallPrimeField(candidate));
    }
    return FIELDS.get(index);
  }

  private static boolean isPrime(int odd) {
    for (int divisor = 3; divisor * divisor <= odd; divisor += 2) {
      if (odd % divisor == 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the characteristic. */
  public int prime() {
    return prime;
  }

  /** Returns the residue of a non-negative number, by Barrett's method. */
  public int reduce(long value) {
    long rest = value - Math.multiplyHigh(value, reciprocal) * prime - prime;
    return (int) (rest + ((rest >> 63) & prime));
  }

  /** Returns the residue of any integer. */
  public int reduce(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? Math.floorMod(value.longValue(), prime)
        : value.mod(BigInteger.valueOf(prime)).intValue();
  }

  /** Replaces non-negative numbers by their residues. */
  public void reduce(long[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = reduce(values[i]);
    }
  }

  /** Returns the product of two residues. */
  public int multiply(int a, int b) {
    return reduce((long) a * b);
  }

  /** Returns the inverse of a non-zero residue. */
  public int inverse(int residue) {
    int a = prime;
    int b = residue;
    int u = 0;
    int v = 1;
    while (b > 1) {
      int quotient = a / b;
      int rest = a - quotient * b;
      int next = u - quotient * v;
      a = b;
      b = rest;
      u = v;
      v = next;
    }
    return v < 0 ? v + prime : v;
  }

  /** Adds a multiple of one array to another, unreduced. The compiler vectorises this loop. */
  public static void addMultiple(long[] sum, long factor, long[] values) {
    addMultiple(sum, factor, values, sum.length);
  }

  static void addMultiple(long[] sum, long factor, long[] values, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += factor * values[i];
    }
  }
}

package org.toricity.internal.algebra.real;

import java.math.BigInteger;
import java.util.Arrays;
import org.toricity.api.Budget;

/**
 * Arithmetic modulo a prime of 31 bits, on residues from zero up. A polynomial is the array of its
 * coefficients, the constant one first.
 *
 * @param prime the modulus
 */
public record PrimeField(long prime) {
  /** The first field of the sequence. */
  public static final PrimeField LARGEST = new PrimeField(Integer.MAX_VALUE);

  /** Returns the field of the next smaller prime. */
  public PrimeField next() {
    PrimeField candidate = new PrimeField(prime - 2);
    // No composite below 2^32 is a strong pseudoprime to all of these bases (Jaeschke).
    while (!candidate.passes(2) || !candidate.passes(7) || !candidate.passes(61)) {
      candidate = new PrimeField(candidate.prime - 2);
    }
    return candidate;
  }

  /** Returns the residue of an integer. */
  public long reduce(BigInteger value) {
    return value.mod(BigInteger.valueOf(prime)).longValue();
  }

  /**
   * Extends the symmetric residues of some integers by their residues here.
   *
   * @return whether any of them changed
   */
  boolean lift(BigInteger[] lifted, BigInteger modulus, long[] image) {
    long inverse = inverse(reduce(modulus));
    boolean changed = false;
    for (int i = 0; i < lifted.length; i++) {
      long digit = Math.floorMod((image[i] - reduce(lifted[i])) * inverse, prime);
      if (digit != 0) {
        changed = true;
        lifted[i] =
            lifted[i].add(
                modulus.multiply(BigInteger.valueOf(2 * digit < prime ? digit : digit - prime)));
      }
    }
    return changed;
  }

  /**
   * Returns the Sylvester determinant, with the degrees that the lengths say. Spoils the arrays.
   */
  long resultant(long[] first, long[] second) {
    long[] a = first;
    long[] b = second;
    int m = a.length - 1;
    int n = b.length - 1;
    long above = 1;
    long below = 1;
    while (m > 0 && n > 0) {
      if (a[m] == 0) {
        above = above * (n % 2 == 0 ? b[n] : prime - b[n]) % prime;
        m--;
      } else if (b[n] == 0 || m < n) {
        long[] other = a;
        a = b;
        b = other;
        int degree = m;
        m = n;
        n = degree;
        above = m % 2 == 1 && n % 2 == 1 ? (prime - above) % prime : above;
      } else {
        long factor = prime - a[m];
        for (int i = 0; i <= m; i++) {
          a[i] = (a[i] * b[n] + (i < m - n ? 0 : factor * b[i - m + n])) % prime;
        }
        below = below * pow(b[n], n) % prime;
      }
    }
    return above * (m == 0 ? pow(a[0], n) : pow(b[0], m)) % prime * inverse(below) % prime;
  }

  /**
   * Turns values at 0, 1, 2 and so on into coefficients, for several polynomials side by side: the
   * value of the i-th at x is at {@code offset + x * stride + i}.
   */
  void interpolate(long[] grid, int offset, int stride, int points, Budget budget) {
    int end = offset + points * stride;
    for (int order = 1; order < points; order++) {
      budget.check();
      long inverse = inverse(order);
      for (int i = end - 1; i >= offset + order * stride; i--) {
        grid[i] = (grid[i] + prime - grid[i - stride]) * inverse % prime;
      }
    }
    for (int node = points - 2; node > 0; node--) {
      budget.check();
      for (int i = offset + node * stride; i < end - stride; i++) {
        grid[i] = (grid[i] + (prime - node) * grid[i + stride]) % prime;
      }
    }
  }

  /** Returns a greatest common divisor of polynomials with no leading zeros. Spoils the arrays. */
  public long[] gcd(long[] first, long[] second, Budget budget) {
    long[] a = first;
    long[] b = second;
    while (b.length > 0) {
      budget.check();
      long[] rest = remainder(a, b);
      a = b;
      b = rest;
    }
    return a;
  }

  /** Returns the reciprocal, or 0 for 0. */
  public long inverse(long value) {
    return pow(value, prime - 2);
  }

  private long[] remainder(long[] a, long[] b) {
    long inverse = inverse(b[b.length - 1]);
    int length = a.length;
    while (length >= b.length || (length > 0 && a[length - 1] == 0)) {
      long factor = (prime - a[length - 1]) * inverse % prime;
      for (int j = 0; factor != 0 && j < b.length; j++) {
        a[length - b.length + j] = (a[length - b.length + j] + factor * b[j]) % prime;
      }
      length--;
    }
    return Arrays.copyOf(a, length);
  }

  /** Returns a power with a non-negative exponent. */
  public long pow(long base, long exponent) {
    long power = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      power = rest % 2 == 1 ? power * square % prime : power;
      square = square * square % prime;
    }
    return power;
  }

  private boolean passes(long base) {
    int twos = Long.numberOfTrailingZeros(prime - 1);
    long power = pow(base, (prime - 1) >> twos);
    boolean passes = power == 1;
    for (int i = 0; i < twos; i++) {
      passes |= power == prime - 1;
      power = power * power % prime;
    }
    return passes;
  }
}

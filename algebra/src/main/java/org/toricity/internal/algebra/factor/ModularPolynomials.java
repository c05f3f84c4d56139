package org.toricity.internal.algebra.factor;

import java.math.BigInteger;
import java.util.Arrays;
import org.toricity.api.Budget;
import org.toricity.internal.algebra.real.PrimeField;

/**
 * Polynomials in one variable modulo a prime. Each is the array of its coefficients, the constant
 * one first, with no leading zeros. No operation changes its arguments.
 */
record ModularPolynomials(PrimeField field, Budget budget) {
  static long[] trimmed(long[] coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(coefficients, length);
  }

  long[] scale(long[] polynomial, long factor) {
    return trimmed(Arrays.stream(polynomial).map(c -> c * factor % field.prime()).toArray());
  }

  long[] monic(long[] polynomial) {
    return scale(polynomial, field.inverse(polynomial[polynomial.length - 1]));
  }

  long[] subtract(long[] a, long[] b) {
    long[] difference = Arrays.copyOf(a, Math.max(a.length, b.length));
    for (int i = 0; i < b.length; i++) {
      difference[i] = Math.floorMod(difference[i] - b[i], field.prime());
    }
    return trimmed(difference);
  }

  long[] derivative(long[] polynomial) {
    long[] derived = new long[polynomial.length - 1];
    Arrays.setAll(derived, i -> polynomial[i + 1] * (i + 1) % field.prime());
    return trimmed(derived);
  }

  long[] multiply(long[] a, long[] b) {
    budget.check();
    long[] sums = new long[a.length + b.length];
    for (int i = 0; i < a.length; i++) {
      addMultiple(sums, i, a[i], b);
    }
    return reduced(sums);
  }

  /** Returns the combination of some polynomials of degree below a length. */
  long[] combine(long[] factors, long[][] polynomials, int length) {
    budget.check();
    long[] sums = new long[length];
    for (int i = 0; i < factors.length; i++) {
      addMultiple(sums, 0, factors[i], polynomials[i]);
    }
    return reduced(sums);
  }

  long[] quotient(long[] dividend, long[] divisor) {
    long[] quotient = new long[Math.max(0, dividend.length - divisor.length + 1)];
    divide(dividend, divisor, quotient);
    return quotient;
  }

  long[] remainder(long[] dividend, long[] divisor) {
    return divide(dividend, divisor, new long[dividend.length]);
  }

  /** Returns the monic greatest common divisor of polynomials that are not both zero. */
  long[] gcd(long[] a, long[] b) {
    return monic(field.gcd(a.clone(), b.clone(), budget));
  }

  long[] power(long[] base, BigInteger exponent, long[] modulus) {
    long[] power = {1};
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = remainder(multiply(power, power), modulus);
      if (exponent.testBit(bit)) {
        power = remainder(multiply(power, base), modulus);
      }
    }
    return power;
  }

  /** Returns the inverse modulo a coprime polynomial, by Euclid's extended algorithm. */
  long[] inverse(long[] polynomial, long[] modulus) {
    long[][] rests = {modulus, remainder(polynomial, modulus)};
    long[][] cofactors = {{}, {1}};
    while (rests[1].length > 1) {
      long[] step = multiply(quotient(rests[0], rests[1]), cofactors[1]);
      cofactors = new long[][] {cofactors[1], subtract(cofactors[0], step)};
      rests = new long[][] {rests[1], remainder(rests[0], rests[1])};
    }
    return scale(cofactors[1], field.inverse(rests[1][0]));
  }

  /** Fills in the quotient, and returns the remainder. */
  private long[] divide(long[] dividend, long[] divisor, long[] quotient) {
    budget.check();
    long prime = field.prime();
    long inverse = field.inverse(divisor[divisor.length - 1]);
    long[] sums = dividend.clone();
    for (int i = dividend.length - divisor.length; i >= 0; i--) {
      quotient[i] = sums[i + divisor.length - 1] % prime * inverse % prime;
      addMultiple(sums, i, (prime - quotient[i]) % prime, divisor);
    }
    return reduced(sums);
  }

  /** Keeps the sums below the square of the prime, which spares a division for each product. */
  private void addMultiple(long[] sums, int offset, long factor, long[] polynomial) {
    long square = field.prime() * field.prime();
    for (int j = 0; factor != 0 && j < polynomial.length; j++) {
      long sum = sums[offset + j] + factor * polynomial[j] - square;
      sums[offset + j] = sum + ((sum >> 63) & square);
    }
  }

  private long[] reduced(long[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] %= field.prime();
    }
    return trimmed(sums);
  }
}

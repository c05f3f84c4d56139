package org.toricity.internal.algebra.factor;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.toricity.api.Budget;
import org.toricity.internal.algebra.real.IntPolynomial;

/**
 * A factorization modulo a power of a prime: a polynomial is its leading coefficient times the
 * factors.
 *
 * @param factors the coefficients of each monic factor, the constant one first
 */
record HenselLifting(List<BigInteger[]> factors, BigInteger modulus) {
  /**
   * Lifts the irreducible factors modulo a prime, digit by digit, until the modulus has some bits.
   */
  static HenselLifting of(IntPolynomial polynomial, ModularFactoring modular, long bits) {
    ModularPolynomials ring = modular.ring();
    BigInteger prime = BigInteger.valueOf(ring.field().prime());
    long[] whole = polynomial.modulo(ring.field());
    List<long[]> images = modular.factors();
    // The numerators in the partial fractions of the polynomial's reciprocal.
    List<long[]> numerators =
        images.stream().map(image -> ring.inverse(ring.quotient(whole, image), image)).toList();
    List<BigInteger[]> factors =
        images.stream()
            .map(
                image ->
                    Arrays.stream(image).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new))
            .toList();
    BigInteger modulus = prime;
    for (; modulus.bitLength() <= bits; modulus = modulus.multiply(prime)) {
      BigInteger[] product =
          product(
              polynomial.coefficient(polynomial.degree()),
              factors,
              modulus.multiply(prime),
              ring.budget());
      assert product[0].subtract(polynomial.coefficient(0)).mod(modulus).signum() == 0;
      long[] error = new long[product.length];
      for (int i = 0; i < error.length; i++) {
        error[i] =
            ring.field().reduce(polynomial.coefficient(i).subtract(product[i]).divide(modulus));
      }
      for (int k = 0; k < factors.size(); k++) {
        long[] reduced = ring.remainder(error, images.get(k));
        long[] digits = ring.remainder(ring.multiply(reduced, numerators.get(k)), images.get(k));
        for (int i = 0; i < digits.length; i++) {
          factors.get(k)[i] =
              factors.get(k)[i].add(modulus.multiply(BigInteger.valueOf(digits[i])));
        }
      }
    }
    return new HenselLifting(factors, modulus);
  }

  /** Returns the product of a number and some polynomials, in the residues of least size. */
  static BigInteger[] product(
      BigInteger lead, List<BigInteger[]> factors, BigInteger modulus, Budget budget) {
    BigInteger[] product = {lead};
    for (BigInteger[] factor : factors) {
      BigInteger[] next = new BigInteger[product.length + factor.length - 1];
      Arrays.fill(next, BigInteger.ZERO);
      for (int i = 0; i < product.length; i++) {
        budget.check();
        for (int j = 0; j < factor.length; j++) {
          next[i + j] = next[i + j].add(product[i].multiply(factor[j]));
        }
      }
      BigInteger half = modulus.shiftRight(1);
      Arrays.setAll(next, i -> next[i].add(half).mod(modulus).subtract(half));
      product = next;
    }
    return product;
  }
}

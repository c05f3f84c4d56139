package org.toricity.internal.algebra.real;

import java.math.BigInteger;
import java.util.Arrays;
import org.toricity.api.Budget;

/**
 * Brown's modular greatest common divisor. An image modulo a prime that spares both leading
 * coefficients bounds the degree from above, so a lifted image that divides both is the answer.
 */
final class ModularGcd {
  private ModularGcd() {}

  static IntPolynomial of(IntPolynomial a, IntPolynomial b, Budget budget) {
    BigInteger leadOfA = a.coefficient(a.degree()).abs();
    BigInteger leadOfB = b.coefficient(b.degree()).abs();
    BigInteger[] lifted = {};
    BigInteger modulus = BigInteger.ONE;
    for (PrimeField field = PrimeField.LARGEST; ; field = field.next()) {
      if (field.reduce(leadOfA) == 0 || field.reduce(leadOfB) == 0) {
        continue;
      }
      long[] image = field.gcd(a.modulo(field), b.modulo(field), budget);
      if (image.length == 1) {
        return IntPolynomial.of(BigInteger.ONE);
      }
      if (lifted.length == 0 || image.length < lifted.length) {
        lifted = new BigInteger[image.length];
        Arrays.fill(lifted, BigInteger.ZERO);
        modulus = BigInteger.ONE;
      }
      if (image.length > lifted.length) {
        continue;
      }
      long prime = field.prime();
      long scale =
          field.reduce(leadOfA.min(leadOfB)) * field.inverse(image[image.length - 1]) % prime;
      Arrays.setAll(image, i -> image[i] * scale % prime);
      if (!field.lift(lifted, modulus, image)) {
        IntPolynomial candidate = IntPolynomial.of(lifted).normalized();
        if (a.divide(candidate, budget).isPresent() && b.divide(candidate, budget).isPresent()) {
          return candidate;
        }
      }
      modulus = modulus.multiply(BigInteger.valueOf(prime));
    }
  }
}

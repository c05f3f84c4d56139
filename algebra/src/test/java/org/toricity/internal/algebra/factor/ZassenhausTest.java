package org.toricity.internal.algebra.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.real.IntPolynomial;

class ZassenhausTest {
  private static Optional<IntPolynomial> divisor(String text) {
    return Zassenhaus.properDivisor(parse(text), Budget.unlimited());
  }

  private static IntPolynomial parse(String text) {
    return IntPolynomial.of(Polynomial.parse(text, List.of("x")));
  }

  /**
   * The minimal polynomials of a primitive eighth root of unity and of sqrt 2 + sqrt 3 + sqrt 5.
   */
  @ParameterizedTest
  @ValueSource(strings = {"x^4 + 1", "x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576"})
  void aPolynomialThatSplitsModuloEveryPrimeCanBeIrreducible(String text) {
    assertEquals(Optional.empty(), divisor(text));
  }

  @Test
  void sophieGermainsIdentityIsFound() {
    assertTrue(
        Set.of(parse("x^2 + 2*x + 2"), parse("x^2 - 2*x + 2"))
            .contains(divisor("x^4 + 4").orElseThrow()));
  }

  @Test
  void everyProductHasADivisor() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      IntPolynomial product = IntPolynomial.of(random(random).multiply(random(random)));
      IntPolynomial divisor = Zassenhaus.properDivisor(product, Budget.unlimited()).orElseThrow();
      assertTrue(divisor.degree() > 0 && divisor.degree() < product.degree());
      assertTrue(product.divide(divisor, Budget.unlimited()).isPresent());
    }
  }

  private static Polynomial random(Random random) {
    BigInteger[] coefficients = new BigInteger[2 + random.nextInt(7)];
    int bits = 1 + random.nextInt(150);
    Arrays.setAll(
        coefficients,
        i ->
            new BigInteger(bits, random)
                .add(BigInteger.ONE)
                .multiply(BigInteger.valueOf(random.nextBoolean() ? 1 : -1)));
    return IntPolynomial.of(coefficients).toPolynomial(0);
  }
}

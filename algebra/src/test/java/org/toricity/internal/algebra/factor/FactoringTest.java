package org.toricity.internal.algebra.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;

class FactoringTest {
  private static final Budget BUDGET = Budget.unlimited();

  private static Polynomial p(String text) {
    return Polynomial.parse(text, List.of("unused", "x", "y", "z"));
  }

  @Test
  void factorsKeepTheSignAndMultiplicities() {
    Polynomial product = p("-1/2*x^2").multiply(p("x - y").pow(2)).multiply(p("y^2 + z^2"));
    assertEquals(
        new Factorization(Rational.of(-1, 2), Map.of(p("x"), 2, p("x - y"), 2, p("y^2 + z^2"), 1)),
        Factoring.factor(product, BUDGET));
  }

  @Test
  void aMultilinearProductIsNotTakenForIrreducible() {
    assertEquals(
        Set.of(p("x + 1"), p("y + 1")),
        Factoring.factor(p("x*y + x + y + 1"), BUDGET).powers().keySet());
  }

  @ParameterizedTest
  @CsvSource({
    "x - 2*y, x^2 + 3*y^2",
    "x^3 - y^2, 2*x^3 + 5*y^2",
    "x*y - 1, x*y + 2",
    "x - y*z, x + y*z^2"
  })
  void productsWithCollinearExponentsSplit(String first, String second) {
    assertEquals(
        Set.of(p(first).normalized(), p(second).normalized()),
        Factoring.factor(p(first).multiply(p(second)), BUDGET).powers().keySet());
  }

  @ParameterizedTest
  @CsvSource({
    "x*y^2 + z^3 + 1, x*z^2 - y^3 + 2",
    "2*x*y^2 + 2*x*z - 3*y^3, 3*x*y^2 + z^3 + y",
    "x^2*y^3 + z^3 + 1, y^2*z + y + z^2"
  })
  void aContentAndARationalRootAreFound(String first, String second) {
    assertEquals(
        Set.of(p(first).normalized(), p(second).normalized()),
        Factoring.factor(p(first).multiply(p(second)), BUDGET).powers().keySet());
  }

  @ParameterizedTest
  @CsvSource({
    "y^2 + 2*y*z + z^2, true",
    "y^2 + y*z + z^2, false",
    "y^2*z, false",
    "2*y^2, false",
    "-y^2, false",
    "y^2 + 2*y, false"
  })
  void aQuadraticHasARootJustWhenItsDiscriminantIsASquare(String radicand, boolean square) {
    List<Polynomial> coefficients = List.of(p(radicand).negate(), Polynomial.ZERO, Polynomial.ONE);
    assertEquals(square, Quadratic.root(coefficients, BUDGET).isPresent());
  }

  @Test
  void aBinomialOfHugeDegreeNeedsNoSearch() {
    assertEquals(1, Factoring.factor(p("x^99999 - 2*y^99998"), BUDGET).factors().size());
  }

  @Test
  void gcdOfADifferenceOfSquaresAndOfCubes() {
    assertEquals(p("x - y"), Factoring.gcd(p("y^2 - x^2"), p("x^3 - y^3"), BUDGET));
  }

  @Test
  void divisionIsExactOrRefused() {
    assertEquals(Optional.of(p("x^2 + x*y + y^2")), Division.exact(p("x^3 - y^3"), p("x - y")));
    assertEquals(Optional.empty(), Division.exact(p("x^3 + y^3"), p("x - y")));
  }
}

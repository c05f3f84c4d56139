package org.toricity.internal.certificate.flux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.toricity.internal.certificate.Shorthand.assertOutcome;
import static org.toricity.internal.certificate.Shorthand.fluxes;
import static org.toricity.internal.certificate.Shorthand.known;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.FluxSystem;
import org.toricity.api.Knowledge;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.certificate.FluxNotation;
import org.toricity.internal.certificate.json.Rejection;

/** Proofs about a flux form count for the polynomials, so a forged one would prove anything. */
class EquivalenceTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x/(1 + x) - y             | x*y + y - x
          2*x/(3 + 3*x) - y         | 3*x*y + 3*y - 2*x
          1/x^2 - 1/(x*y) + 1       | x^2*y - x + y
          1/(1 + 1/x) - y           | x*y + y - x
          (x^2 - 1)/(x - 1) - y     | x - y + 1
          x*y - y*x & (x + y)^2 - 1 | x^2 + 2*x*y + y^2 - 1
          """)
  void aRowIsItsEquationOverADenominator(String rows, String equations) throws Rejection {
    PolynomialSystem system = known(equations).system();
    assertEquals(
        Optional.of(system), Equivalence.check(FluxNotation.parse(rows), system).polynomials());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x/(1 + x) - y         | x*y + y - 2*x | a row differs from its equation
          x^2 - x*y             | x - y         | a row differs from its equation
          x - y                 | x^2 - x*y     | a row differs from its equation
          (x^2 - 1)/(x + 2) & y | x - 1 & y     | a row differs from its equation
          x - 1 & y - 2         | y - 2 & x - 1 | a row differs from its equation
          x - y & y - 1         | x - y         | a row has no equation
          x - y                 | x - y & y - 1 | an equation has no row
          abs(x) - y            | x - y         | the fluxes are not rational
          """)
  void otherRowsAreRejected(String rows, String equations, String reason) {
    FluxSystem fluxes = FluxNotation.parse(rows);
    PolynomialSystem system = known(equations).system();
    assertEquals(
        reason,
        assertThrows(Rejection.class, () -> Equivalence.check(fluxes, system)).getMessage());
  }

  @ParameterizedTest
  @CsvSource({
    "x - y, accepted",
    "x - y & y - 2 != 0, a denominator may be zero",
    "x - y & 1 - y >= 0, an inequality is not shown"
  })
  void theSideConditionsAreThoseOfThePolynomials(String system, String outcome) throws Rejection {
    FluxSystem checked =
        Equivalence.check(FluxNotation.parse("x - y & -x >= 0"), known(system).system());
    assertOutcome(
        outcome,
        Knowledge.of(checked, List.of()),
        "real kept x y",
        "enclosure",
        "point:{centre:[\"2\",\"2\"],rows:[0],unknowns:[0],laws:[]}");
  }
}

package org.toricity.internal.algebra.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;

/**
 * Evaluates the sentences at chosen points. The coordinates of several points follow each other.
 */
class SentencesTest {
  private static final List<String> NAMES = List.of("x", "y");

  private static Sentences of(Domain domain, String equation, String... inequalities) {
    return new Sentences(
        new PolynomialSystem(
            NAMES,
            List.of(parse(equation)),
            List.of(parse("x - 3")),
            Stream.of(inequalities).map(SentencesTest::parse).toList()),
        domain,
        Set.of(0, 1));
  }

  private static Polynomial parse(String text) {
    return Polynomial.parse(text, NAMES);
  }

  private static boolean holds(Formula formula, long... point) {
    return Formulas.holds(formula, i -> Rational.of(point[i]));
  }

  @Test
  void aPointLiesInItsDomainAndOffThePoles() {
    Sentences line = of(Domain.POSITIVE, "x + y - 5");
    assertTrue(holds(line.point(Set.of(0, 1)), 1, 4));
    assertTrue(holds(line.point(Set.of(0)), 5, 0));
    assertFalse(holds(line.point(Set.of(0, 1)), 5, 0));
    assertFalse(holds(line.point(Set.of(0)), 6, -1));
    assertFalse(holds(line.point(Set.of(0, 1)), 3, 2));
    assertTrue(holds(line.pole(Set.of(0, 1)), 3, 2));
  }

  @Test
  void twoPointsOfALineRefuteItsClosure() {
    Formula squareOverOther =
        of(Domain.REAL, "x + y - 5").counterexamplesToClosure(Optional.empty()).get(0);
    assertTrue(holds(squareOverOther, 1, 4, 4, 1));
    assertFalse(holds(squareOverOther, 1, 4, 1, 4));
  }

  @Test
  void aBinomialCannotFailAtAQuotient() {
    assertEquals(
        List.of(Formula.FALSE, Formula.FALSE),
        of(Domain.REAL, "x*y - 2").counterexamplesToClosure(Optional.empty()));
  }

  @Test
  void clearingANegativeCoordinateKeepsTheSignOfAnInequality() {
    // At a = (2, 2) and c = (-1, -1), the quotient a*a/c is (-4, -4), where x + 1 < 0.
    Formula escape =
        of(Domain.REAL, "x - y", "x + 1").counterexamplesToClosure(Optional.empty()).get(0);
    assertTrue(holds(escape, 2, 2, -1, -1));
    assertFalse(holds(escape, -1, -1, 2, 2));
  }

  @Test
  void allPointsShareAParameter() {
    Sentences roots =
        new Sentences(
            PolynomialSystem.of(NAMES, List.of(parse("x^2 - 5*x + y"))), Domain.REAL, Set.of(0));
    assertTrue(holds(roots.twoPoints(1), 1, 4, 4));
    assertTrue(holds(roots.counterexamplesToClosure(Optional.empty()).get(0), 1, 4, 4));
  }
}

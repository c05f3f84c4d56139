package org.toricity.internal.algebra.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  @Test
  void aRealPointMayBeNegativeButNotZeroWhereItMustNotBe() {
    Formula point = of(Domain.REAL, "x + y - 5", "7 - x").point(Set.of(0));
    assertTrue(holds(point, -1, 6));
    assertTrue(holds(point, 5, 0));
    assertFalse(holds(point, 0, 5));
    assertFalse(holds(point, 8, -3));
  }

  @Test
  void withNoDenominatorThereIsNoPole() {
    PolynomialSystem line = PolynomialSystem.of(NAMES, List.of(parse("x - y")));
    assertEquals(Formula.FALSE, new Sentences(line, Domain.REAL, Set.of(0, 1)).pole(Set.of(0)));
  }

  @Test
  void thePointOfOnesMustMeetEquationsAndInequalities() {
    assertEquals(Formula.TRUE, of(Domain.REAL, "x*y - 1", "x - 1").atOnes());
    assertEquals(Formula.FALSE, of(Domain.REAL, "x*y - 2").atOnes());
    assertEquals(Formula.FALSE, of(Domain.REAL, "x*y - 1", "x - 2").atOnes());
  }

  @Test
  void anEquationThatIsZeroDoesNotMakeASystemSquare() {
    PolynomialSystem system = PolynomialSystem.of(NAMES, List.of(parse("x - 2"), Polynomial.ZERO));
    assertFalse(new Sentences(system, Domain.REAL, Set.of(0, 1)).isSquare());
    assertTrue(new Sentences(system, Domain.REAL, Set.of(0)).isSquare());
  }

  @Test
  void oppositePointsDifferButTheirSquaresDoNot() {
    Sentences line = of(Domain.REAL, "x - y");
    assertTrue(holds(line.twoPoints(1), 2, 2, -2, -2));
    assertFalse(holds(line.twoPoints(2), 2, 2, -2, -2));
    assertTrue(holds(line.twoPoints(2), 2, 2, 1, 1));
  }

  /** The set is y = 2 with x one of -2, -1, 1, 2 and 4, less what the inequality cuts off. */
  @ParameterizedTest
  @CsvSource({"REAL, 1", "REAL, x + 1", "REAL, 4*x - x^3", "POSITIVE, 1", "POSITIVE, 2 - x"})
  void eachCounterexampleHoldsJustWhereItsQuotientLeavesTheSet(Domain domain, String inequality) {
    Polynomial equation = parse("x^4 - 5*x^2 + 4").multiply(parse("x - 4"));
    Sentences sentences =
        new Sentences(
            new PolynomialSystem(
                NAMES, List.of(equation, parse("y - 2")), List.of(), List.of(parse(inequality))),
            domain,
            Set.of(0, 1));
    Predicate<Rational> inSet =
        x ->
            equation.evaluate(i -> x).isZero()
                && parse(inequality).evaluate(i -> x).signum() >= 0
                && (domain == Domain.REAL || x.signum() > 0);
    List<Formula> free = sentences.counterexamplesToClosure(Optional.empty());
    List<Formula> based =
        sentences.counterexamplesToClosure(Optional.of(List.of(Rational.of(2), Rational.of(2))));
    List<Long> values = List.of(-2L, -1L, 1L, 2L, 3L, 4L);
    for (long a : values) {
      assertEquals(escapes(inSet, a, a, 2), holds(based.get(0), a, 2));
      assertEquals(escapes(inSet, 2, 2, a), holds(based.get(1), a, 2));
      for (long b : values) {
        assertEquals(escapes(inSet, a, b, 2), holds(based.get(2), a, 2, b, 2));
        assertEquals(escapes(inSet, a, a, b), holds(free.get(0), a, 2, b, 2));
        for (long c : values) {
          assertEquals(escapes(inSet, a, b, c), holds(free.get(1), a, 2, b, 2, c, 2));
        }
      }
    }
  }

  private static boolean escapes(Predicate<Rational> inSet, long a, long b, long c) {
    return Stream.of(a, b, c).map(Rational::of).allMatch(inSet)
        && !inSet.test(Rational.of(a * b, c));
  }
}

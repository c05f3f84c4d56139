package org.toricity.internal.parametric.conditions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.parametric.network.MassActionNetwork;
import org.toricity.internal.parametric.network.TestNetworks;

/** Systems that need no quantifier elimination. The command's tests have those that do. */
class ConditionsTest {
  private static final List<String> NAMES = List.of("x", "y", "a", "b");

  @Test
  void aBinomialIsAlwaysACosetAndAGroupWhenItsCoefficientsAgree() {
    assertEquals("true | a = b | true", conditions(Domain.REAL, "a*x - b*y^2"));
  }

  @Test
  void aSumOfTwoTermsHasRealSolutionsAndOnlyTheOriginAsAPositiveOne() {
    assertEquals("true | false | true", conditions(Domain.REAL, "a*x + b*y"));
    assertEquals("false | false | true", conditions(Domain.POSITIVE, "a*x + b*y"));
  }

  @Test
  void aVanishingUnknownIsLeftOut() {
    assertEquals("true | b = 2 | true", conditions(Domain.REAL, "a*x", "x*y + b*y - 2"));
  }

  @Test
  void rowReductionOverTheParametersFindsBinomials() {
    // The only solution is x = y = 1/(a + b).
    assertEquals(
        "true | a + b = 1 | true",
        conditions(Domain.REAL, "a*x + b*y - 1", "a*x + b*y + x - y - 1"));
  }

  @Test
  void whatNeedsAnEliminatorIsUndecidedWithoutOne() {
    assertEquals("false | false | false", conditions(Domain.REAL, "x^2 + a*x - b"));
  }

  @Test
  void aDenominatorThatRemovesEverySolutionIsNotOverlooked() {
    PolynomialSystem system =
        new PolynomialSystem(
            NAMES, List.of(parse("x - a"), parse("y - 1")), List.of(parse("x - b")), List.of());
    assertEquals(
        "a != b",
        Formulas.print(
            Conditions.of(system, 2, Domain.REAL, Optional.empty(), Budget.unlimited()).scope(),
            NAMES));
  }

  @Test
  void aFutileCycleIsARealCosetForAllRates() {
    MassActionNetwork network =
        TestNetworks.parse("S + E <-> X; X -> P + E; P + F <-> Y; Y -> S + F");
    List<String> names =
        Stream.concat(
                network.species().stream(),
                network.reactions().stream().map(reaction -> reaction.rate()))
            .toList();
    Conditions found =
        Conditions.of(
            PolynomialSystem.of(names, network.ratesOfChange()),
            network.size(),
            Domain.REAL,
            Optional.empty(),
            Budget.unlimited());
    assertEquals(Formula.TRUE, found.coset());
    long[] balanced = {3, 1, 2, 7, 5, 2};
    assertTrue(Formulas.holds(found.group(), i -> Rational.of(balanced[i - network.size()])));
    assertFalse(Formulas.holds(found.group(), i -> Rational.ONE));
  }

  private static String conditions(Domain domain, String... equations) {
    PolynomialSystem system =
        PolynomialSystem.of(NAMES, Arrays.stream(equations).map(ConditionsTest::parse).toList());
    Conditions found = Conditions.of(system, 2, domain, Optional.empty(), Budget.unlimited());
    return Stream.of(found.coset(), found.group(), found.scope())
        .map(formula -> Formulas.print(formula, NAMES))
        .collect(Collectors.joining(" | "));
  }

  private static Polynomial parse(String text) {
    return Polynomial.parse(text, NAMES);
  }
}

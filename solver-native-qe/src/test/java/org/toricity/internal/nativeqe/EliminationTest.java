package org.toricity.internal.nativeqe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toricity.internal.nativeqe.Text.exists;
import static org.toricity.internal.nativeqe.Text.forAll;
import static org.toricity.internal.nativeqe.Text.formula;

import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.toricity.api.Formula;
import org.toricity.internal.algebra.formula.Formulas;

class EliminationTest {
  private static final Oracle Z3 = new Oracle(1_000_000);

  @AfterAll
  static void closeOracle() {
    Z3.close();
  }

  /** Checks that the result is equivalent to the known one, and has at most so many atoms. */
  private static void assertEliminates(
      Formula quantified, Formula assumption, String known, int atoms) {
    Formula result = new NativeQe().eliminate(quantified, assumption, Text.budget()).orElseThrow();
    Formula expected = formula(known);
    Formula differ =
        Formulas.or(
            Formulas.and(result, expected.negate()), Formulas.and(expected, result.negate()));
    assertEquals(
        Optional.of(false), Z3.isSatisfiable(Formulas.and(assumption, differ)), result::toString);
    assertTrue(Formulas.atoms(result).size() <= atoms, result::toString);
  }

  @Test
  void theGeneralQuadraticHasARootByItsDiscriminant() {
    assertEliminates(
        exists("x", formula("a*x^2 + b*x + c = 0")),
        Formula.TRUE,
        "a != 0 & b^2 >= 4*a*c | a = 0 & b != 0 | a = 0 & c = 0",
        5);
  }

  @Test
  void theQuarticIsNonNegativeUnderLazardsCondition() {
    String discriminant =
        "256*c^3 - 128*a^2*c^2 + 144*a*b^2*c + 16*a^4*c - 27*b^4 - 4*a^3*b^2 >= 0";
    assertEliminates(
        forAll("x", formula("x^4 + a*x^2 + b*x + c >= 0")),
        Formula.TRUE,
        discriminant
            + " & a >= 0 | "
            + discriminant
            + " & 8*a*c - 9*b^2 - 2*a^3 < 0 | b = 0 & 4*c = a^2",
        8);
  }

  @Test
  void aCubicHasThreeRealRootsWhereItsDiscriminantIsPositive() {
    assertEliminates(
        exists("x y", formula("x^3 + a*x + b = 0 & y^3 + a*y + b = 0 & x < y")),
        Formula.TRUE,
        "4*a^3 + 27*b^2 <= 0 & a < 0",
        2);
  }

  @Test
  void aCubicHasAPositiveRootByItsCoefficients() {
    assertEliminates(
        exists("x", formula("x^3 + a*x + b = 0 & x > 0")),
        Formula.TRUE,
        "b < 0 | a < 0 & 4*a^3 + 27*b^2 <= 0",
        3);
  }

  @Test
  void theAlternatingExampleOfDavenportAndHeintzIsSolved() {
    Formula premise = formula("a = d & b = c | a = c & b = 1");
    assertEliminates(
        exists("c", forAll("a b", Formulas.or(premise.negate(), formula("a^2 = b")))),
        Formula.TRUE,
        "d^2 = 1",
        2);
  }

  @Test
  void theOrderOfQuantifiersMatters() {
    Formula matrix = formula("y^3 + a*x > 0");
    assertEliminates(forAll("x", exists("y", matrix)), Formula.TRUE, "0 = 0", 0);
    assertEliminates(exists("y", forAll("x", matrix)), Formula.TRUE, "a = 0", 1);
  }

  @Test
  void aRootIsDescribedByDerivativesWhenItsPolynomialHasAnother() {
    assertEliminates(
        exists("x", formula("x^3 - 3*x = 1 & x > a")), Formula.TRUE, "a < 1 | a^3 - 3*a < 1", 3);
  }

  @Test
  void theAssumptionShortensTheResult() {
    assertEliminates(
        exists("x", formula("a*x^2 + b*x + c = 0 & x > 0")), formula("a > 0 & b > 0"), "c < 0", 1);
  }

  @Test
  void theAssumptionSaysNothingAboutABoundVariableOfTheSameName() {
    assertEliminates(exists("a", formula("a < 0 & a*b = 1")), formula("a > 0"), "b < 0", 1);
  }

  @Test
  void aPairOfLinesIsClosedUnderProductsOnlyIfItIsSymmetric() {
    Formula onLines =
        formula(
            "a*y^2 + b*x*y = c*x^2 & a*w^2 + b*z*w = c*z^2 & x != 0 & y != 0 & z != 0 & w != 0");
    Formula closed = formula("a*y^4*z^2 + b*x^2*y^2*z*w = c*x^4*w^2");
    assertEliminates(
        forAll("x y z w", Formulas.or(onLines.negate(), closed)),
        formula("a > 0 & c > 0"),
        "b = 0",
        1);
  }
}

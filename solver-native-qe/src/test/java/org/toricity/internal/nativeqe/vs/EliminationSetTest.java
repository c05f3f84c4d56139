package org.toricity.internal.nativeqe.vs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Virtual substitution for x, with the result evaluated at values of the parameter a. */
class EliminationSetTest {
  private static Optional<CaseSplit> step(String formula) {
    return EliminationSet.step(Splits.conjunction(formula), Splits.X);
  }

  private static String solvable(String formula) {
    return Splits.solvable(step(formula).orElseThrow());
  }

  @Test
  void anOpenIntervalNeedsItsEndsApart() {
    assertEquals("[-3, -2, -1, 0]", solvable("x > a & x < 1"));
  }

  @Test
  void aClosedIntervalMayBeAPoint() {
    assertEquals("[-3, -2, -1, 0, 1]", solvable("x >= a & x <= 1"));
  }

  @Test
  void aDisequationSpoilsAClosedEndButNotThePointsBesideIt() {
    assertEquals("[-3, -2, -1, 0]", solvable("x >= a & x <= 1 & x != 1 & x != a + b"));
  }

  @Test
  void aParabolaDipsBelowZeroWhereItsDiscriminantIsPositive() {
    assertEquals("[-3, 3]", solvable("x^2 + a*x + 1 < 0"));
  }

  @Test
  void aParabolaThatFlattensIntoALineHasThatLinesRoot() {
    assertEquals("[0, 1, 2, 3]", solvable("a*x^2 + x <= 1 & a*x^2 + x + b >= 1"));
  }

  @Test
  void theSignAtInfinityIsThatOfTheHighestTermThatIsNotZero() {
    assertEquals("[-3, -2, -1]", solvable("a*x^2 + b*x + 1 < 0"));
  }

  @Test
  void aCubicDisequationIsNoDegreeViolation() {
    assertEquals("[1, 2, 3]", solvable("x^2 <= a & x^3 + x + a != 0"));
  }

  @Test
  void aCubicBoundIsADegreeViolation() {
    assertEquals(Optional.empty(), step("x^4 + x^3 + a*x + 1 < 0"));
  }
}

package org.toricity.internal.nativeqe.vs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row lists the a from -3 to 3 for which there is an x, where the parameter b is 0. */
class GaussTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a*x = 1 & x > 0       | [1, 2, 3]
          a*x = 1 & x^3 + b < 0 | [-3, -2, -1]
          a*x = 2 & x^2 >= 1    | [-2, -1, 1, 2]
          a*x = b & x > 1       | [0]
          """)
  void aLinearEquationIsSolvedWithTheSignAndTheZeroOfItsCoefficient(
      String formula, String solvable) {
    assertEquals(
        solvable, Splits.solvable(new Gauss(Splits.conjunction(formula)).linear().orElseThrow()));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 = a & x > 1                                | [2, 3]
          x^2 = a & x < -1                               | [2, 3]
          x^2 = a & x > -1 & x < 1                       | [0]
          x^2 + a*x + 1 = 0                              | [-3, -2, 2, 3]
          x^2 + a*x + 1 = 0 & x > 0                      | [-3, -2]
          a*x^2 + x = 1 & x > 0                          | [0, 1, 2, 3]
          x^2 + a*x + 1 = 0 & x != 1                     | [-3, 2, 3]
          x^2 = a & x != 0                               | [1, 2, 3]
          x^2 = a & x^2 != 2                             | [0, 1, 3]
          x^2 + a*x = 1 & x^3 + a*x^2 + a*x - x + b != 0 | [-3, -2, -1, 1, 2, 3]
          """)
  void aQuadraticEquationNeedsOneRootThatMeetsAllConditions(String formula, String solvable) {
    assertEquals(
        solvable,
        Splits.solvable(new Gauss(Splits.conjunction(formula)).quadratic().orElseThrow()));
  }

  @Test
  void aParameterIsNeverEliminated() {
    Gauss gauss = new Gauss(Splits.conjunction("x^3 + x + b^2 = a"));
    assertEquals(Optional.empty(), gauss.linear());
    assertEquals(Optional.empty(), gauss.quadratic());
  }
}

package org.toricity.internal.nativeqe.vs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DegreeShiftTest {
  private static Optional<CaseSplit> step(String formula) {
    return DegreeShift.step(Splits.conjunction(formula), Splits.X, () -> 8);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^4 + a*x^2 + 1 < 0          | [-3]
          x^4 + a*x^2 + 1 <= 0 & x > 0 | [-3, -2]
          x^4 = a & x != 0             | [1, 2, 3]
          x^6 + a*x^3 + 1 < 0          | [-3, 3]
          x^6 + a*x^3 + 1 < 0 & x < 0  | [3]
          x^6 = a & x < 0              | [1, 2, 3]
          """)
  void anEvenPowerIsNotNegativeAndAnOddOneKeepsTheSign(String formula, String solvable) {
    assertEquals(solvable, Splits.solvable(step(formula).orElseThrow()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^4 = a & x < 0", "x^4 = a & x > 1", "x^3 + x^2 = a"})
  void aVariableThatMattersBeyondItsPowerStays(String formula) {
    assertEquals(Optional.empty(), step(formula));
  }
}

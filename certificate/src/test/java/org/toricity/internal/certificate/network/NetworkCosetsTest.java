package org.toricity.internal.certificate.network;

import static org.toricity.internal.certificate.Shorthand.assertOutcome;
import static org.toricity.internal.certificate.Shorthand.fluxes;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.internal.certificate.json.Rejection;

class NetworkCosetsTest {
  /** Schlögl's network, with the steady states 1, 2 and 3. */
  private static final String BISTABLE = "x: 6 - 11*x + 6*x^2 - x^3";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          an isomerization | x: 2*y - 3*x & y: 3*x - 2*y | positive coset: 3*x - 2*y | [1] | accepted
          a dimerization | x: y + y - x^2 - x^2 & y: x^2 - y | positive group: x^2 - y | [1] | accepted
          a cycle | x: 3*z - x & y: x - 2*y & z: 2*y - 3*z | positive coset: x - 2*y, x - 3*z | [1,2] | accepted
          a reaction is switched off | x: 2 - x - x*y | positive coset y: x - 2 | [0] | accepted
          another constant | x: 2*y - 3*x & y: 3*x - 2*y | positive coset: 2*x - 3*y | [1] | a row is not zero
          a point of the line | x: y - x & y: x - y | positive coset: x - 2, y - 2 | [0,1] | more binomials
          a coset called a group | x: 2 - x | positive group: x - 2 | [0] | other shape
          a negative point | x: 2 + x | positive coset: x + 2 | [0] | no positive solution
          a zero in a binomial | x: y - x | positive group y: x - y | [0] | vanishing or unknown
          a pivot is missing | x: 2 - x | positive coset: x - 2 | [] | needs a pivot
          no binomials | x: 2 - x | positive coset | [] | states no binomials
          a real claim | x: 2 - x | real coset: x - 2 | [0] | over the positive numbers
          a saturated rate | x: 1 - 3*x/(1 + x) | positive coset: 2*x - 1 | [0] | not mass action
          a side condition | x: 2 - x & 1 - x >= 0 | positive coset: x - 2 | [0] | not mass action
          """)
  void complexBalanceGivesJustItsCoset(
      String name, String system, String claim, String pivots, String outcome) throws Rejection {
    assertOutcome(
        outcome, fluxes(system), claim, "complex-balance", "scale:\"1\",pivots:" + pivots);
  }

  /** With the scale 0 each reaction would be a loop, and every complex balanced. */
  @ParameterizedTest
  @CsvSource({"1, a complex is not balanced", "0, the scale is not positive"})
  void oneOfThreeSteadyStatesIsNotComplexBalanced(String scale, String outcome) throws Rejection {
    assertOutcome(
        outcome,
        fluxes(BISTABLE),
        "positive coset: x - 2",
        "complex-balance",
        "pivots:[0],scale:\"" + scale + "\"");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2*exp(1)         | exp(1)             | accepted
          exp(1 + ln(2))   | exp(1)             | accepted
          exp(3 - ln(2)/2) | exp(3 - 3*ln(2)/2) | accepted
          2^(3/2)          | sqrt(2)            | accepted
          2*exp(1)^2       | exp(2)             | accepted
          sqrt(2)^2        | 1                  | accepted
          2*exp(2)         | exp(1)             | a row is not zero
          2*sqrt(2)        | cbrt(2)            | a row is not zero
          2*sqrt(2)        | sqrt(3)            | a row is not zero
          exp(1 + ln(3))   | exp(1)             | a row is not zero
          2*ln(1/2)        | ln(1/2)            | not mass action
          """)
  void irrationalConstantsCancelOnlyIfTheirRatioIsTheStatedTwo(
      String forth, String back, String outcome) throws Rejection {
    String system = "x: %2$s*y - %1$s*x & y: %1$s*x - %2$s*y".formatted(forth, back);
    assertOutcome(
        outcome,
        fluxes(system),
        "positive coset: 2*x - y",
        "complex-balance",
        "scale:\"1\",pivots:[1]");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a fixed enzyme       | x: y^2 - 2*x*y        | positive coset: 2*x - y        | [0]   | accepted
          a chain              | x: 2 - x & y: x - 3*y | positive coset: x - 2, x - 3*y | [0,1] | accepted
          a point of a line    | x: y - x & y: x - y   | positive coset: x - 2, y - 2   | [0,1] | fed by no fixed variable
          one of two lines     | x: x*y - x - y + 1    | positive group: x - 1          | [0]   | consumed in its absence
          a pivot with no rate | x: 2 - x & y - y      | positive coset: x - 2, y - 3   | [0,1] | fed by no fixed variable
          """)
  void aLinearBlockMustBeFedAndConsumeOnlyWhatIsThere(
      String name, String system, String claim, String pivots, String outcome) throws Rejection {
    assertOutcome(outcome, fluxes(system), claim, "linear-block", "pivots:" + pivots);
  }

  @Test
  void oneOfThreeSteadyStatesIsNoLinearBlock() throws Rejection {
    assertOutcome(
        "not linear in the block",
        fluxes(BISTABLE),
        "positive coset: x - 2",
        "linear-block",
        "pivots:[0]");
  }
}

package org.toricity.internal.certificate;

import static org.toricity.internal.certificate.Shorthand.assertOutcome;
import static org.toricity.internal.certificate.Shorthand.fluxes;
import static org.toricity.internal.certificate.Shorthand.known;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.internal.certificate.json.Rejection;

class SolutionTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x*y - 2 & x != 0 & 4 - x >= 0 | positive kept x y | "4","1/2" | accepted
          x*y - 2                       | real kept x y     | "-1","-2" | accepted
          x*y - 2                       | positive kept x y | "-1","-2" | a coordinate is negative
          x*y - 2                       | real kept x y     | "1","1"   | an equation fails
          x*y - 2 & x - 1 != 0          | real kept x y     | "1","2"   | a denominator is zero
          x*y - 2 & x - y >= 0          | real kept x y     | "1","2"   | an inequality fails
          x*y                           | real kept x y     | "1","0"   | a claimed variable is zero
          x - 1                         | real kept x       | "1"       | one coordinate for each
          x - 1                         | real vanishing x  | "1","0"   | for kept variables
          """)
  void aRationalPointMustMeetEveryCondition(
      String system, String claim, String point, String outcome) throws Rejection {
    assertOutcome(outcome, known(system), claim, "solution", "point:[" + point + "]");
  }

  /** The polynomial view of such a system has no condition, so any point would solve it. */
  @Test
  void aSystemWithNoPolynomialsHasNoSuchProof() throws Rejection {
    assertOutcome(
        "needs polynomials", fluxes("exp(x)"), "real kept x", "solution", "point:[\"1\"]");
  }
}

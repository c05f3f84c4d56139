package org.toricity.internal.certificate.sweep;

import static org.toricity.internal.certificate.Shorthand.assertOutcome;
import static org.toricity.internal.certificate.Shorthand.fluxes;
import static org.toricity.internal.certificate.Shorthand.known;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.internal.certificate.json.Rejection;

/** Whole proofs of the kind {@code sweep}. A cut is a logarithm: that of 4 is 1.386. */
class SweepStepsTest {
  private static final String ONE_ROW = "zeros:[],rows:[[[\"1\",0]]],";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          one sign throughout | exp(x) + 1 | real empty | ["row",0] | accepted
          one sign on each side | x^3 + x | real vanishing x | ["sign",0,1],["row",0],["row",0] | accepted
          the greater square wins | 2*x^2 - x*y + 2*y^2 | positive empty | ["ratio",0,1,1,1],["row",0],["row",0] | accepted
          a root | exp(x) - 2 | real empty | ["row",0] | a row may be zero
          a root of the other sign | x + 2 | real empty | ["sign",0,1],["row",0],["row",0] | a row may be zero
          a root on the cut | x - 1 | positive empty | ["below",0,"0.0"],["row",0],["row",0] | a row may be zero
          a root on the diagonal | x - y | positive empty | ["ratio",0,1,1,1],["row",0],["row",0] | a row may be zero
          a point on an axis | x*y | positive vanishing x | ["row",0] | a row may be zero
          a side is forgotten | x + 2 | real empty | ["sign",0,1],["row",0] | a cell is left over
          narrowing closes no cell | x + 2 | positive empty | ["narrow"] | a cell is left over
          a step too many | x + 2 | positive empty | ["row",0],["row",0] | a step has no cell
          no point is known | x - 2 | positive empty | ["known"] | may hold another point
          Newton's method keeps a root | x - 4 | positive empty \
            | ["below",0,"1.3"],["row",0],["above",0,"1.5"],["row",0],["newton"] | leaves some of its cell
          a cut that is no number | x - 2 | positive empty | ["below",0,"NaN"] | no decimal
          a step is made up | x - 2 | positive empty | ["skip"] | unknown step
          only one of two need vanish | x*y | positive vanishing x y | ["row",0] | for one variable
          """)
  void everyCellMustBeExcluded(
      String name, String system, String claim, String steps, String outcome) throws Rejection {
    assertOutcome(outcome, fluxes(system), claim, "sweep", ONE_ROW + "steps:[" + steps + "]");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          one root                  | x + sqrt(x) - 6 | positive coset   | 4 | 1.3  | 1.5 | accepted
          a second root in the cell | x^2 - 9*x + 20  | positive coset   | 4 | 0.1  | 3.0 | may hold another point
          the root is one           | x + sqrt(x) - 2 | positive coset   | 1 | -0.1 | 0.1 | the one of all ones
          the claim has a zero      | x + sqrt(x) - 6 | positive coset x | 4 | 1.3  | 1.5 | not in the stratum
          """)
  void aKnownPointMustBeAloneInItsCell(
      String name,
      String system,
      String claim,
      String point,
      String lower,
      String upper,
      String outcome)
      throws Rejection {
    String members =
        """
        point:{centre:["%s"],rows:[0],unknowns:[0],laws:[]},
        steps:[["below",0,"%s"],["row",0],["above",0,"%s"],["row",0],["known"]]"""
            .formatted(point, lower, upper);
    assertOutcome(outcome, fluxes(system), claim, "sweep", ONE_ROW + members);
  }

  @ParameterizedTest
  @CsvSource({"x^3 - 64, row, accepted", "x^2 - 16, known, may hold another point"})
  void aKnownPointSaysNothingOfTheOtherSign(String system, String rule, String outcome)
      throws Rejection {
    String members =
        """
        point:{centre:["4"],rows:[0],unknowns:[0],laws:[]},
        steps:[["sign",0,1],["below",0,"1.3"],["row",0],["above",0,"1.5"],["row",0],["known"],
               ["below",0,"1.3"],["row",0],["above",0,"1.5"],["row",0],["%s",0]]"""
            .formatted(rule);
    assertOutcome(outcome, fluxes(system), "real coset", "sweep", ONE_ROW + members);
  }

  /** The second equation plus x times the first is x^2 + 1, or x^2 - 1. */
  @ParameterizedTest
  @CsvSource({"x*y + 1, accepted", "x*y - 1, a row may be zero"})
  void aMemberOfTheIdealServesAsARow(String second, String outcome) throws Rejection {
    assertOutcome(
        outcome,
        known("x - y & " + second),
        "real empty",
        "sweep",
        "zeros:[],rows:[],members:[[[<x>,0],[<1>,1]]],steps:[[\"row\",0]]");
  }
}

package org.toricity.internal.certificate.enclosure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toricity.internal.certificate.Shorthand.assertOutcome;
import static org.toricity.internal.certificate.Shorthand.fluxes;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Domain;
import org.toricity.internal.certificate.FluxNotation;
import org.toricity.internal.certificate.Shorthand;
import org.toricity.internal.certificate.interval.Interval;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/** In each proof the first rows are solved, as many as there are unknowns. */
class FluxPointTest {
  private static String point(String centre, String unknowns, String laws) {
    return "{centre:[\"%s\"],rows:%s,unknowns:[%s],laws:[%s]}"
        .formatted(
            centre.replace(" ", "\",\""),
            IntStream.range(0, unknowns.split(",", -1).length).boxed().toList(),
            unknowns,
            laws);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a simple root | exp(x) - 2 | 0.693 | 0 | accepted
          a point of a curve | exp(x) - y | 0.693 2 | 0 | accepted
          two curves cross | x*exp(y) - 1 & x - y | 0.567 0.567 | 0,1 | accepted
          both side conditions hold | exp(x) - 2 & x - 1 != 0 & 1 - x >= 0 | 0.693 | 0 | accepted
          a zero switches a row off | exp(x) - 2 & y*exp(x) | 0.693 0 | 0 | accepted
          there is no root | exp(x) + 1 | 0.693 | 0 | not shown to hold a zero
          a parabola just misses | (x - 1)^2 + 1/10^60 | 1 | 0 | not shown to hold a zero
          a step jumps over zero | floor(x) + x - 3/2 | 1 | 0 | no smooth value
          a row lacks its unknown | x - 1 & y - 1 | 1 1 | 1 | singular
          an unknown counts twice | x - 1 & x - 2 | 1 | 0,0 | differ in number
          an unknown is zero | x - y | 1 0 | 1 | an unknown is zero
          a coordinate is missing | x - y | 1 | 0 | one number for each
          a coordinate is a fraction | 2*x - 1 | 1/2 | 0 | no decimal
          the root is negative | 2*exp(x) - 1 | -0.693 | 0 | not positive
          the claimed variable is zero | y - 1 | 0 1 | 1 | a kept variable is zero
          another flux has no value | x - 1 & y*ln(x - 2) | 1 0 | 0 | may have no value
          the root is excluded | x^2 - 2 & x^4 - 4 != 0 | 1.414 | 0 | a denominator may be zero
          an inequality just fails | x - 1 & x - 1 - 1/10^30 >= 0 | 1 | 0 | an inequality is not shown
          another row just fails | x - 1 & x - 1 - 1/10^30 | 1 | 0 | a row is not shown
          """)
  void xIsKeptOnlyByAnEnclosedSolution(
      String name, String system, String centre, String unknowns, String outcome) throws Rejection {
    assertOutcome(
        outcome,
        fluxes(system),
        "positive kept x",
        "enclosure",
        "point:" + point(centre, unknowns, ""));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          exp(x) - 2 & 2 - exp(x)   | [["1",0],["1",1]] | accepted
          exp(x) - 2 & 6 - 3*exp(x) | [["3",0],["1",1]] | accepted
          exp(x) - 2 & 3 - exp(x)   | [["1",0],["1",1]] | a law does not hold
          exp(x) - 2 & 2 - 3*exp(x) | [["1",0],["1",1]] | a law does not hold
          exp(x) - 2 & x & -x       | [["1",1],["1",2]] | two rows that are not shown
          exp(x) - 2 & x            | [["0",1]]         | a row is not shown
          """)
  void aLawGivesOneFurtherRowIfItCancels(String system, String law, String outcome)
      throws Rejection {
    assertOutcome(
        outcome, fluxes(system), "real kept x", "enclosure", "point:" + point("0.693", "0", law));
  }

  @Test
  void theBoxHoldsTheLogarithmOfTwoToTwentyDigits() throws Rejection {
    Json point = Shorthand.proof("point:" + point("0.693", "0", "")).get("point");
    Interval x =
        FluxPoint.enclose(FluxNotation.parse("exp(x) - 2"), Domain.REAL, point)
            .coordinates()
            .get(0);
    Interval error = x.subtract(Interval.of(new BigDecimal("0.69314718055994530941723212145818")));
    assertEquals(0, error.sign());
    assertTrue(error.magnitude().doubleValue() < 1e-20, error.toString());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          4 is no root | (x - 1)*(x - 2)*exp(x) | real other | 2 | 1 | accepted
          4 breaks an inequality | x - y & 3 - x >= 0 | real other | 2 2 | 1 1 | accepted
          4 is a root too | (x - 1)*(x - 2)*(x - 4)*exp(x) | real other | 2 | 1 | not shown to be outside
          4 is on the boundary | x - y & 4 - x >= 0 | real other | 2 2 | 1 1 | not shown to be outside
          opposite roots are a coset | abs(x) - 2 | real other | 2 | -2 | not shown to be outside
          one point has a zero | x + y - 2 | real other | 2 0 | 1 1 | not in the stratum
          one point is negative | (x + 1)*(x - 2) | positive other | 2 | -1 | not positive
          the claim is a coset | (x - 1)*(x - 2) | real coset | 2 | 1 | only that a stratum is no coset
          """)
  void aRefutationNeedsTheSquareOfOnePointOverAnotherOutside(
      String name, String system, String claim, String a, String c, String outcome)
      throws Rejection {
    String members = "a:0,b:0,c:1,points:[" + point(a, "0", "") + "," + point(c, "0", "") + "]";
    assertOutcome(outcome, fluxes(system), claim, "enclosures", members);
  }

  @Test
  void aPointShowsNoShape() throws Rejection {
    assertOutcome(
        "only that variables are kept",
        fluxes("x - 2"),
        "real coset",
        "enclosure",
        "point:" + point("2", "0", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "x*exp(y), true",
    "exp(x) - y, false",
    "x*ln(x),",
    "sin(x) & x != 0,",
    "sin(x) & x - 1 >= 0,"
  })
  void theOriginIsJudgedOnlyWhereItsValuesShowIt(String system, Boolean held) {
    assertEquals(Optional.ofNullable(held), FluxPoint.holdsOrigin(FluxNotation.parse(system)));
  }
}

package org.toricity.internal.certificate.network;

import static org.toricity.internal.certificate.Shorthand.assertOutcome;
import static org.toricity.internal.certificate.Shorthand.fluxes;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.internal.certificate.json.Rejection;

class ConeDeductionTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a species only decays             | -x*y - x               | [["-1",0]]           | accepted
          a sum of rows is a loss           | y - x - x^2 & x - y    | [["-1",0],["-1",1]]  | accepted
          a saturated loss                  | -x/(1 + x)             | [["-1",0]]           | accepted
          a root and a positive factor      | sqrt(x)*exp(y)         | [["1",0]]            | accepted
          a square of a sum                 | (x + y)^2              | [["1",0]]            | accepted
          a constant inflow leaves no point | 1 + y & x - 1          | [["1",0]]            | accepted
          one zero gives the next           | y & y - x              | [["1",0]],[["-1",1]] | accepted
          an idle flux gives a zero         | y*z & 2*y*z - x        | [["1",0]],[["-1",1]] | accepted
          the partner has an inflow         | y: 1 - y & x: -x*y     | [["-1",1]]           | accepted
          the partner's inflow is offset    | y: 1 - x - y & x: -x*y | [["-1",1]]           | not shown to vanish
          the partner's inflow can stop     | y: z - y & x: -x*y     | [["-1",1]]           | not shown to vanish
          either factor may be zero         | x*y                    | [["1",0]]            | not shown to vanish
          either argument may be the least  | min(x, y)              | [["1",0]]            | not shown to vanish
          a square of a difference          | (x - y)^2              | [["1",0]]            | not shown to vanish
          the exponent need not be zero     | y^x                    | [["1",0]]            | not shown to vanish
          a gain meets a loss               | x - y                  | [["1",0]]            | may be negative
          the rounds are out of order       | y & y - x              | [["-1",1]],[["1",0]] | may be negative
          a logarithm changes sign          | x + ln(y)              | [["1",0]]            | may be negative
          a row says nothing at its pole    | x/y                    | [["1",0]]            | may have a pole
          """)
  void xVanishesOnlyIfTermsOfOneSignForceIt(
      String name, String system, String rounds, String outcome) throws Rejection {
    assertOutcome(
        outcome,
        fluxes(system),
        "positive vanishing x",
        "flux-cone",
        "zeros:[],rounds:[" + rounds + "]");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x*y   | positive empty                             | []  | accepted
          x - y | positive vanishing y; positive vanishing x | [1] | accepted
          x - y | positive vanishing x                       | [1] | no earlier claim
          x*y   | positive vanishing y; positive empty y     | [1] | not shown to vanish
          x*y   | positive empty y                           | []  | the empty stratum of its zeros
          x*y   | positive coset                             | []  | the empty stratum of its zeros
          x     | positive vanishing x; positive empty x     | [0] | a stratum needs a variable
          x + y | real vanishing x                           | []  | for the positive numbers
          x + y | complex vanishing x                        | []  | for a real domain
          """)
  void theClaimMustFitTheZerosAndTheDomain(
      String system, String claims, String zeros, String outcome) throws Rejection {
    assertOutcome(
        outcome, fluxes(system), claims, "flux-cone", "zeros:" + zeros + ",rounds:[[[\"1\",0]]]");
  }
}

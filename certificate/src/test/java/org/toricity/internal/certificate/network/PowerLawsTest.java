package org.toricity.internal.certificate.network;

import static org.toricity.internal.certificate.Shorthand.assertOutcome;
import static org.toricity.internal.certificate.Shorthand.fluxes;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.internal.certificate.json.Rejection;

class PowerLawsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a root is squared | sqrt(x) - 2*y | positive coset: 4*y^2 - x | [["1",0]] | accepted
          two orders | x^(1/2) - y^(1/3) | positive group: x^3 - y^2 | [["1",0]] | accepted
          an inhibitor | x^(-1/2) - 3*y | positive coset: 9*x*y^2 - 1 | [["1",0]] | accepted
          an irrational constant | sqrt(2*x) - y | positive coset: y^2 - 2*x | [["1",0]] | accepted
          a zero removes a term | sqrt(x) - 2 + sqrt(y) | positive coset y: x - 4 | [["1",0]] | accepted
          a row is reduced | sqrt(x) - 2 & sqrt(x) - 5 + y | positive coset: x - 4, y - 3 \
            | [["1",0]],[["1",1],["-1",0]] | accepted
          a known point makes them consistent | sqrt(x) - 2 & x - 4 | positive kept x; positive coset: x - 4, x - 4 \
            | [["1",0]],[["1",1]] | accepted
          they contradict | sqrt(x) - 2 & x - 9 | positive coset: x - 4, x - 9 \
            | [["1",0]],[["1",1]] | not shown to have a solution
          squaring hides a sign | sqrt(x) + 2 | positive coset: x - 4 | [["1",0]] | two positive terms
          three terms | sqrt(x) - 2 + y | positive coset: x - 4 | [["1",0]] | two positive terms
          two constants | sqrt(2) - 1 & x - x | positive coset: x - 4 | [["1",0]] | two positive terms
          a row is left out | sqrt(x) - 2 & y + 1 | positive coset: x - 4 | [["1",0]] | not in the span
          the constant is not squared | sqrt(x) - 2 | positive coset: x - 2 | [["1",0]] | not the derived ones
          a coset called a group | sqrt(x) - 2 | positive group: x - 4 | [["1",0]] | other shape
          an exponential | exp(x) - 2 | positive coset: x - 4 | [["1",0]] | no product of powers
          a varying exponent | x^y - 2 | positive coset: x - 2 | [["1",0]] | no product of powers
          a negative radicand | sqrt(-x) - 2 | positive coset: x - 4 | [["1",0]] | no product of powers
          a divisor vanishes | sqrt(x) - 2 + 1/y | positive coset y: x - 4 | [["1",0]] | no product of powers
          the point is excluded | sqrt(x) - 2 & x - 4 != 0 | positive coset: x - 4 | [["1",0]] | no product of powers
          """)
  void rowsOfTwoPowersGiveJustTheirBinomials(
      String name, String system, String claims, String combinations, String outcome)
      throws Rejection {
    assertOutcome(
        outcome, fluxes(system), claims, "power-law", "combinations:[" + combinations + "]");
  }
}

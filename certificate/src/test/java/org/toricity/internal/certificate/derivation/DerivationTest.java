package org.toricity.internal.certificate.derivation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.toricity.internal.certificate.Shorthand.assertOutcome;
import static org.toricity.internal.certificate.Shorthand.known;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Domain;
import org.toricity.api.Knowledge;
import org.toricity.internal.certificate.Shorthand;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/** Each rule gives the line that docs/certificates.md states, and over no larger domain. */
class DerivationTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x - y & y - 1 | x - 1 = 0 | COMPLEX | equation index:0; equation index:1; combine from:[0,1],by:[<2>,<2>]
          x >= 0 & y >= 0 | x + 2*y >= 0 | REAL | inequality index:0; inequality index:1; combine from:[0,1],by:[<1>,<2>]
          x >= 0 | x + 1 > 0 | REAL | product from:[]; inequality index:0; combine from:[0,1],by:[<1>,<1>]
          y - 1 | x + y - 1 != 0 | COMPLEX | nonzero polynomial:<x>; equation index:0; combine from:[0,1],by:[<1>,<1>]
          x*y + x + y - 1 & y | x - 1 = 0 | COMPLEX | equation index:0; equation index:1; substitute from:[0,1]
          x^3 - x^2*y | x - y = 0 | COMPLEX | equation index:0; nonzero polynomial:<x>; cancel from:[0,1]
          x*y >= 0 | y >= 0 | POSITIVE | inequality index:0; nonzero polynomial:<x>; cancel from:[0,1]
          x^2 - y^2 | x - y = 0 | COMPLEX | equation index:0; nonzero polynomial:<x + y>; divide from:[0,1],quotient:<x - y>
          x^2 - 2 & x*y - 1 | -2*y^2 + 1 = 0 | COMPLEX | equation index:0; equation index:1; remainder from:[0,1],variable:0
          2*x - y & x - 3 >= 0 | y - 6 >= 0 | REAL | inequality index:0; equation index:0; remainder from:[0,1],variable:0
          x*y - 1 | -3*y + 1 != 0 | COMPLEX \
            | nonzero polynomial:<x - 3>; equation index:0; nonzero polynomial:<y>; remainder from:[0,1,2],variable:0
          x >= 0 & y >= 0 | x*y >= 0 | REAL | inequality index:0; inequality index:1; product from:[0,1]
          x - y | x*y != 0 | COMPLEX | nonzero polynomial:<x>; nonzero polynomial:<y>; product from:[0,1]
          x - y | x^2 + y^2 >= 0 | REAL | sign polynomial:<x^2 + y^2>
          x - y | x*y + y >= 0 | POSITIVE | nonzero polynomial:<x>; sign from:[0],polynomial:<x*y + y>
          x - y | x*y + y > 0 | POSITIVE | nonzero polynomial:<y>; sign from:[0],polynomial:<x*y + y>
          -x^4 - y^2 >= 0 | y^2 = 0 | REAL | inequality index:0; term from:[0],index:1
          x - y | x^2 - 2*x + 1 >= 0 | REAL | square polynomial:<x - 1>
          x - y | x^2 - 2*x + 1 > 0 | REAL | nonzero polynomial:<x - 1>; square from:[0],polynomial:<x - 1>
          x >= 0 | x > 0 | REAL | inequality index:0; nonzero polynomial:<x>; strict from:[0,1]
          x^2 - 2 & x - 2 >= 0 | 1 = 0 | REAL | equation index:0; inequality index:0; roots from:[0,1],cuts:["2"]
          x*y - 1 | x != 0 | COMPLEX | equation index:0; zero polynomial:<x>; substitute from:[0,1]; discharge from:[2],assumption:1
          """)
  void aRuleGivesItsLine(String system, String expected, Domain domain, String steps)
      throws Rejection {
    Line line = last(known(system), steps);
    assertEquals(expected, text(line));
    assertEquals(domain, line.domain());
  }

  @Test
  void anEarlierClaimHoldsOnlyOverItsDomain() throws Rejection {
    Knowledge before =
        known("x*y")
            .with(Shorthand.claim("real vanishing x"))
            .with(Shorthand.claim("positive empty x"));
    assertEquals(Domain.REAL, last(before, "vanishing variable:0").domain());
    Line rest = last(before, "vanishing variable:0; empty from:[0]");
    assertEquals("y = 0", text(rest));
    assertEquals(Domain.POSITIVE, rest.domain());
  }

  @Test
  void theClosureRemovesOnlyTheAssumptionsAboutDenominators() throws Rejection {
    String steps =
        "equation index:0; nonzero polynomial:<x>; nonzero polynomial:<y>; cancel from:[0,1,2];"
            + " closure from:[3]";
    assertEquals("{2}", last(known("x^2*y - x*y & x != 0"), steps).assumptions().toString());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          the axes have no other point | x*y | complex empty   | 3 | accepted
          a line that is not absurd    | x*y | complex empty   | 0 | not absurd
          an axis is taken for empty   | x*y | complex empty x | 3 | open assumption
          the claim is a coset         | x*y | complex coset   | 3 | for an empty stratum
          """)
  void anEmptyStratumNeedsAnAbsurdityOnItsOwnPattern(
      String name, String system, String claim, int absurd, String outcome) throws Rejection {
    String steps =
        "equation index:0; nonzero polynomial:<x>; nonzero polynomial:<y>; cancel from:[0,1,2]";
    assertOutcome(
        outcome, known(system), claim, "empty", "absurd:" + absurd + "," + Shorthand.steps(steps));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x - 2*y | real kept x y; real coset                   | accepted
          x - y   | real kept x y; real group                   | accepted
          x - 2*y | real kept x y; real group                   | shape is not shown
          x - 2*y | real coset                                  | no earlier claim gives a point
          x - 2*y | real kept x y; positive coset               | no earlier claim gives a point
          x - 2*y | real kept x y; complex coset                | for a real domain
          x - 2*y | real kept x y; real other                   | for a coset
          x - 2*y | real vanishing y; real kept x; real coset y | a free variable vanishes
          """)
  void anOrbitNeedsARealPointAndItsOwnShape(String system, String claims, String outcome)
      throws Rejection {
    String members = "scalings:[{variable:1,weights:[1,1]}],values:[{variable:0,lines:[0]}],";
    assertOutcome(
        outcome, known(system), claims, "orbit", members + Shorthand.steps("equation index:0"));
  }

  @Test
  void aLinearEquationWhoseCoefficientsBothVanishDeterminesNothing() throws Rejection {
    assertOutcome(
        "a leading coefficient may be zero",
        known("y - 2 & x*y - 2*x - y + 2"),
        "real kept x y; real coset",
        "orbit",
        "scalings:[],values:[{variable:1,lines:[0]},{variable:0,lines:[1]}],"
            + Shorthand.steps("equation index:0; equation index:1"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x + 2*y                 | real coset     | [0] | equation index:0   | accepted
          x + 2*y                 | positive coset | [0] | equation index:0   | a coordinate is negative
          x + 2*y                 | real empty     | [0] | equation index:0   | for a coset
          x - 2*y >= 0            | real coset     | []  | inequality index:0 | no equation
          x^65 - 2*y & x + y != 0 | complex coset  | []  | equation index:0   | too many sheets
          """)
  void aCosetNeedsEquationsAndAPointInItsDomain(
      String system, String claim, String negative, String steps, String outcome) throws Rejection {
    String members = "binomials:[{line:0,pivot:0}],negative:" + negative + ",";
    assertOutcome(outcome, known(system), claim, "coset", members + Shorthand.steps(steps));
  }

  private static Line last(Knowledge before, String steps) throws Rejection {
    Json proof = Shorthand.proof("last:" + (steps.split(";", -1).length - 1), steps);
    return new Derivation(before, proof)
        .conclusion(proof.get("last"), Domain.POSITIVE, any -> true);
  }

  private static String text(Line line) {
    return line.polynomial().toString(List.of("x", "y")) + " " + line.relation().symbol() + " 0";
  }
}

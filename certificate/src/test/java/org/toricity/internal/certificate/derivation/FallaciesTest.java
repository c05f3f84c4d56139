package org.toricity.internal.certificate.derivation;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toricity.internal.certificate.Shorthand.known;
import static org.toricity.internal.certificate.Shorthand.proof;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Shape;
import org.toricity.internal.certificate.json.Rejection;

/**
 * Each case is a false claim with a proof that has one flaw, which the checker must name. Systems
 * are in x and y, with lines apart by {@code &}; a polynomial in a proof stands in angle brackets.
 */
class FallaciesTest {
  private static final Evidence NONE = Evidence.proved("test");

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          an assumption is left open | x - y | COMPLEX | open assumption \
            | zero polynomial:<x>
          signs over complex | x^2 + y^2 | COMPLEX | only over real \
            | equation index:0; combine from:[0],by:[<-1>]; term from:[1],index:0
          odd powers over real | x + y | REAL | only over positive \
            | equation index:0; combine from:[0],by:[<-1>]; term from:[1],index:0
          terms of both signs | x - y | POSITIVE | wrong sign \
            | equation index:0; term from:[0],index:0
          terms of a sum that is at least 0 | x + y >= 0 | POSITIVE | wrong sign \
            | inequality index:0; term from:[0],index:0
          an inequality is negated | x >= 0 | REAL | positive number \
            | inequality index:0; combine from:[0],by:[<-1>]
          two non-zero lines are added | x - y | COMPLEX | merely non-zero \
            | nonzero polynomial:<x>; nonzero polynomial:<-x>; combine from:[0,1],by:[<1>,<1>]
          a zero is cancelled | x*y & y | COMPLEX | wrong relation \
            | equation index:0; equation index:1; cancel from:[0,1]
          a divisor may be zero | x*y & y >= 0 | REAL | may be zero \
            | equation index:0; inequality index:0; divide from:[0,1],quotient:<x>
          a divisor may be negative | x*y >= 0 | REAL | may be negative \
            | inequality index:0; nonzero polynomial:<y>; divide from:[0,1],quotient:<x>
          a quotient is wrong | x*y + y | COMPLEX | wrong quotient \
            | equation index:0; nonzero polynomial:<y>; divide from:[0,1],quotient:<x>
          a leading coefficient is unknown | x*y - y | COMPLEX | not the leading coefficient \
            | nonzero polynomial:<x - 1>; equation index:0; remainder from:[0,1],variable:0
          a negative leading coefficient | 1 - x & x >= 0 | REAL | not the leading coefficient \
            | inequality index:0; equation index:0; remainder from:[0,1],variable:0
          a variable was not claimed | x - y | COMPLEX | no earlier claim \
            | vanishing variable:0
          a stratum was not claimed | x - y | COMPLEX | no earlier claim \
            | empty from:[]
          a closed case passes to the closure | x - y & x + y != 0 | COMPLEX | not open \
            | zero polynomial:<y>; closure from:[0]
          signs pass to the closure | x^2 + y^2 & x != 0 | REAL | over complex passes \
            | equation index:0; combine from:[0],by:[<-1>]; term from:[1],index:0; closure from:[2]
          a pole is excluded from the closure | x - y & x != 0 | COMPLEX | only an equation \
            | nonzero polynomial:<x>; closure from:[0]
          a root between the cuts | x^2 - 2 | REAL | may have a real solution \
            | equation index:0; roots from:[0],cuts:["-2","0","2"]
          a root at a cut | x - 1 | REAL | may have a real solution \
            | equation index:0; roots from:[0],cuts:["1"]
          cuts out of order | x^2 - 2 | REAL | do not ascend \
            | equation index:0; roots from:[0],cuts:["2","-2"]
          roots of an inequality | x^2 + 1 >= 0 | REAL | an equation first \
            | inequality index:0; roots from:[0],cuts:["0"]
          roots in two variables | x^2 - 1 & y - 2 >= 0 | REAL | not all in one variable \
            | equation index:0; inequality index:0; roots from:[0,1],cuts:["2"]
          roots with no cut | x^2 - 1 | REAL | no cut is given \
            | equation index:0; roots from:[0],cuts:[]
          a rule is made up | x - y | COMPLEX | unknown rule \
            | guess polynomial:<x>
          a premise is missing | x - y | COMPLEX | needs a premise \
            | closure from:[]
          a divisor is missing | x*y | COMPLEX | needs two premises \
            | equation index:0; divide from:[0],quotient:<x>
          a multiplier is missing | x - y & y - 1 | COMPLEX | one multiplier \
            | equation index:0; equation index:1; combine from:[0,1],by:[<1>]
          another variable vanishes | y | COMPLEX | not shown to vanish \
            | equation index:0
          a product is taken for its factor | x*y | COMPLEX | expected a variable \
            | equation index:0
          another assumption is discharged | x - y | COMPLEX | does not rest on \
            | nonzero polynomial:<x>; zero polynomial:<1>; discharge from:[1],assumption:0
          an inequality is a modulus | x - 1 & x >= 0 | REAL | a line and an equation \
            | equation index:0; inequality index:0; remainder from:[0,1],variable:0
          the modulus lacks the variable | x - 1 & y - 1 | COMPLEX | does not occur \
            | equation index:0; equation index:1; remainder from:[0,1],variable:0
          a leading coefficient may be zero | x*y - y & y >= 0 | REAL | coefficient may be zero \
            | nonzero polynomial:<x - 1>; equation index:0; inequality index:0; remainder from:[0,1,2],variable:0
          a leading coefficient may be negative | x*y - 1 & x >= 0 | REAL | may be negative \
            | inequality index:0; equation index:0; nonzero polynomial:<y>; remainder from:[0,1,2],variable:0
          a factor may be zero | y >= 0 | REAL | neither all inequalities \
            | inequality index:0; nonzero polynomial:<x>; product from:[0,1]
          a line that is not zero has a sign | x - y | REAL | nothing of its sign \
            | nonzero polynomial:<-x^2>; term from:[0],index:0
          a square is positive for another's sake | x - y | REAL | base may be zero \
            | nonzero polynomial:<y>; square from:[0],polynomial:<x>
          a square of zero is positive | y | REAL | base may be zero \
            | equation index:0; square from:[0],polynomial:<y>
          an inequality is its own strictness | y >= 0 | REAL | wrong relations \
            | inequality index:0; strict from:[0,0]
          strictness comes from another line | y >= 0 | REAL | polynomials differ \
            | inequality index:0; nonzero polynomial:<x>; strict from:[0,1]
          """)
  void xDoesNotVanish(String flaw, String system, Domain domain, String reason, String steps) {
    Finding claim = new Finding.Vanishing(domain, Set.of(0), NONE);
    String members = "zeros:[" + (steps.split(";", -1).length - 1) + "]";
    assertRejected(
        flaw,
        reason,
        () -> Conclusions.checkVanishing(known(system), claim, proof(members, steps)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          an equation is left over | x - 2*y & x^2 - x + 3 | COMPLEX | not zero on the coset | [{line:0,pivot:0}]
          the binomials contradict | x - 2 & x - 3 | COMPLEX | echelon | [{line:0,pivot:0},{line:1,pivot:0}]
          a pivot is missing | x - 2 & x - 3 | COMPLEX | its pivot | [{line:0,pivot:0},{line:1,pivot:1}]
          no real point | x^2 + 2 & x^2 + 2 | REAL | signs solve nothing | [{line:0,pivot:0}]
          an inequality cuts | x - 2*y & x - 2*y & y - 1 >= 0 | POSITIVE | inequality | [{line:0,pivot:0}]
          an odd power cuts | x - 2*y & x - 2*y & y >= 0 | REAL | inequality | [{line:0,pivot:0}]
          the pole takes all | x - 2*y & x - 2*y & x - 2*y != 0 | COMPLEX | denominator | [{line:0,pivot:0}]
          the pole takes a sheet | x^3 - 8*y^3 & x^3 - 8*y^3 & x - 2*y != 0 | COMPLEX | denominator | [{line:0,pivot:0}]
          """)
  void theStratumIsNoCoset(
      String flaw, String system, Domain domain, String reason, String binomials) {
    Finding claim = new Finding.Stratum(domain, Set.of(), Shape.COSET, NONE);
    String members = "negative:[],binomials:" + binomials;
    String steps = "equation index:0; equation index:1";
    assertRejected(
        flaw, reason, () -> CosetProof.check(known(system), claim, proof(members, steps)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          no scaling | x^2 - y - 1 | POSITIVE | not homogeneous | [{variable:1,weights:[1,2]}] | [{variable:0,lines:[0]}]
          nothing moves | x^2 - y - 1 | POSITIVE | own weight | [{variable:1,weights:[0,0]}] | [{variable:0,lines:[0]}]
          a weight is missing | x^2 - 2*y | POSITIVE | needs a weight | [{variable:1,weights:[1]}] | [{variable:0,lines:[0]}]
          a square has one sign | x^2 - 2*y | REAL | own weight | [{variable:1,weights:[1,2]}] | [{variable:0,lines:[0]}]
          one scaling counts twice | x - 2*y | POSITIVE | two free variables \
            | [{variable:0,weights:[1,1]},{variable:1,weights:[1,1]}] | []
          a value has no equation | x - 2*y | POSITIVE | an equation first | [{variable:1,weights:[1,1]}] | [{variable:0,lines:[]}]
          each determines the other | x + y - 3 | POSITIVE | just one undetermined | [] | [{variable:0,lines:[0]},{variable:1,lines:[0]}]
          the point of ones is in it | x - y | POSITIVE | shape is not shown | [{variable:1,weights:[1,1]}] | [{variable:0,lines:[0]}]
          y is left out | x^2 - x - 1 | POSITIVE | not determined | [] | [{variable:0,lines:[0]}]
          two sign changes | x^2 - 3*x + 1 | POSITIVE | two values | [{variable:1,weights:[0,1]}] | [{variable:0,lines:[0]}]
          a negative root | x^2 - x - 1 | REAL | two values | [{variable:1,weights:[0,1]}] | [{variable:0,lines:[0]}]
          two roots | x^2 - 3*x + 1 | REAL | two values | [{variable:1,weights:[0,1]}] | [{variable:0,lines:[0],cuts:["1"]}]
          a half-line | x - 2*y & y >= 0 | REAL | break an inequality | [{variable:1,weights:[1,1]}] | [{variable:0,lines:[0]}]
          """)
  void theStratumIsNotOneOrbit(
      String flaw, String system, Domain domain, String reason, String scalings, String values) {
    Knowledge known = known(system).with(new Finding.Kept(domain, Set.of(0, 1), List.of(), NONE));
    Finding claim = new Finding.Stratum(domain, Set.of(), Shape.COSET, NONE);
    String members = "scalings:" + scalings + ",values:" + values;
    assertRejected(
        flaw, reason, () -> OrbitProof.check(known, claim, proof(members, "equation index:0")));
  }

  private static void assertRejected(String flaw, String reason, Executable check) {
    String message = assertThrows(Rejection.class, check, flaw).getMessage();
    assertTrue(String.valueOf(message).contains(reason), message);
  }
}

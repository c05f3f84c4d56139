package org.toricity.internal.certificate.point;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Shape;
import org.toricity.internal.certificate.Shorthand;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/** The proofs here are worked by hand: sqrt(2) is 92682/2^16 to 17 bits, and x*(x^2 - 2)' is 4. */
class PointProofsTest {
  private static final List<String> NAMES = List.of("x", "y");
  private static final Evidence CLAIMED = Evidence.proved("claimed");

  /** The point (sqrt(2), 0). */
  private static final String ROOT =
      """
      {"centre": [["92682", "0", -16], []], "accuracy": 12, "unknowns": [0],
       "equations": [[["1", 0, 2], ["-2"]]], "inverse": [[["1", "0", -2]]], "steps": []}""";

  private static final String NEGATIVE_ROOT = ROOT.replace("92682", "-92682");

  /** The point (i*sqrt(2), 0), where x*(x^2 + 2)' is -4. */
  private static final String IMAGINARY_ROOT =
      """
      {"centre": [["0", "92682", -16], []], "accuracy": 12, "unknowns": [0],
       "equations": [[["1", 0, 2], ["2"]]], "inverse": [[["-1", "0", -2]]], "steps": []}""";

  private static PolynomialSystem system(String equation, String denominator, String inequality) {
    return new PolynomialSystem(NAMES, parse(equation), parse(denominator), parse(inequality));
  }

  private static PolynomialSystem system(String equation) {
    return system(equation, "", "");
  }

  private static List<Polynomial> parse(String text) {
    return text.isEmpty()
        ? List.of()
        : Stream.of(text.split(", ")).map(part -> Polynomial.parse(part, NAMES)).toList();
  }

  /** Returns why the proof that a variable is kept is rejected, or "accepted". */
  private static String kept(PolynomialSystem system, Domain domain, int variable, String point) {
    Finding claim = new Finding.Kept(domain, Set.of(variable), List.of(), CLAIMED);
    try {
      PointProofs.checkKept(system, claim, Json.parse("{\"point\": " + point + "}"));
      return "accepted";
    } catch (Rejection e) {
      return String.valueOf(e.getMessage());
    }
  }

  private static String kept(PolynomialSystem system, String point) {
    return kept(system, Domain.POSITIVE, 0, point);
  }

  private static String notClosed(PolynomialSystem system, Finding claim, String a, String c) {
    String proof = "{\"points\": [" + a + ", " + c + "], \"a\": 0, \"b\": 0, \"c\": 1}";
    try {
      PointProofs.checkNotClosed(system, claim, Json.parse(proof));
      return "accepted";
    } catch (Rejection e) {
      return String.valueOf(e.getMessage());
    }
  }

  private static String withSteps(String point, String steps) {
    return point.replace("\"steps\": []", "\"steps\": [" + steps + "]");
  }

  @Test
  void aRootInItsBoxIsAccepted() {
    assertEquals("accepted", kept(system("3*x^2 + x*y - 6, y", "x - 1", "x - 1"), ROOT));
    assertEquals("accepted", kept(system("x^2 + 2"), Domain.COMPLEX, 0, IMAGINARY_ROOT));
  }

  @ParameterizedTest
  @CsvSource({
    "92682, 92782",
    "'\"accuracy\": 12', '\"accuracy\": 24'",
    "'\"1\", \"0\", -2', '\"1\", \"0\", 0'",
    "'[\"1\", \"0\", -2]', '[]'",
    "'[\"-2\"]', '[\"-3\"]'",
    "'\"unknowns\": [0]', '\"unknowns\": [1]'"
  })
  void aChangedBoxOrEquationHoldsNoZero(String from, String to) {
    assertEquals(
        "the box is not shown to hold a zero", kept(system("x^2 - 2"), ROOT.replace(from, to)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -16], []]          | -16]]              | the centre has not one number for each variable
          "accuracy": 12     | "accuracy": 3      | the box is too wide
          ["1", 0, 2]        | ["1", 0, 5000]     | the box is too wide
          "unknowns": [0]    | "unknowns": [0, 1] | equations, unknowns and inverse differ in size
          [[["1", "0", -2]]] | []                 | equations, unknowns and inverse differ in size
          [[["1", "0", -2]]] | [[]]               | equations, unknowns and inverse differ in size
          ["-2"]             | ["-2/3"]           | a coefficient is no integer
          "92682"            | "92682/5"          | a mantissa is no integer
          -16                | -5000000           | an exponent is out of range
          """)
  void aBoxForWhichTheBoundsDoNotHoldIsRejected(String from, String to, String reason) {
    assertEquals(reason, kept(system("x^2 - 2"), ROOT.replace(from, to)));
  }

  @Test
  void anUnknownCannotServeTwoEquations() {
    String twice =
        """
        {"centre": [["1", "0", 0], []], "accuracy": 12, "unknowns": [0, 0], "steps": [],
         "equations": [[["1", 0, 1], ["-1"]], [["1", 0, 1], ["-1"]]], "inverse": [[[], []], [[], []]]}""";
    assertEquals("equations, unknowns and inverse differ in size", kept(system("x - 1"), twice));
  }

  @Test
  void eachRowOfTheInverseMustContract() {
    // At (1, 1), the matrix of x + y - 2 and x - y has the inverse ((1, 1), (1, -1))/2.
    String crossing =
        """
        {"centre": [["1", "0", 0], ["1", "0", 0]], "accuracy": 12, "unknowns": [0, 1], "steps": [],
         "equations": [[["1", 0, 1], ["1", 1, 1], ["-2"]], [["1", 0, 1], ["-1", 1, 1]]],
         "inverse": [[["1", "0", -1], ["1", "0", -1]], [["1", "0", -1], ["-1", "0", -1]]]}""";
    assertEquals("accepted", kept(system("x - 1, y - 1"), crossing));
    assertEquals(
        "the box is not shown to hold a zero",
        kept(
            system("x - 1, y - 1"), crossing.replace("[\"-1\", \"0\", -1]", "[\"1\", \"0\", -1]")));
  }

  @Test
  void aCentreThatSolvesTheLinearPartIsNoZeroOfACurveThatMisses() {
    // 1024 (x - 1)^2 + 32 (x - 1) + 1 has no real root, though its tangent has one in the box.
    String tangent =
        """
        {"centre": [["1", "0", 0], []], "accuracy": 4, "unknowns": [0], "steps": [],
         "equations": [[["1024", 0, 2], ["-2016", 0, 1], ["993"]]], "inverse": [[["1", "0", -5]]]}""";
    assertEquals(
        "the box is not shown to hold a zero", kept(system("1024*x^2 - 2016*x + 993"), tangent));
  }

  @Test
  void aFactorThatIsNotZeroInTheBoxIsCancelled() {
    String quartic =
        ROOT.replace("[[\"1\", 0, 2], [\"-2\"]]", "[[\"1\", 0, 4], [\"-2\", 0, 2]]")
            .replace("\"0\", -2]", "\"0\", -3]");
    String step =
        "{\"cancel\": [[\"1\", 0, 1]], \"power\": 2, \"leaving\": [[\"1\", 0, 2], [\"-2\"]]}";
    assertEquals("accepted", kept(system("x^2 - 2"), withSteps(quartic, step)));
    assertEquals("an equation is not shown to hold at the point", kept(system("x^2 - 2"), quartic));
  }

  @Test
  void aQuotientMayLeaveByAnInequality() {
    String free =
        """
        {"centre": [["X", "0", 0], []], "accuracy": 12,
         "unknowns": [], "equations": [], "inverse": [], "steps": []}""";
    Finding other = new Finding.Stratum(Domain.REAL, Set.of(1), Shape.OTHER, CLAIMED);
    String two = free.replace("X", "2");
    String one = free.replace("X", "1");
    assertEquals("accepted", notClosed(system("y", "", "3 - x"), other, two, one));
    assertEquals(
        "a*b/c is not shown to be outside the variety",
        notClosed(system("y", "", "4 - x"), other, two, one));
  }

  @Test
  void aPointShowsNoShape() throws Rejection {
    Shorthand.assertOutcome(
        "only that variables are kept",
        Shorthand.known("x^2 - 2"),
        "real coset y",
        "point",
        "point:" + ROOT);
  }

  @Test
  void aCoefficientThatIsChangedFarBelowTheWidthOfTheBoxIsNoticed() {
    assertEquals(
        "an equation is not shown to hold at the point",
        kept(system("x^2 - 2, 1000000000000*x^2 - 2000000000001"), ROOT));
  }

  @Test
  void thePointMustLieInTheClaimedDomainAndSupport() {
    assertEquals("the point is not positive", kept(system("x^2 - 2"), NEGATIVE_ROOT));
    assertEquals("the point is not real", kept(system("x^2 + 2"), Domain.REAL, 0, IMAGINARY_ROOT));
    assertEquals("a kept variable is zero", kept(system("x^2 - 2"), Domain.POSITIVE, 1, ROOT));
  }

  @Test
  void denominatorsAndInequalitiesAreChecked() {
    String pole = "a denominator may be zero at the point";
    assertEquals(pole, kept(system("x^2 - 2", "x^4 - 4", ""), ROOT));
    assertEquals(pole, kept(system("x^2 - 2", "y", ""), ROOT));
    assertEquals(
        "an inequality is not shown to hold at the point",
        kept(system("x^2 - 2", "", "x - 2"), ROOT));
    assertEquals("accepted", kept(system("x^2 - 2", "", "-x^2 + 2"), ROOT));
  }

  @Test
  void aMultipleNeedsAStepFromWhatIsZero() {
    String step = "{\"multiply\": [[\"1\", 0, 2], [\"-2\"]], \"by\": [[\"1\", 0, 1]]}";
    assertEquals("accepted", kept(system("x^3 - 2*x"), withSteps(ROOT, step)));
    assertEquals(
        "a step multiplies what is not shown to be zero",
        kept(system("x^3 - 3*x"), withSteps(ROOT, step.replace("-2", "-3"))));
  }

  @Test
  void zeroCannotBeCancelled() {
    String byZero = "{\"cancel\": [[\"1\", 0, 2], [\"-2\"]], \"power\": 1, \"leaving\": [[\"1\"]]}";
    String byOther = "{\"cancel\": [[\"1\", 0, 1]], \"power\": 1, \"leaving\": [[\"1\"]]}";
    assertEquals("a step cancels what may be zero", kept(system("1"), withSteps(ROOT, byZero)));
    assertEquals(
        "a step cancels in what is not shown to be zero",
        kept(system("1"), withSteps(ROOT, byOther)));
  }

  @Test
  void aRefutationNeedsAQuotientOutsideTheVariety() {
    String one =
        """
        {"centre": [["1", "0", 0], []], "accuracy": 12, "unknowns": [0],
         "equations": [[["1", 0, 1], ["-1"]]], "inverse": [[["1", "0", 0]]],
         "steps": [{"multiply": [["1", 0, 1], ["-1"]], "by": [["1", 0, 2], ["-2"]]}]}""";
    String root =
        withSteps(ROOT, "{\"multiply\": [[\"1\",0,2], [\"-2\"]], \"by\": [[\"1\",0,1], [\"-1\"]]}");
    PolynomialSystem cubic = system("x^3 - x^2 - 2*x + 2");
    Finding other = new Finding.Stratum(Domain.REAL, Set.of(1), Shape.OTHER, CLAIMED);

    assertEquals("accepted", notClosed(cubic, other, root, one));
    assertEquals(
        "a*b/c is not shown to be outside the variety",
        notClosed(system("x^2 - 2"), other, ROOT, NEGATIVE_ROOT));
    assertEquals(
        "a point is not in the stratum",
        notClosed(
            cubic, new Finding.Stratum(Domain.REAL, Set.of(), Shape.OTHER, CLAIMED), root, one));
    assertEquals(
        "these points show only that a stratum is no coset",
        notClosed(
            cubic, new Finding.Stratum(Domain.REAL, Set.of(1), Shape.COSET, CLAIMED), root, one));
  }
}

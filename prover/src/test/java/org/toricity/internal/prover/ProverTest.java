package org.toricity.internal.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toricity.internal.prover.Systems.parse;
import static org.toricity.internal.prover.Systems.settle;
import static org.toricity.internal.prover.Systems.verify;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Query;
import org.toricity.api.Shape;
import org.toricity.internal.certificate.json.Rejection;

class ProverTest {
  @ParameterizedTest(name = "{0}: {1} is {3} over {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the axes keep both variables     | x*y                                    | COMPLEX  | O:2
          a zero hides behind a square     | y^2; x + y; y + z + 1                  | COMPLEX  | c:1
          the unit ideal keeps nothing     | x*y - 1; x                             | COMPLEX  | o:0
          a double line is a line          | x^2 - 2*x*y + y^2                      | COMPLEX  | G:2
          exponents need Euclid            | x^4 - 4*y^2; x^6 - 8*y^3               | COMPLEX  | C:2
          exponents can contradict         | x^2*y^2 - 2; x^3*y^3 - 3               | COMPLEX  | o:0
          linear equations meet in a point | x + y - 3; x - y + 1                   | COMPLEX  | C:2
          a row operation is undone        | x - 2*y + y*z^2 - 3*y^2; z^2 - 3*y     | COMPLEX  | C:3
          a pole is no point               | x^2 - x - 2; x + 1 != 0                | COMPLEX  | C:1
          a pole takes one of two sheets   | x^2 - y^2; x - y != 0                  | COMPLEX  | C:2
          a pole misses all sheets         | x^3 - 2*y^3; x + y != 0                | COMPLEX  | C:2
          a pole misses four sheets        | x^2 - 2; y^2 - 3; x + y != 0           | COMPLEX  | C:2
          a pole takes the whole coset     | x - 2*y; x^2 - 4*y^2 != 0              | COMPLEX  | o:0
          squares cannot cancel            | x^2 + y^4; z - 5                       | REAL     | c:1
          signs contradict in a product    | x^2*y^3 - 2; y^3*z^2 + 3*w^2; w - 1    | REAL     | o:0
          a real coset needs a sign        | x^2*y^3 + 2                            | REAL     | C:2
          a discriminant is negative       | x^2 + x*y + y^2                        | REAL     | o:0
          a quartic has no real root       | x^4 + x^3 + x^2 + x + 1                | REAL     | o:0
          a positive factor cancels        | x^3 + x - x^2*y - y                    | REAL     | G:2
          inequalities pinch               | x - y >= 0; y - x >= 0                 | REAL     | G:2
          an inequality holds throughout   | x - 2; x - 1 >= 0                      | REAL     | C:1
          an inequality fails throughout   | x - 2; 1 - x >= 0                      | REAL     | o:0
          a coset misses the orthant       | x*y + 3                                | POSITIVE | o:0
          one root of two is positive      | x^2 - x - 6                            | POSITIVE | C:1
          no root makes both positive      | x^2 - 7*x + 11; x + y - 2              | POSITIVE | o:0
          a saturated rate                 | x - 3*y - 3*x*y; y - 1; x + 1 != 0     | POSITIVE | o:0
          """)
  void provesWhatTheCheckerAccepts(String name, String system, Domain domain, String expected)
      throws Rejection {
    Knowledge known = settle(parse(system), domain);
    assertEquals(expected, verify(known, domain).toString(), name);
  }

  @Test
  void aCombinationOfRowsWithOneSignMakesItsTermsVanish() {
    // The sum of the first two is d + f*g.
    Knowledge known =
        settle(parse("a*b - c - d + e; c + 2*d - a*b - e + f*g; f - 1"), Domain.POSITIVE);
    assertEquals(Set.of(3, 6), known.vanishing(Domain.POSITIVE));
    assertEquals(Set.of(), known.vanishing(Domain.REAL));
  }

  @ParameterizedTest
  @EnumSource(names = {"REAL", "POSITIVE"})
  void aRealPointAtAPoleStillCounts(Domain domain) {
    // The complex lines x = +-iy are not in the pole, and they meet at the real points (0, 0, z).
    Knowledge known = settle(parse("x^2 + y^2; z - 1; x + y != 0"), domain);
    assertEquals(Set.of(0, 1), known.vanishing(domain));
    assertNotEquals(Optional.of(Shape.EMPTY), known.stratum(domain).map(Finding.Stratum::shape));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^2 + y^2 - 2",
        "x^2 - 3*x + 2",
        "x - 1 >= 0",
        "x - y; x - 1 >= 0",
        "x^3 - 6*x^2 + 9*x - 3"
      })
  void claimsNoShapeForWhatIsNoCoset(String system) {
    for (Domain domain : List.of(Domain.REAL, Domain.POSITIVE)) {
      assertEquals(
          Optional.empty(),
          settle(withFullPoint(system), domain, PointFinder.NONE).stratum(domain));
    }
  }

  @ParameterizedTest(name = "{0} over {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 - x - 1                       | POSITIVE
          x^2 - x*y - y^2                   | POSITIVE
          x^3 + x - 1; x*y + y - z          | REAL
          x^2 - 7*x + 11; x + y - 3         | POSITIVE
          x^2 - x - 1; y^2 + x*y - 3*y - x  | POSITIVE
          """)
  void oneIrrationalOrbitIsACoset(String system, Domain domain) {
    Finding.Stratum stratum =
        settle(withFullPoint(system), domain, PointFinder.NONE).stratum(domain).orElseThrow();
    assertEquals(Shape.COSET, stratum.shape());
    assertTrue(stratum.evidence().isCertified());
  }

  @Test
  void oneOrbitThroughThePointOfOnesIsAGroup() throws Rejection {
    // Beside x = y, the cubic has only the complex factor x^2 + x*y + 2*y^2.
    assertEquals(
        "G:2", verify(settle(parse("x^3 + x*y^2 - 2*y^3"), Domain.REAL), Domain.REAL).toString());
  }

  @Test
  void asksForPointsOnThePatternsThatItCannotClose() {
    // The four points have an irrational coordinate.
    PolynomialSystem system = parse("x*y; x^2 + y^2 - 2");
    Set<Set<Integer>> asked = new HashSet<>();
    PointFinder finder =
        zeros -> {
          asked.add(zeros);
          return Optional.empty();
        };
    settle(Knowledge.of(system, List.of()), Domain.REAL, finder);
    assertEquals(Set.of(Set.of(0), Set.of(1)), asked);
  }

  @Test
  void whatRestsOnAnUncertifiedFindingIsNotCertified() {
    PolynomialSystem system = parse("x^2 - 2*x*z + 2*z^2; y + x - 2");
    Finding given =
        new Finding.Vanishing(Domain.REAL, Set.of(0, 2), Evidence.proved("a sum of squares"));
    Knowledge known = settle(Knowledge.of(system, List.of(given)), Domain.REAL, PointFinder.NONE);
    assertEquals("c:1", known.verdict(Domain.REAL).orElseThrow().toString());
    assertFalse(known.stratum(Domain.REAL).orElseThrow().evidence().isCertified());
  }

  @Test
  void stopsWhenTheBudgetIsSpent() {
    Budget spent = Budget.of(Duration.ZERO);
    Query query = Query.of(parse("x^2 + y^2 - 3"), Domain.REAL);
    assertThrows(
        Budget.Exceeded.class,
        () -> Prover.settle(query, 0, spent, PointFinder.NONE, finding -> {}));
  }

  /** Every system that is given here has a positive point. */
  private static Knowledge withFullPoint(String text) {
    PolynomialSystem system = parse(text);
    Set<Integer> all = IntStream.range(0, system.size()).boxed().collect(Collectors.toSet());
    return Knowledge.of(
        system,
        List.of(
            new Finding.Kept(Domain.POSITIVE, all, List.of(), Evidence.proved("by inspection"))));
  }
}

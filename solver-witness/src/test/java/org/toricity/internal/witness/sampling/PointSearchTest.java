package org.toricity.internal.witness.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.witness.Systems;

class PointSearchTest {
  private static List<Finding> search(PolynomialSystem system, Domain domain) {
    List<Finding> findings = new ArrayList<>();
    PointSearch search =
        new PointSearch(
            Systems.fullStratum(system),
            List.of(domain),
            PointSearch.Goal.REFUTATION,
            new SplittableRandom(1),
            Budget.unlimited(),
            findings::add);
    search.drawGiven(40);
    search.drawDerived(40);
    return findings;
  }

  @ParameterizedTest
  @CsvSource({
    // Constants over 24 orders of magnitude, with a linear conservation law.
    "1000000000000*x*y - 1/1000000000000*z - w; -1000000000000*x*y + 1/1000000000000*z + w, POSITIVE",
    // The twisted cubic moved off the origin, whose three equations have rank two.
    "x*z + z - y^2; y*w - z^2; x*w + w - y*z, POSITIVE",
    // x -> y and back by Michaelis-Menten: one rate, over two different denominators.
    "x*y + 2*x - 3*y*x*z - 3*y*z; x + 1 != 0, POSITIVE",
    "x + y + z + 1; x*y - z^3, REAL",
    "x^4 + y^2 + 1; x*y*z - z - 1, COMPLEX",
    // Only tight inequalities hold.
    "x + y - 3 >= 0; -x - y + 3 >= 0, POSITIVE"
  })
  void pointsRefuteWhatIsNoCoset(String text, Domain domain) throws Rejection {
    PolynomialSystem system = Systems.parse(text);
    assertEquals('X', Systems.verified(system, domain, search(system, domain)).letter());
  }

  @ParameterizedTest
  @CsvSource({"x*z - y^2; y*w - z^2; x*w - y*z, REAL", "x^3 - 2*y^3, COMPLEX"})
  void aCosetHasPointsButNoRefutation(String text, Domain domain) {
    List<Finding> findings = search(Systems.parse(text), domain);
    assertFalse(findings.isEmpty());
    assertTrue(findings.stream().allMatch(Finding.Kept.class::isInstance));
  }

  @ParameterizedTest
  @CsvSource({
    "x^2 - 2; x^4 - 4 != 0",
    "x^2 - 2; x - 2 >= 0",
    // The equations agree to 30 digits, and have no common zero.
    "x^2 - 2; 1000000000000000000000000000000*x^3 - 2000000000000000000000000000001*x",
    // Both equations nearly hold as x grows without bound.
    "x*y - x - 1; y - 1"
  })
  void whatIsOnlyNearlyAPointIsNotReported(String text) {
    assertEquals(List.of(), search(Systems.parse(text), Domain.POSITIVE));
  }

  @Test
  void aSparsePointShowsAVariableKeptWhereNoPointIsFull() {
    PolynomialSystem system = Systems.parse("x*y; x^2 + y^2 + z^2 - 3; x*w - z*w");
    BoundaryPointSearch search =
        new BoundaryPointSearch(
            Systems.fullStratum(system),
            List.of(Domain.POSITIVE),
            new SplittableRandom(1),
            Budget.unlimited());
    for (int variable = 0; variable < system.size(); variable++) {
      int wanted = variable;
      Finding.Kept kept =
          Stream.generate(() -> search.seek(wanted))
              .limit(50)
              .flatMap(Optional::stream)
              .findFirst()
              .orElseThrow();
      assertTrue(kept.variables().contains(variable));
      assertFalse(kept.variables().containsAll(Set.of(1, 2)));
    }
  }
}

package org.toricity.internal.witness.counting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.interval.Box;
import org.toricity.internal.witness.Systems;
import org.toricity.internal.witness.elimination.Chart;
import org.toricity.internal.witness.elimination.Independence;
import org.toricity.internal.witness.elimination.Stratum;

class PointCountTest {
  private static String count(String text, Domain domain, boolean closed, boolean thorough) {
    Stratum stratum = Systems.fullStratum(Systems.parse(text));
    Budget budget = Budget.unlimited();
    Chart chart = Independence.linear(stratum, List.of(), budget);
    PointCount count = new PointCount(stratum, chart, domain, closed, thorough, budget);
    List<Box> points = new ArrayList<>();
    count.advance(1000, budget, part -> points.addAll(part.points()));
    return points.size() + " " + count.shape(true).map(Shape::name).orElse("open");
  }

  @ParameterizedTest
  @CsvSource({
    // The circle meets the hyperbola at (2, 1), (1, 2) and their negatives.
    "x^2 + y^2 - 5; x*y - 2, REAL, 4 open",
    "x^2 + y^2 - 5; x*y - 2, POSITIVE, 2 open",
    "x^2 + y^2 - 5; x*y - 2; x - y >= 0, POSITIVE, 1 COSET",
    "x^2 + y^2 - 3; x*y - 2, REAL, 0 EMPTY",
    // Both curves are increasing in one variable, and cross once.
    "x^3 + x + y^3 + y - 4; x^5 + x - y^5 - y, REAL, 1 GROUP",
    "x^4 + x^2 - 3, REAL, 2 COSET",
    "x^2 - 2; y^2 + y - x - 3, POSITIVE, 1 COSET",
    "x^2 - 2; y^2 + y - x - 3, REAL, 4 open",
    // A ray, which scaling makes a point.
    "x^3 + x*y^2 - 3*y^3, POSITIVE, 1 COSET",
    "x^2 - 3*x + 2; x - 1 != 0, POSITIVE, 1 COSET",
    "x + y - 3, POSITIVE, 0 open",
    // Scaling by -1 leaves this half line, so no point of it may be fixed at 1.
    "x - y; -x >= 0, REAL, 0 open",
    // Solving the first equation for y would lose the point (2, 3) beside (1, 1).
    "x*y - 2*y - x + 2; y - 2*x + 1, POSITIVE, 2 open"
  })
  void theCountIsRight(String text, Domain domain, String expected) {
    assertEquals(expected, count(text, domain, true, false));
    assertEquals(expected, count(text, domain, true, true));
  }

  @Test
  void aPoleThatVCanReachFromOutsideTheFaceStillCounts() {
    assertEquals("2 open", count("x^2 - 3*x + 2; x - 1 != 0", Domain.POSITIVE, false, true));
  }

  @Test
  void aRealPointThatIsOnlyALimitOfComplexOnesIsNotRuledOut() {
    // V is the two conjugate lines through (1, 2), where the denominator is zero.
    assertEquals("0 open", count("x^2 - 2*x + y^2 - 4*y + 5; x - 1 != 0", Domain.REAL, true, true));
  }
}

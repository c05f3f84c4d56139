package org.toricity.internal.groebner.cell;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toricity.internal.groebner.Examples.effort;
import static org.toricity.internal.groebner.Examples.parse;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Polynomial;
import org.toricity.internal.groebner.Examples;
import org.toricity.internal.groebner.ideal.Ideal;

class PlaneSectionsTest {
  @Test
  void threeSurfacesThatMeetInPointsHaveNoCurve() {
    assertTrue(areEmpty(parse("x*y + z^2 - 2; x^2*z + y - 3*x + 1; y^2 + x*z + 5*z - 7")));
  }

  @Test
  void aCurveOutsideTheTorusDoesNotCount() {
    assertTrue(areEmpty(parse("x*z + y^2 - 2*y; x^2 + y*z - 2*z; x*y + 3*x + y - 2")));
  }

  @Test
  void aFactorThatAllInitialFormsShareIsCancelled() {
    assertTrue(areEmpty(parse("x^2 - y^2 + x*z + 1; x^2 - x*y + y*z + 2; x*y - y^2 + x + z")));
  }

  @Test
  void aCurveIsNotMissedWhereItsSectionsGoToTheBoundary() {
    Polynomial x = parse("x").get(0).subtract(Polynomial.constant(PlaneSections.value(0)));
    Polynomial z = parse("z").get(0).subtract(Polynomial.constant(PlaneSections.value(2)));
    List<Polynomial> curve = List.of(x.multiply(z).subtract(Polynomial.ONE), parse("y - 1").get(0));
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      assertFalse(areEmpty(members(curve, random, 3)));
    }
  }

  @Test
  void whatIsProvedAgreesWithTheSaturatedIdeal() {
    Random random = new Random(2);
    int proved = 0;
    for (int trial = 0; trial < 150; trial++) {
      List<Polynomial> planted =
          Stream.generate(() -> Examples.random(random, 4, 3, 2, 2)).limit(2 + trial % 2).toList();
      List<Polynomial> equations = members(planted, random, 4);
      if (!equations.isEmpty() && areEmpty(equations)) {
        proved++;
        Ideal ideal = Ideal.saturated(equations, parse("x; y; z; w"), effort());
        assertTrue(ideal.isUnit() || ideal.codimension(effort()) > 2, equations::toString);
      }
    }
    assertTrue(proved > 20, "only " + proved + " were proved");
  }

  private static boolean areEmpty(List<Polynomial> equations) {
    return PlaneSections.areEmpty(equations, effort());
  }

  private static List<Polynomial> members(List<Polynomial> ideal, Random random, int variables) {
    return Stream.generate(
            () ->
                ideal.stream()
                    .map(member -> member.multiply(Examples.random(random, variables, 2, 1, 3)))
                    .reduce(Polynomial.ZERO, Polynomial::add))
        .limit(4)
        .filter(member -> !member.isZero())
        .toList();
  }
}

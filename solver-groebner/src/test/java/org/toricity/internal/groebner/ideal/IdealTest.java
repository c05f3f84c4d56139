package org.toricity.internal.groebner.ideal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.toricity.internal.groebner.Examples.effort;
import static org.toricity.internal.groebner.Examples.ideal;
import static org.toricity.internal.groebner.Examples.parse;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.groebner.Buchberger;
import org.toricity.internal.groebner.Examples;
import org.toricity.internal.groebner.f4.BlockOrder;

class IdealTest {
  @Test
  void eliminatingTheParameterOfACuspGivesItsEquation() {
    BitSet parameter = Polynomial.variable(2).variables();
    assertEquals(ideal("x^3 - y^2"), ideal("x - z^2; y - z^3").eliminate(parameter, effort()));
  }

  @Test
  void twoQuadricsSaturateToTheTwistedCubic() {
    assertEquals(
        ideal("x*z - y^2; y*w - z^2; x*w - y*z"),
        Ideal.saturated(parse("x*z - y^2; y*w - z^2"), parse("y"), effort()));
  }

  @Test
  void aPlaneAndALineIntersectInTheirProduct() {
    assertEquals(ideal("x*y; x*z"), ideal("x").intersect(ideal("y; z"), effort()));
  }

  @Test
  void saturationAgreesWithRabinowitschsTrick() {
    Random random = new Random(4);
    BitSet inverse = Polynomial.variable(3).variables();
    for (int trial = 0; trial < 60; trial++) {
      List<Polynomial> factors = parse(List.of("x", "x; z", "y - 1", "z; x + y").get(trial % 4));
      Polynomial first = Examples.random(random, 3, 2, 2, 2);
      Polynomial second = Examples.random(random, 3, 2, 2, 2).multiply(factors.get(0));
      Polynomial mixer = Examples.random(random, 3, 1, 1, 2);
      List<Polynomial> generators = List.of(first, second.add(first.multiply(mixer)));
      Polynomial inverted =
          Polynomials.product(factors).multiply(Polynomial.variable(3)).subtract(Polynomial.ONE);
      List<Polynomial> expected =
          new Buchberger(BlockOrder.eliminating(inverse))
              .basis(Generators.with(generators, inverted)).stream()
                  .filter(element -> element.degree(3) == 0)
                  .toList();
      assertEquals(
          expected,
          Ideal.saturated(generators, factors, effort()).basis(),
          generators + " by " + factors);
    }
  }
}

package org.toricity.internal.nativeqe.cad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.factor.FactorCache;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignSet;
import org.toricity.internal.nativeqe.point.Point;

/** Polynomials that vanish on whole lines, where McCallum's projection would not be sound. */
class NullificationTest {
  private static final List<String> NAMES = List.of("x", "y", "z", "w");

  private final Budget budget = Budget.of(Duration.ofMinutes(2));

  private static Polynomial p(String text) {
    return Polynomial.parse(text, NAMES);
  }

  private static BitSet only(int... variables) {
    BitSet set = new BitSet();
    Arrays.stream(variables).forEach(set::set);
    return set;
  }

  private static Order inOrder(Formula formula) {
    return new Order(
        formula, formula.freeVariables().stream().mapToObj(v -> only(v)).toArray(BitSet[]::new));
  }

  private List<Point> path(long... values) {
    List<Point> path = new ArrayList<>(List.of(Point.origin(budget)));
    for (int i = 0; i < values.length; i++) {
      path.add(path.get(i).with(i, Rational.of(values[i])));
    }
    return path;
  }

  @Test
  void theResidueIsTheFirstDerivativeThatSurvives() {
    Polynomial f = p("y*z^2 - 2*y + x*z");
    Order order = inOrder(SignSet.ZERO.atom(f));
    assertEquals(p("z^2 - 2"), order.residue(f, path(0, 0)));
    assertEquals(f, order.residue(f, path(1, 0)));
  }

  /** At x = y = 0 every z is a root, but on the rest of the line x = 0 none is. */
  @Test
  void aCurtainIsNotMissedWhenTheLeadingCoefficientVanishesAllAround() {
    Formula formula =
        Formulas.and(
            SignSet.ZERO.atom(p("x")),
            SignSet.ZERO.atom(p("x*z + y - 5")),
            SignSet.POSITIVE.atom(p("z - 7")));
    Point witness =
        new Covering(
                formula, inOrder(formula), new LazardProjection(new FactorCache(budget)), budget)
            .cover(path())
            .witness();
    assertNotNull(witness);
    assertEquals(0, witness.sign(p("y - 5")));
  }

  /** The only solutions lie over the irrational point at which the equation says nothing. */
  @Test
  void aCurtainOverAnIrrationalPointIsFound() {
    Polynomial equation = p("x^2 - 2").multiply(p("z^2")).add(p("y - x").multiply(p("w^2")));
    Formula formula =
        Formulas.and(
            SignSet.ZERO.atom(equation),
            SignSet.NON_NEGATIVE.atom(p("x^2 - 2")),
            SignSet.NON_NEGATIVE.atom(p("y - x")),
            SignSet.POSITIVE.atom(p("z*w - 1")));
    Point witness =
        new Covering(
                formula, inOrder(formula), new LazardProjection(new FactorCache(budget)), budget)
            .cover(path())
            .witness();
    assertNotNull(witness);
    assertEquals(List.of(0, 0), List.of(witness.sign(p("x^2 - 2")), witness.sign(p("y - x"))));
  }

  /** The discriminant x z + y vanishes on the line over the origin, and is projected further. */
  @Test
  void eliminationIsRightOnAndAroundANullifiedProjectionFactor() {
    Formula formula =
        Formulas.and(SignSet.ZERO.atom(p("w^2 - x*z - y")), SignSet.POSITIVE.atom(p("z - 1")));
    Formula result =
        Decomposition.eliminate(
            formula,
            only(0, 1),
            Formula.TRUE,
            new LazardProjection(new FactorCache(budget)),
            budget);
    for (int x = -2; x <= 2; x++) {
      for (int y = -2; y <= 2; y++) {
        assertEquals(
            x > 0 || x + y > 0 || (x == 0 && y == 0),
            path(x, y).get(2).satisfies(result),
            x + ", " + y);
      }
    }
  }
}

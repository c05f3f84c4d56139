package org.toricity.internal.witness.branchandprune;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.interval.Box;
import org.toricity.internal.witness.Systems;

class SweepTest {
  private static Sweep.State sweep(PolynomialSystem system, Optional<Box> known) {
    Budget budget = Budget.unlimited();
    return new Sweep(Systems.fullStratum(system), system.equations(), known, budget)
        .advance(budget, suspect -> {});
  }

  private static Optional<Box> at(Rational... coordinates) {
    return Optional.of(new Box(Stream.of(coordinates).map(x -> Ball.of(x, 96)).toList(), 96));
  }

  @Test
  void aBindingReactionWithInflowAndDecayHasOnePoint() {
    // x + y <-> z: z = 2xy and x = y = 3 - z leave 2x^2 + x = 3.
    PolynomialSystem system =
        Systems.parse("3 - x - 2000*x*y + 999*z; 3 - y - 2000*x*y + 999*z; 2000*x*y - 1000*z");
    assertEquals(Sweep.State.SWEPT, sweep(system, at(Rational.ONE, Rational.ONE, Rational.of(2))));
    assertEquals(Sweep.State.FAILED, sweep(system, Optional.empty()));
  }

  @Test
  void aCircleThatMissesAHyperbolaHasNoPoint() {
    assertEquals(
        Sweep.State.SWEPT, sweep(Systems.parse("x^2 + y^2 - 3; x*y - 2"), Optional.empty()));
  }

  /** Below the threshold of an epidemic: s would be 3/2, but is at most 1. */
  @Test
  void aSteadyStateOnTheBoundaryDoesNotHideThatThereIsNoOther() {
    PolynomialSystem system = Systems.parse("1 - s - s*i - s*v; s*i + s*v - 3*i; i - v");
    assertEquals(Sweep.State.SWEPT, sweep(system, Optional.empty()));
  }

  @Test
  void aPointDeepInACornerIsNotSweptAway() {
    // It lies at x = 2y = 2e-50, z = 1/y.
    PolynomialSystem system =
        Systems.parse("x - 2*y; x + y - 3" + "0".repeat(50) + "*y^2; y*z - 1");
    assertEquals(Sweep.State.FAILED, sweep(system, Optional.empty()));
  }

  @Test
  void anExchangeCancelsInTheSumOfTwoRationalRates() {
    // x' = 3 - 2x/(x + 1) + y/(y + 2) and y' = 2x/(x + 1) - y/(y + 2) - 5y.
    PolynomialSystem system =
        Systems.parse(
            "2*x*y + 2*x + 4*y + 6; -5*x*y^2 - 9*x*y - 5*y^2 + 4*x - 11*y; x*y + 2*x + y + 2 != 0; 5*y - 3");
    List<Polynomial> rows =
        FluxBalances.of(
            system.equations().subList(0, 2), system.denominators(), Budget.unlimited());
    assertTrue(rows.contains(system.equations().get(2)), rows::toString);
  }

  @Test
  void narrowingKeepsAZeroWhateverTheCell() {
    Random random = new Random(2);
    int narrowed = 0;
    for (int run = 0; run < 3000; run++) {
      int[] powers = random.ints(3, -12, 13).toArray();
      IntFunction<Rational> zero =
          j -> Rational.of(2).pow(powers[j] * (1 + Math.abs(powers[0]) / 4));
      Polynomial f = Polynomial.ZERO;
      for (int k = 0; k < 6; k++) {
        f =
            f.add(
                Polynomial.of(
                    Rational.of(random.nextInt(-9, 10)),
                    Monomial.ofExponents(random.ints(3, 0, 3).toArray())));
      }
      f = f.subtract(Polynomial.constant(f.evaluate(zero)));
      IntervalBox cell = IntervalBox.orthant(3, 1e20);
      for (int j = 0; j < 3; j++) {
        double x = zero.apply(j).doubleValue();
        cell.meet(j, x / slack(random), x * slack(random));
      }
      IntervalBox before = cell.copy();
      Optional<Constraint> constraint = f.isZero() ? Optional.empty() : Constraint.of(f);
      assertTrue(constraint.map(c -> c.narrow(cell)).orElse(true), f::toString);
      for (int j = 0; j < 3; j++) {
        double x = zero.apply(j).doubleValue();
        assertTrue(cell.lower[j] <= x && x <= cell.upper[j], f::toString);
      }
      narrowed += cell.contains(before) ? 0 : 1;
    }
    assertTrue(narrowed > 1000, "narrowed " + narrowed);
  }

  private static double slack(Random random) {
    return List.of(1.0, 1.001, 3.0, 1e4, Double.POSITIVE_INFINITY).get(random.nextInt(5));
  }

  /** The second point may be close to the first, far from it, or beyond the range of the cells. */
  @Test
  void aPlantedSecondPointIsNeverSweptAway() {
    Random random = new Random(1);
    for (int run = 0; run < 150; run++) {
      Rational[] first = new Rational[3];
      Rational[] second = new Rational[3];
      int spread = List.of(-12, -5, -1, 1, 4, 50).get(run % 6);
      for (int j = 0; j < first.length; j++) {
        first[j] = Rational.of(1 + random.nextInt(99), 1 + random.nextInt(99));
        Rational factor = Rational.of(1 + random.nextInt(9)).multiply(Rational.of(10).pow(spread));
        second[j] = first[j].multiply(factor.add(Rational.ONE).pow(random.nextBoolean() ? 1 : -1));
      }
      List<Polynomial> equations = new ArrayList<>();
      for (int j = 0; j < first.length; j++) {
        equations.add(through(first, second, j, random));
      }
      PolynomialSystem system = PolynomialSystem.of(List.of("x", "y", "z"), equations);
      Budget pause = Budget.of(Duration.ofMillis(20));
      Sweep sweep =
          new Sweep(Systems.fullStratum(system), equations, at(first), Budget.unlimited());
      assertNotEquals(Sweep.State.SWEPT, sweep.advance(pause, suspect -> {}), equations::toString);
    }
  }

  /** Returns a random polynomial, with a multiple of one variable and a constant to fit. */
  private static Polynomial through(Rational[] a, Rational[] b, int variable, Random random) {
    Polynomial f = Polynomial.ZERO;
    for (int k = 0; k < 2; k++) {
      Monomial monomial =
          Monomial.ofExponents(random.nextInt(3), random.nextInt(2), 1 + random.nextInt(2))
              .multiply(Monomial.of(variable, 1));
      f = f.add(Polynomial.of(Rational.of(1 + random.nextInt(9)), monomial));
    }
    Rational slope =
        f.evaluate(j -> a[j])
            .subtract(f.evaluate(j -> b[j]))
            .divide(a[variable].subtract(b[variable]));
    Polynomial level = f.subtract(Polynomial.variable(variable).multiply(slope));
    return level.subtract(Polynomial.constant(level.evaluate(j -> a[j])));
  }
}

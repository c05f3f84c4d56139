package org.toricity.internal.certificate.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.toricity.api.Balance;
import org.toricity.api.Domain;
import org.toricity.api.FluxBuilder;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.interval.BoxValues;
import org.toricity.internal.certificate.interval.Interval;
import org.toricity.internal.certificate.interval.Jet;
import org.toricity.internal.certificate.interval.Series;

/** No bound may lose a zero that is planted in a cell. */
class CellValuesTest {
  private static final List<Operator> UNARY =
      List.of(
          Operator.EXP,
          Operator.LN,
          Operator.SIN,
          Operator.COS,
          Operator.ARCTAN,
          Operator.ABS,
          Operator.FLOOR);

  private static int expression(
      FluxBuilder graph, Random random, IntUnaryOperator leaves, int depth) {
    if (depth == 0) {
      return random.nextInt(3) > 0
          ? leaves.applyAsInt(random.nextInt(2))
          : graph.number(Rational.of(random.nextInt(9) - 3, 2));
    }
    int a = expression(graph, random, leaves, depth - 1);
    int b = expression(graph, random, leaves, random.nextInt(depth));
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> graph.sum(List.of(a, b));
      case 3, 4 -> graph.product(List.of(a, b));
      case 5, 6 ->
          graph.product(
              List.of(b, graph.power(a, random.nextBoolean() ? -1 : random.nextInt(6) - 3)));
      case 7 -> graph.root(a, 2 + random.nextInt(2));
      case 8 -> graph.apply(Operator.REAL_POWER, a, b);
      case 9 -> graph.apply(random.nextBoolean() ? Operator.MIN : Operator.MAX, a, b);
      case 10 -> graph.apply(Operator.CASES, a, b, a, leaves.applyAsInt(0));
      default -> graph.apply(UNARY.get(random.nextInt(UNARY.size())), a);
    };
  }

  /** Returns two rows of the form g(x) - g(point). */
  private static FluxSystem planted(long seed, List<Rational> point) {
    FluxBuilder graph = new FluxBuilder();
    for (long row = 2 * seed; row < 2 * seed + 2; row++) {
      int varying = graph.addFlux(expression(graph, new Random(row * 7919), graph::variable, 3));
      int fixed =
          graph.addFlux(
              expression(graph, new Random(row * 7919), x -> graph.number(point.get(x)), 3));
      graph.addBalance(
          new Balance(
              OptionalInt.empty(), Map.of(varying, Rational.ONE, fixed, Rational.ONE.negate())));
    }
    return graph.build(List.of("x", "y"));
  }

  private static LogCell around(List<Rational> point, Random random) {
    LogCell cell = LogCell.of(2, Domain.REAL, Set.of(), Set.of());
    double width = Math.pow(10, 1 - random.nextInt(4));
    for (int x = 0; x < 2; x++) {
      double logarithm = Math.log(point.get(x).abs().doubleValue());
      cell =
          random.nextInt(6) == 0 ? cell : cell.withSigns(x, SignAnalysis.of(point.get(x).signum()));
      cell =
          random.nextInt(5) == 0 || point.get(x).isZero()
              ? cell
              : cell.part(x, logarithm - width * random.nextDouble(), false);
      cell =
          random.nextInt(5) == 0 || cell.side(x).signs() == SignAnalysis.ZERO
              ? cell
              : cell.part(x, Math.max(logarithm, -3) + width * random.nextDouble(), true);
    }
    return cell;
  }

  @Test
  void plantedZeroIsNeverLost() {
    Random random = new Random(1);
    int narrowed = 0;
    for (int seed = 0; seed < 2500; seed++) {
      List<Rational> point =
          List.of(Rational.of(random.nextInt(30) - 6, 4), Rational.of(random.nextInt(30) - 6, 4));
      FluxSystem system = planted(seed, point);
      BoxValues exact = new BoxValues(system, x -> Jet.constant(Interval.of(point.get(x))));
      if (system.balances().stream().allMatch(row -> exact.row(row).isPresent())) {
        LogCell cell = around(point, random);
        SweepRules rules = new SweepRules(system, cell, Optional.empty());
        for (Row row : Row.all(system)) {
          assertFalse(rules.values().excludes(cell, row), "seed " + seed);
        }
        LogCell left = rules.newton(cell).orElseThrow();
        for (int x = 0; x < 2; x++) {
          double logarithm = Math.log(point.get(x).abs().doubleValue());
          assertTrue(
              left.side(x).logarithm().lower() <= logarithm
                  && logarithm <= left.side(x).logarithm().upper(),
              "seed " + seed);
        }
        narrowed += left.side(0).equals(cell.side(0)) ? 0 : 1;
      }
    }
    assertTrue(narrowed > 20, "Newton's method narrowed " + narrowed);
  }

  @Test
  void exponentialsEncloseThoseOfTheSeries() {
    Random random = new Random(2);
    for (int i = 0; i < 500; i++) {
      double x = random.nextGaussian() * Math.pow(10, 2 - random.nextInt(6));
      Range exp = Range.of(Series.exp(Interval.of(new BigDecimal(x))));
      Range ln = Range.of(Series.ln(Interval.of(new BigDecimal(exp.lower()))));
      assertEquals(exp, exp.meet(Range.of(x).exp()));
      assertEquals(ln, ln.meet(Range.of(exp.lower()).ln()));
    }
  }
}

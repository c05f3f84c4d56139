package org.toricity.internal.certificate.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Balance;
import org.toricity.api.Domain;
import org.toricity.api.FluxBuilder;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.flux.Combination;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.interval.BoxValues;
import org.toricity.internal.certificate.interval.Interval;
import org.toricity.internal.certificate.interval.Jet;
import org.toricity.internal.certificate.interval.Series;

/** No bound may lose a zero that is planted in a cell. */
class SweepRulesTest {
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

  private static RowGraph rows(FluxSystem system, Set<Integer> zeros, boolean strict) {
    List<Combination> balances =
        IntStream.range(0, system.balances().size())
            .mapToObj(row -> new Combination(Map.of(row, Rational.ONE)))
            .toList();
    return new RowGraph(
        system, new SignAnalysis(system, Domain.REAL, zeros, strict), balances, List.of());
  }

  private static FluxSystem oneRow(ToIntFunction<FluxBuilder> row, String... variables) {
    FluxBuilder graph = new FluxBuilder();
    graph.addBalance(
        new Balance(
            OptionalInt.empty(), Map.of(graph.addFlux(row.applyAsInt(graph)), Rational.ONE)));
    return graph.build(List.of(variables));
  }

  /** Returns a sum of quotients of sums of monomials, as rate laws are. */
  private static int rate(FluxBuilder graph, Random random, IntUnaryOperator leaves) {
    IntSupplier monomial =
        () ->
            graph.product(
                List.of(
                    graph.number(Rational.of(random.nextInt(8) == 0 ? -1 : 1 + random.nextInt(4))),
                    graph.power(leaves.applyAsInt(0), random.nextInt(3)),
                    graph.power(leaves.applyAsInt(1), random.nextInt(3))));
    IntSupplier sum =
        () -> graph.sum(IntStream.generate(monomial).limit(1 + random.nextInt(2)).boxed().toList());
    return graph.product(
        List.of(
            sum.getAsInt(),
            graph.power(graph.sum(List.of(graph.number(Rational.of(1, 7)), sum.getAsInt())), -1)));
  }

  @Test
  void plantedZeroOfRationalRatesIsNeverLost() {
    Random random = new Random(3);
    int excluded = 0;
    for (int seed = 0; seed < 1500; seed++) {
      List<Rational> point =
          List.of(Rational.of(1 + random.nextInt(30), 4), Rational.of(random.nextInt(30) - 3, 4));
      FluxBuilder graph = new FluxBuilder();
      Map<Integer, Rational> row = new HashMap<>();
      for (int k = 0; k < 3; k++) {
        Rational sign = Rational.of(k == 0 ? -1 : 1);
        row.put(
            graph.addFlux(rate(graph, new Random(7919L * seed + 31L * k), graph::variable)), sign);
        row.put(
            graph.addFlux(
                rate(graph, new Random(7919L * seed + 31L * k), x -> graph.number(point.get(x)))),
            sign.negate());
      }
      graph.addBalance(new Balance(OptionalInt.empty(), row));
      RowGraph rows = rows(graph.build(List.of("x", "y")), Set.of(), false);
      LogCell cell = around(point, random);
      SweepRules rules = new SweepRules(rows, cell, Optional.empty());
      for (int node : rows.rows()) {
        assertFalse(rules.excludes(cell, node), "seed " + seed);
        excluded +=
            rules.excludes(around(List.of(point.get(1), point.get(0)), random), node) ? 1 : 0;
      }
    }
    assertTrue(excluded > 500, "of the cells elsewhere, " + excluded + " were excluded");
  }

  /** The zeros of (x - y^2 z)/y have the limits (0, 0, z), at which the row itself has no value. */
  @Test
  void limitAtAPoleIsNotLost() {
    FluxSystem system =
        oneRow(
            graph ->
                graph.product(
                    List.of(
                        graph.polynomial(
                            Polynomial.variable(0)
                                .subtract(
                                    Polynomial.variable(1)
                                        .pow(2)
                                        .multiply(Polynomial.variable(2)))),
                        graph.power(graph.variable(1), -1))),
            "x",
            "y",
            "z");
    RowGraph rows = rows(system, Set.of(1), false);
    LogCell axis = LogCell.of(3, Domain.REAL, Set.of(0, 1), Set.of(2));
    LogCell plane = LogCell.of(3, Domain.POSITIVE, Set.of(1), Set.of(0));
    SweepRules rules = new SweepRules(rows, axis, Optional.empty());
    assertEquals(
        List.of(false, false), rows.rows().stream().map(row -> rules.excludes(axis, row)).toList());
    assertEquals(
        List.of(false, true), rows.rows().stream().map(row -> rules.excludes(plane, row)).toList());
  }

  /** Term by term, x/(1 + x) could be anything between 1/100 and 50 there. */
  @Test
  void saturatingRateIsBoundedByItsValuesAtTheEnds() {
    FluxSystem system =
        oneRow(
            graph ->
                graph.sum(
                    List.of(
                        graph.number(Rational.of(-2, 5)),
                        graph.product(
                            List.of(
                                graph.variable(0),
                                graph.power(
                                    graph.sum(
                                        List.of(graph.number(Rational.ONE), graph.variable(0))),
                                    -1))))),
            "x");
    LogCell cell =
        LogCell.of(1, Domain.POSITIVE, Set.of(), Set.of(0))
            .part(0, 0, false)
            .part(0, Math.log(99), true);
    RowGraph rows = rows(system, Set.of(), true);
    assertTrue(
        new SweepRules(rows, cell, Optional.empty()).monotone().excludes(cell, rows.rows().get(0)));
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
        RowGraph graph = rows(system, Set.of(), false);
        SweepRules rules = new SweepRules(graph, cell, Optional.empty());
        for (int row : graph.rows()) {
          assertFalse(rules.excludes(cell, row), "seed " + seed);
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

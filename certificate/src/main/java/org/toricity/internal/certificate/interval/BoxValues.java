package org.toricity.internal.certificate.interval;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Balance;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.json.WorkLimits;

/**
 * The jets of a graph's nodes on a narrow box. A node gets one only if it has a value on the whole
 * box and is smooth there, so the box must lie strictly inside one branch of each switch that
 * varies.
 */
public final class BoxValues {
  private final FluxSystem system;
  private final IntFunction<Jet> variables;
  private final List<Optional<Jet>> jets = new ArrayList<>();

  public BoxValues(FluxSystem system, IntFunction<Jet> variables) {
    this(system, variables, node -> true);
  }

  private BoxValues(FluxSystem system, IntFunction<Jet> variables, IntPredicate wanted) {
    this.system = system;
    this.variables = variables;
    for (FluxNode node : system.nodes()) {
      WorkLimits.checkTime();
      try {
        jets.add(wanted.test(jets.size()) ? Optional.of(evaluate(node)) : Optional.empty());
      } catch (ArithmeticException unknown) {
        jets.add(Optional.empty());
      }
    }
  }

  /** Returns the values of the nodes in which no variable occurs. */
  public static BoxValues ofConstants(FluxSystem system) {
    return new BoxValues(system, variable -> Jet.constant(Interval.ZERO), system::isConstant);
  }

  public Optional<Jet> node(int position) {
    return jets.get(position);
  }

  public Optional<Jet> flux(int column) {
    return node(system.fluxes().get(column));
  }

  public Optional<Jet> row(Balance row) {
    List<Jet> fluxes =
        row.coefficients().keySet().stream().flatMap(column -> flux(column).stream()).toList();
    List<Interval> weights = row.coefficients().values().stream().map(Interval::of).toList();
    return fluxes.size() == weights.size()
        ? Optional.of(Jet.sum(fluxes, weights::get))
        : Optional.empty();
  }

  private Jet operand(FluxNode node, int index) {
    return jets.get(node.operand(index)).orElseThrow(BoxValues::unknown);
  }

  private Jet evaluate(FluxNode node) {
    Stream<Jet> operands =
        IntStream.range(0, node.operands().size()).mapToObj(i -> operand(node, i));
    return switch (node.operator()) {
      case NUMBER -> Jet.constant(Interval.of(node.number()));
      case VARIABLE -> variables.apply(node.parameter());
      case PI -> Jet.constant(Series.pi());
      case SUM -> Jet.sum(operands.toList(), i -> Interval.ONE);
      case PRODUCT -> operands.reduce(Jet::multiply).orElseThrow();
      case REAL_POWER -> realPower(operand(node, 0), operand(node, 1));
      case MIN, MAX -> {
        int order = sign(Jet.sum(operands.toList(), i -> Interval.of(1 - 2L * i)));
        yield operand(node, (order < 0) == (node.operator() == Operator.MIN) ? 0 : 1);
      }
      case CASES -> operand(node, 2 + sign(operand(node, 0)));
      case UNDEFINED -> throw unknown();
      default -> unary(node, operand(node, 0));
    };
  }

  private static Jet unary(FluxNode node, Jet x) {
    Interval value = x.value();
    int order = node.parameter();
    return switch (node.operator()) {
      case POWER ->
          x.map(value.power(order), () -> value.power(order - 1).multiply(Interval.of(order)));
      case ROOT ->
          sign(x) < 0 && order % 2 == 1
              ? unary(node, x.negate()).negate()
              : realPower(x, Jet.constant(Interval.of(Rational.of(1, order))));
      case EXP -> exp(x);
      case LN -> ln(x);
      case SIN -> x.map(Series.sin(value), () -> Series.cos(value));
      case COS -> x.map(Series.cos(value), () -> Series.sin(value).negate());
      case ARCTAN -> x.map(Series.arctan(value), () -> value.power(2).add(Interval.ONE).inverse());
      case ABS -> sign(x) < 0 ? x.negate() : x;
      case FLOOR -> Jet.constant(Interval.of(floor(value)));
      default -> throw unknown();
    };
  }

  private static Jet realPower(Jet base, Jet exponent) {
    if (base.isZero() && sign(exponent) >= 0) {
      return Jet.constant(exponent.isZero() ? Interval.ONE : Interval.ZERO);
    }
    return exponent.value().equals(Interval.ONE) ? base : exp(ln(base).multiply(exponent));
  }

  private static Jet exp(Jet x) {
    Interval image = Series.exp(x.value());
    return x.map(image, () -> image);
  }

  private static Jet ln(Jet x) {
    return x.map(Series.ln(x.value()), x.value()::inverse);
  }

  private static BigDecimal floor(Interval x) {
    if (Math.abs(x.lower().scale()) > 1000 || Math.abs(x.upper().scale()) > 1000) {
      throw unknown();
    }
    BigDecimal floor = x.lower().setScale(0, RoundingMode.FLOOR);
    if (floor.compareTo(x.upper().setScale(0, RoundingMode.FLOOR)) != 0) {
      throw unknown();
    }
    return floor;
  }

  /** Returns the one sign that a function has on the box. */
  private static int sign(Jet x) {
    if (x.value().sign() == 0 && !x.isZero()) {
      throw unknown();
    }
    return x.value().sign();
  }

  private static ArithmeticException unknown() {
    return new ArithmeticException("no smooth value is known");
  }
}

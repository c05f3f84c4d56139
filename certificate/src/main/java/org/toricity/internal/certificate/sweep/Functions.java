package org.toricity.internal.certificate.sweep;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.toricity.api.FluxNode.Operator;
import org.toricity.internal.certificate.interval.Interval;
import org.toricity.internal.certificate.interval.Series;

/** The ranges of the functions that have a value everywhere, other than sums, products and exp. */
final class Functions {
  private static final Range UNIT = new Range(-1, 1);

  /** Beyond this, an argument is out of the reach of {@link Series}. */
  private static final double LARGEST = 1e6;

  private Functions() {}

  static Range range(Operator operator, List<Range> operands) {
    Range x = operands.isEmpty() ? Range.ZERO : operands.get(0);
    return switch (operator) {
      case PI -> Range.of(Series.pi());
      case ABS -> x.abs();
      case MAX -> x.max(operands.get(1));
      case MIN -> x.negate().max(operands.get(1).negate()).negate();
      case FLOOR -> new Range(Math.floor(x.lower()), Math.floor(x.upper()));
      case SIN -> gentle(x, Series::sin).meet(UNIT);
      case COS -> gentle(x, Series::cos).meet(UNIT);
      case ARCTAN -> new Range(arctanBelow(x.lower()), -arctanBelow(-x.upper()));
      default -> Range.ALL;
    };
  }

  static Range oddRoot(Range x, int degree) {
    double size = x.abs().ln().multiply(Range.of(degree).inverse()).exp().upper();
    return x.upper() < 0
        ? x.abs().ln().multiply(Range.of(degree).inverse()).exp().negate()
        : new Range(-size, size);
  }

  /** Bounds a function whose slope is at most 1 in size. */
  private static Range gentle(Range x, UnaryOperator<Interval> function) {
    if (x.magnitude() > LARGEST || x.width() > 4) {
      return Range.ALL;
    }
    double middle = (x.lower() + x.upper()) / 2;
    return at(middle, function).add(x.subtract(Range.of(middle)).multiply(UNIT));
  }

  private static double arctanBelow(double x) {
    return x < -LARGEST ? -1.5708 : at(Math.min(x, LARGEST), Series::arctan).lower();
  }

  private static Range at(double x, UnaryOperator<Interval> function) {
    return Range.of(function.apply(Interval.of(new BigDecimal(x))));
  }

  /**
   * Returns the slopes by one operand of a function with one or two, between any points of their
   * ranges.
   */
  static Range slope(Operator operator, int operand, Range x, Range y) {
    return switch (operator) {
      case SIN -> range(Operator.COS, List.of(x));
      case COS -> range(Operator.SIN, List.of(x)).negate();
      case ARCTAN -> x.power(2).add(Range.ONE).inverse();
      case ABS -> x.sign() == 0 ? UNIT : Range.of(x.sign());
      case MIN, MAX -> {
        int sign = x.subtract(y).sign();
        boolean first = (sign > 0) == (operator == Operator.MAX);
        yield sign == 0 ? new Range(0, 1) : first == (operand == 0) ? Range.ONE : Range.ZERO;
      }
      case FLOOR -> Math.floor(x.lower()) == Math.floor(x.upper()) ? Range.ZERO : Range.ALL;
      default -> Range.ALL;
    };
  }
}

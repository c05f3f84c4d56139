package org.toricity.internal.certificate.sweep;

import java.math.BigDecimal;
import org.toricity.internal.certificate.interval.Interval;

/**
 * The real numbers between two doubles, which may be infinite. Each operation rounds outwards, and
 * keeps a bound of zero. Wide sets need speed more than digits, which sets this apart from {@link
 * Interval}.
 */
public record Range(double lower, double upper) {
  static final double INFINITY = Double.POSITIVE_INFINITY;
  static final Range ZERO = of(0);
  static final Range ONE = of(1);
  static final Range ALL = new Range(-INFINITY, INFINITY);
  static final Range NON_NEGATIVE = new Range(0, INFINITY);

  static Range of(double value) {
    return new Range(value, value);
  }

  static Range of(Interval interval) {
    return new Range(below(interval.lower()), -below(interval.upper().negate()));
  }

  private static double below(BigDecimal value) {
    double bound = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value.doubleValue()));
    while (bound > -INFINITY && new BigDecimal(bound).compareTo(value) > 0) {
      bound = Math.nextDown(bound);
    }
    return bound;
  }

  /** Returns the sign that all these numbers have, or 0 if one is zero. */
  int sign() {
    return lower > 0 ? 1 : upper < 0 ? -1 : 0;
  }

  boolean isZero() {
    return lower == 0 && upper == 0;
  }

  boolean isEmpty() {
    return lower > upper;
  }

  public double width() {
    return upper - lower;
  }

  public double magnitude() {
    return Math.max(-lower, upper);
  }

  Range abs() {
    return new Range(Math.max(0, Math.max(lower, -upper)), magnitude());
  }

  Range hull(Range other) {
    return new Range(Math.min(lower, other.lower), Math.max(upper, other.upper));
  }

  Range meet(Range other) {
    return new Range(Math.max(lower, other.lower), Math.min(upper, other.upper));
  }

  Range max(Range other) {
    return new Range(Math.max(lower, other.lower), Math.max(upper, other.upper));
  }

  Range negate() {
    return new Range(-upper, -lower);
  }

  Range add(Range other) {
    return isZero()
        ? other
        : new Range(sumBelow(lower, other.lower), -sumBelow(-upper, -other.upper));
  }

  Range subtract(Range other) {
    return add(other.negate());
  }

  Range multiply(Range other) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    if (lower == -1 && upper == -1) {
      return other.negate();
    }
    if (lower >= 0) {
      return new Range(
          productBelow(other.lower < 0 ? upper : lower, other.lower),
          -productBelow(other.upper < 0 ? lower : upper, -other.upper));
    }
    return upper <= 0
        ? negate().multiply(other).negate()
        : new Range(lower, 0).multiply(other).hull(new Range(0, upper).multiply(other));
  }

  /** Returns the reciprocals of the numbers other than zero. */
  Range inverse() {
    if (lower < 0) {
      return upper > 0 ? ALL : negate().inverse().negate();
    }
    return upper == 0
        ? ALL
        : new Range(
            Math.max(0, Math.nextDown(1 / upper)), lower == 0 ? INFINITY : Math.nextUp(1 / lower));
  }

  /** Returns a/(a + b) for a positive a in this range and a b that is not negative. */
  Range shareBeside(Range others) {
    return new Range(
        shareBelow(lower, others.upper),
        Math.min(1, Math.nextUp(1 / sumBelow(1, quotientBelow(others.lower, upper)))));
  }

  private static double shareBelow(double a, double b) {
    return b == 0 ? 1 : quotientBelow(a, -sumBelow(-a, -b));
  }

  private static double quotientBelow(double a, double b) {
    return a == 0 || b == INFINITY ? 0 : Math.max(0, Math.nextDown(a / b));
  }

  Range power(int exponent) {
    if (exponent < 0) {
      return power(-exponent).inverse();
    }
    if (exponent <= 1) {
      return exponent == 0 ? ONE : this;
    }
    Range half = abs().power(exponent / 2);
    return half.multiply(half).multiply(power(exponent % 2));
  }

  Range exp() {
    return new Range(Exponential.exp(lower, -1), Exponential.exp(upper, 1));
  }

  /** Returns the logarithms of the positive numbers. */
  Range ln() {
    return new Range(Exponential.ln(lower, -1), Exponential.ln(upper, 1));
  }

  private boolean isOne() {
    return lower == 1 && upper == 1;
  }

  /** A sum is exact if taking away either summand gives the other. */
  static double sumBelow(double a, double b) {
    double sum = a + b;
    return sum - a == b && sum - b == a ? sum : Math.nextDown(sum);
  }

  private static double productBelow(double a, double b) {
    return a == 0 || b == 0
        ? 0
        : (a > 0) == (b > 0) ? Math.max(0, Math.nextDown(a * b)) : Math.nextDown(a * b);
  }
}

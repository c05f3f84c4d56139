package org.toricity.internal.certificate.interval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.toricity.api.Rational;

/** The real numbers between two decimals. Each operation rounds outwards. */
public record Interval(BigDecimal lower, BigDecimal upper) {
  public static final int DIGITS = 40;
  public static final Interval ZERO = of(BigDecimal.ZERO);
  public static final Interval ONE = of(BigDecimal.ONE);

  private static final MathContext DOWN = new MathContext(DIGITS, RoundingMode.FLOOR);
  private static final MathContext UP = new MathContext(DIGITS, RoundingMode.CEILING);

  public static Interval of(BigDecimal value) {
    return new Interval(value, value);
  }

  public static Interval of(long value) {
    return of(BigDecimal.valueOf(value));
  }

  public static Interval of(Rational value) {
    BigDecimal above = new BigDecimal(value.numerator());
    if (value.isInteger()) {
      return of(above);
    }
    BigDecimal below = new BigDecimal(value.denominator());
    return new Interval(
        above.divide(below, DOWN).stripTrailingZeros(),
        above.divide(below, UP).stripTrailingZeros());
  }

  /** Returns the numbers whose size is at most that of some number here. */
  public Interval symmetric() {
    return new Interval(magnitude().negate(), magnitude());
  }

  public Interval hull(Interval other) {
    return new Interval(lower.min(other.lower), upper.max(other.upper));
  }

  public BigDecimal magnitude() {
    return lower.abs().max(upper.abs());
  }

  /** Returns the sign that all these numbers have, or 0 if one is zero. */
  public int sign() {
    return lower.signum() == upper.signum() ? lower.signum() : 0;
  }

  /** Returns whether there is no number but 0. */
  public boolean isZero() {
    return lower.signum() == 0 && upper.signum() == 0;
  }

  public Interval negate() {
    return new Interval(upper.negate(), lower.negate());
  }

  public Interval add(Interval other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return new Interval(lower.add(other.lower, DOWN), upper.add(other.upper, UP));
  }

  public Interval subtract(Interval other) {
    return add(other.negate());
  }

  public Interval multiply(Interval other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    if (equals(ONE) || other.equals(ONE)) {
      return equals(ONE) ? other : this;
    }
    if (upper.signum() <= 0) {
      return negate().multiply(other).negate();
    }
    if (lower.signum() >= 0) {
      return new Interval(
          other.lower.multiply(other.lower.signum() < 0 ? upper : lower, DOWN),
          other.upper.multiply(other.upper.signum() < 0 ? lower : upper, UP));
    }
    return new Interval(lower, BigDecimal.ZERO)
        .multiply(other)
        .hull(new Interval(BigDecimal.ZERO, upper).multiply(other));
  }

  /** Returns the reciprocals; an interval that holds zero is an {@link ArithmeticException}. */
  public Interval inverse() {
    if (sign() == 0) {
      throw new ArithmeticException("a divisor may be zero");
    }
    return new Interval(BigDecimal.ONE.divide(upper, DOWN), BigDecimal.ONE.divide(lower, UP));
  }

  public Interval divide(Interval other) {
    return multiply(other.inverse());
  }

  public Interval power(int exponent) {
    if (exponent < 0) {
      return inverse().power(-exponent);
    }
    if (exponent <= 1) {
      return exponent == 0 ? ONE : this;
    }
    Interval half = power(exponent / 2);
    return half.multiply(half).multiply(power(exponent % 2));
  }
}

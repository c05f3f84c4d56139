package org.toricity.internal.certificate.interval;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.toricity.api.Rational;

/**
 * The elementary functions on narrow intervals, by Taylor's theorem. Where the platform's functions
 * are called, they only choose the point of expansion. An argument out of range is an {@link
 * ArithmeticException}.
 */
public final class Series {
  /** Arguments are halved until they are below this, so that each term is far below the last. */
  private static final BigDecimal SMALL = new BigDecimal("0.01");

  private static final int TERMS = 18;
  private static final BigDecimal LARGEST = new BigDecimal("1e8");
  private static final Interval HALF = Interval.of(new BigDecimal("0.5"));
  private static final List<Interval> RECIPROCALS =
      IntStream.rangeClosed(1, TERMS).mapToObj(k -> Interval.of(Rational.of(1, k))).toList();

  private Series() {}

  public static Interval pi() {
    return arctan(Interval.ONE).multiply(Interval.of(4));
  }

  public static Interval exp(Interval x) {
    if (x.upper().compareTo(LARGEST.negate()) < 0) {
      return exp(Interval.of(LARGEST.negate())).hull(Interval.ZERO);
    }
    return isSmall(x) ? taylor(x, 1, 1, 1, 1) : exp(x.multiply(HALF)).power(2);
  }

  public static Interval sin(Interval x) {
    return cosineAndSine(x).get(1);
  }

  public static Interval cos(Interval x) {
    return cosineAndSine(x).get(0);
  }

  /** With a guess y, this is y + ln(1 + t), and ln(1 + t) is within |t|^3 of t - t^2/2. */
  public static Interval ln(Interval x) {
    if (x.sign() <= 0) {
      throw new ArithmeticException("the argument of a logarithm may not be positive");
    }
    int tens = x.lower().precision() - x.lower().scale() - 1;
    Interval guess =
        Interval.of(
            BigDecimal.valueOf(
                Math.log(x.lower().scaleByPowerOfTen(-tens).doubleValue()) + tens * Math.log(10)));
    Interval t = requireSmall(x.multiply(exp(guess.negate())).subtract(Interval.ONE));
    return guess.add(t).subtract(t.power(2).multiply(HALF)).add(t.power(3).symmetric());
  }

  /** With a guess y, this is y + arctan t, and arctan t is within |t|^3 of t. */
  public static Interval arctan(Interval x) {
    // A guess within these bounds lies on the principal branch.
    Interval guess =
        Interval.of(
            BigDecimal.valueOf(
                Math.max(
                    -1.5707963267948,
                    Math.min(1.5707963267948, Math.atan(x.lower().doubleValue())))));
    Interval across = cos(guess).add(x.multiply(sin(guess)));
    if (across.sign() <= 0) {
      throw new ArithmeticException("an interval is too wide");
    }
    Interval t = requireSmall(x.multiply(cos(guess)).subtract(sin(guess)).divide(across));
    return guess.add(t).add(t.power(3).symmetric());
  }

  private static List<Interval> cosineAndSine(Interval x) {
    if (isSmall(x)) {
      return List.of(taylor(x, 1, 0, -1, 0), taylor(x, 0, 1, 0, -1));
    }
    List<Interval> half = cosineAndSine(x.multiply(HALF));
    Interval two = Interval.of(2);
    return List.of(
        Interval.ONE.subtract(half.get(1).power(2).multiply(two)),
        half.get(0).multiply(half.get(1)).multiply(two));
  }

  /**
   * Sums the series whose derivatives at zero repeat with period four. For a small x, all the terms
   * that are left out add up to less than the last x^k/k!.
   */
  private static Interval taylor(Interval x, int... derivatives) {
    Interval sum = Interval.of(derivatives[0]);
    Interval term = Interval.ONE;
    for (int k = 1; k <= TERMS; k++) {
      term = term.multiply(x).multiply(RECIPROCALS.get(k - 1));
      sum = sum.add(term.multiply(Interval.of(derivatives[k % 4])));
    }
    return sum.add(term.symmetric());
  }

  private static boolean isSmall(Interval x) {
    if (x.magnitude().compareTo(LARGEST) > 0) {
      throw new ArithmeticException("an argument is too large");
    }
    return x.magnitude().compareTo(SMALL) < 0;
  }

  private static Interval requireSmall(Interval x) {
    if (!isSmall(x)) {
      throw new ArithmeticException("an interval is too wide");
    }
    return x;
  }
}

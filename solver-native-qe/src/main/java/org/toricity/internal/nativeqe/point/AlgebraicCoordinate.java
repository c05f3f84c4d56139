package org.toricity.internal.nativeqe.point;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Enclosure;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.real.Bracket;
import org.toricity.internal.algebra.real.IntPolynomial;

/** A simple real root of a polynomial in one variable, whose coefficients are taken at a point. */
public final class AlgebraicCoordinate {
  final Point base;
  final int variable;

  /** Its leading coefficient is not zero at the base. A zero test may replace it by a divisor. */
  Polynomial defining;

  private final @Nullable Rational rational;

  /** Bounds with no other root between or on them; null if the polynomial is linear. */
  private final @Nullable Bracket bracket;

  private final Rational firstLower;
  private final Rational firstUpper;
  private Ball ball = Ball.ZERO;
  private int bits;

  private AlgebraicCoordinate(
      Point base,
      int variable,
      Polynomial defining,
      @Nullable Rational rational,
      @Nullable Bracket bracket) {
    this.base = base;
    this.variable = variable;
    this.defining = defining;
    this.rational = rational;
    this.bracket = bracket;
    this.firstLower = bracket == null ? Rational.ZERO : bracket.lower();
    this.firstUpper = bracket == null ? Rational.ZERO : bracket.upper();
  }

  /** Returns a rational value for a variable. */
  public static AlgebraicCoordinate of(Point base, int variable, Rational value) {
    Polynomial defining = Polynomial.variable(variable).subtract(Polynomial.constant(value));
    return new AlgebraicCoordinate(base, variable, defining, value, null);
  }

  static AlgebraicCoordinate linear(Point base, int variable, Polynomial defining) {
    List<Polynomial> coefficients = defining.coefficients(variable);
    Polynomial constant = coefficients.get(0);
    Polynomial slope = coefficients.get(1);
    if (constant.isConstant() && slope.isConstant()) {
      return of(base, variable, constant.constantTerm().divide(slope.constantTerm()).negate());
    }
    return base.isZero(constant)
        ? of(base, variable, Rational.ZERO)
        : new AlgebraicCoordinate(base, variable, defining, null, null);
  }

  static AlgebraicCoordinate root(Point base, int variable, Polynomial defining, Bracket bracket) {
    return bracket.isExact()
        ? of(base, variable, bracket.lower())
        : new AlgebraicCoordinate(base, variable, defining, null, bracket);
  }

  /** Returns the base point with this coordinate added. */
  public Point point() {
    return base.with(simplest());
  }

  /** Returns the value, if it is known to be rational. */
  @Nullable Rational rational() {
    return rational;
  }

  /** Returns bounds that tighten without limit as the number of bits grows. */
  Ball ball(int wanted) {
    if (bits < wanted) {
      bits = wanted;
      ball = enclose(wanted);
    }
    return ball;
  }

  /** Returns the sign of this minus another coordinate over the same base. */
  int compareTo(AlgebraicCoordinate other) {
    if (rational != null && other.rational != null) {
      return rational.compareTo(other.rational);
    }
    if (bracket != null && other.rational != null) {
      return bracket.compareTo(other.rational);
    }
    if (rational != null && other.bracket != null) {
      return -other.bracket.compareTo(rational);
    }
    boolean solvesOther = false;
    for (int precision = Point.FIRST_BITS; ; precision *= 2) {
      int sign = ball(precision).subtract(other.ball(precision)).signum();
      if (sign != 0) {
        return sign;
      }
      if (precision == 2 * Point.FIRST_BITS) {
        solvesOther = base.with(this).isZero(other.defining);
      }
      if (solvesOther && other.isolates(ball)) {
        return 0;
      }
    }
  }

  /** Returns whether a divisor of the defining polynomial has this root. */
  boolean isRootOf(Polynomial divisor) {
    return base.with(variable, firstLower).sign(divisor)
        != base.with(variable, firstUpper).sign(divisor);
  }

  private boolean isolates(Ball bounds) {
    return bracket == null
        || (firstLower.compareTo(bounds.lower()) < 0 && bounds.upper().compareTo(firstUpper) < 0);
  }

  private Ball enclose(int wanted) {
    base.budget.check();
    if (rational != null) {
      return Ball.of(rational, wanted);
    }
    if (bracket != null) {
      Enclosure bounds = bracket.enclose(wanted, base.budget);
      return Ball.spanning(bounds.lower(), bounds.upper(), wanted);
    }
    List<Polynomial> coefficients = defining.coefficients(variable);
    for (int precision = wanted; ; precision *= 2) {
      Ball slope = base.evaluate(coefficients.get(1), precision);
      if (slope.excludesZero()) {
        return base.evaluate(coefficients.get(0), precision).multiply(slope.inverse()).negate();
      }
    }
  }

  /** Finds a rational root of an integer polynomial: its product with the lead is an integer. */
  private AlgebraicCoordinate simplest() {
    if (bracket == null || defining.variables().cardinality() > 1) {
      return this;
    }
    Rational lead = defining.normalized().leadingTerm().coefficient();
    int size = Math.max(0, ball(Point.FIRST_BITS).magnitude()) + lead.numerator().bitLength();
    Rational scaled = bracket.enclose(size + 2, base.budget).upper().multiply(lead);
    BigInteger floor =
        scaled
            .numerator()
            .subtract(scaled.numerator().mod(scaled.denominator()))
            .divide(scaled.denominator());
    Rational candidate = Rational.of(floor).divide(lead);
    boolean within = bracket.lower().compareTo(candidate) <= 0;
    return within && IntPolynomial.of(defining).signAt(candidate) == 0
        ? of(base, variable, candidate)
        : this;
  }
}

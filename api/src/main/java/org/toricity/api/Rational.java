package org.toricity.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An exact fraction, held in lowest terms with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE);

  /** The number 1. */
  public static final Rational ONE = new Rational(BigInteger.ONE, BigInteger.ONE);

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Returns an integer. */
  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /** Returns an integer. */
  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  /** Returns a quotient; a zero denominator is an {@link ArithmeticException}. */
  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Returns a quotient; a zero denominator is an {@link ArithmeticException}. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger common = Lehmer.gcd(numerator, denominator);
    if (denominator.signum() < 0) {
      common = common.negate();
    }
    return new Rational(quotient(numerator, common), quotient(denominator, common));
  }

  /** Returns the exact value of a decimal. */
  public static Rational of(BigDecimal value) {
    return value.scale() <= 0
        ? of(value.toBigIntegerExact())
        : of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  /** Reads {@code n} or {@code n/d}; anything else is a {@link NumberFormatException}. */
  public static Rational parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return of(new BigInteger(text));
    }
    BigInteger denominator = new BigInteger(text.substring(slash + 1));
    if (denominator.signum() == 0) {
      throw new NumberFormatException("zero denominator in " + text);
    }
    return of(new BigInteger(text.substring(0, slash)), denominator);
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger numerator() {
    return numerator;
  }

  /** Returns the positive denominator. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns -1, 0 or 1. */
  public int signum() {
    return numerator.signum();
  }

  /** Returns whether this is 0. */
  public boolean isZero() {
    return numerator.signum() == 0;
  }

  /** Returns whether the denominator is 1. */
  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  /** Returns the sum. */
  public Rational add(Rational other) {
    if (isInteger() && other.isInteger()) {
      return of(numerator.add(other.numerator));
    }
    // Henrici's method: only the common part of the denominators can cancel.
    BigInteger common = Lehmer.gcd(denominator, other.denominator);
    BigInteger mine = quotient(denominator, common);
    BigInteger theirs = quotient(other.denominator, common);
    BigInteger sum = numerator.multiply(theirs).add(other.numerator.multiply(mine));
    BigInteger cancelled = Lehmer.gcd(sum, common);
    return new Rational(
        quotient(sum, cancelled), mine.multiply(quotient(other.denominator, cancelled)));
  }

  /** Returns the difference. */
  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  /** Returns the product. */
  public Rational multiply(Rational other) {
    if (isInteger() && other.isInteger()) {
      return of(numerator.multiply(other.numerator));
    }
    BigInteger first = Lehmer.gcd(numerator, other.denominator);
    BigInteger second = Lehmer.gcd(other.numerator, denominator);
    return new Rational(
        quotient(numerator, first).multiply(quotient(other.numerator, second)),
        quotient(denominator, second).multiply(quotient(other.denominator, first)));
  }

  /** Returns the quotient; a zero divisor is an {@link ArithmeticException}. */
  public Rational divide(Rational other) {
    return multiply(other.inverse());
  }

  /** Returns the reciprocal; that of zero is an {@link ArithmeticException}. */
  public Rational inverse() {
    if (isZero()) {
      throw new ArithmeticException("division by zero");
    }
    return signum() > 0
        ? new Rational(denominator, numerator)
        : new Rational(denominator.negate(), numerator.negate());
  }

  /** Returns the negative. */
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /** Returns the absolute value. */
  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns a power, whose exponent may be negative. */
  public Rational pow(int exponent) {
    return exponent < 0
        ? inverse().pow(Math.negateExact(exponent))
        : new Rational(numerator.pow(exponent), denominator.pow(exponent));
  }

  /** Returns an approximation, which is infinite or zero only outside the range of doubles. */
  public double doubleValue() {
    int above = Math.max(0, numerator.bitLength() - 128);
    int below = Math.max(0, denominator.bitLength() - 128);
    double head =
        numerator.shiftRight(above).doubleValue() / denominator.shiftRight(below).doubleValue();
    return Math.scalb(head, above - below);
  }

  @Override
  public int compareTo(Rational other) {
    if (signum() != other.signum()) {
      return Integer.compare(signum(), other.signum());
    }
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** Returns {@code n} or {@code n/d}, which {@link #parse} reads back. */
  @Override
  public String toString() {
    return isInteger() ? Digits.of(numerator) : Digits.of(numerator) + "/" + Digits.of(denominator);
  }

  private static BigInteger quotient(BigInteger dividend, BigInteger divisor) {
    return divisor.equals(BigInteger.ONE) ? dividend : dividend.divide(divisor);
  }
}

package org.toricity.internal.certificate.json;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;

/**
 * Bounds on single operations, which keep a short file from asking for a vast computation. They lie
 * far above what the solvers can write. Each operation also stops if its thread is interrupted,
 * which is how a caller bounds the time.
 */
public final class WorkLimits {
  /** Products of machine words in one product of polynomials; some seconds' worth. */
  private static final long PRODUCT = 1_000_000_000;

  /** What a product of two terms costs beside its coefficients, in the same unit. */
  private static final int TERM = 20;

  private static final int DENSE_DEGREE = 1_000_000;
  private static final int NUMBER_BITS = 1 << 24;

  /** The certificate is neither accepted nor shown to be wrong. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exceeded(String limit) {
      super("checking it would pass the limit " + limit, null, false, false);
    }
  }

  private WorkLimits() {}

  /** Returns the product. */
  public static Polynomial multiply(Polynomial a, Polynomial b) {
    require(
        (double) a.size() * b.size() * (TERM + (double) words(a) * words(b)),
        PRODUCT,
        "operations in one product of polynomials");
    return a.multiply(b);
  }

  /** Returns a power with a non-negative exponent. */
  public static Polynomial power(Polynomial base, int exponent) {
    if (exponent <= 1) {
      return base.pow(exponent);
    }
    Polynomial half = power(base, exponent / 2);
    return multiply(multiply(half, half), base.pow(exponent % 2));
  }

  /** Returns the coefficients of all powers of a variable. */
  public static List<Polynomial> coefficients(Polynomial polynomial, int variable) {
    require(polynomial.degree(variable), DENSE_DEGREE, "as the degree in a variable");
    return polynomial.coefficients(variable);
  }

  /** Returns the value at a point. */
  public static Rational evaluate(Polynomial polynomial, IntFunction<Rational> point) {
    polynomial.variables().stream()
        .forEach(x -> checkPower(bits(point.apply(x)), polynomial.degree(x)));
    return polynomial.evaluate(point);
  }

  /** Returns a power of a number. */
  public static Rational power(Rational base, int exponent) {
    checkPower(bits(base), exponent);
    return base.pow(exponent);
  }

  /** Checks before a number of some length is raised to a power. */
  public static void checkPower(long bits, int exponent) {
    require(bits * Math.abs((double) exponent), NUMBER_BITS, "bits in a number");
  }

  /** Stops the check if its thread is interrupted. */
  public static void checkTime() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Exceeded("on time");
    }
  }

  private static void require(double amount, long limit, String unit) {
    checkTime();
    if (amount > limit) {
      throw new Exceeded(String.format(Locale.ROOT, "of %,d %s", limit, unit));
    }
  }

  private static long words(Polynomial polynomial) {
    long bits = 0;
    for (Term term : polynomial.terms()) {
      bits = Math.max(bits, bits(term.coefficient()));
    }
    return bits / Integer.SIZE;
  }

  /** Counts none for 1 and -1, whose powers cost nothing. */
  private static long bits(Rational number) {
    return Math.max(0, number.numerator().abs().bitLength() + number.denominator().bitLength() - 2);
  }
}

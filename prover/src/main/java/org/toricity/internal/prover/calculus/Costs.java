package org.toricity.internal.prover.calculus;

import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.algebra.work.Effort;

/**
 * What arithmetic costs in the steps of an {@link Effort }, of which one is an operation on a small
 * term.
 */
public final class Costs {
  // One operation on a polynomial within these limits takes well under a second.
  private static final int MOST_TERMS = 40_000;
  private static final int MOST_BITS = 60_000;
  private static final int MOST_BITS_IN_ALL = 16_000_000;

  /** Leaves room for sums of degrees in an {@code int}. */
  private static final int HIGHEST_DEGREE = 1 << 28;

  private Costs() {}

  /** Returns a product, and counts its cost. */
  static Polynomial multiply(Polynomial a, Polynomial b, Effort effort) {
    if (a.size() > b.size()) {
      return multiply(b, a, effort);
    }
    if (a.degree() > HIGHEST_DEGREE - b.degree()) {
      throw new Effort.Exhausted();
    }
    long row = b.size() * cost(a, b);
    if (a.size() <= 1) {
      effort.spend(row);
      return a.multiply(b);
    }
    if (a.size() * row > effort.remaining()) {
      throw new Effort.Exhausted();
    }
    return Polynomials.multiply(
        a,
        b,
        terms -> {
          effort.spend(row);
          requireRoom(terms, 0);
        });
  }

  /** Returns the length of the longest coefficient, in bits. */
  public static int bits(Polynomial polynomial) {
    int bits = 0;
    for (Term term : polynomial.terms()) {
      bits = Math.max(bits, bits(term.coefficient()));
    }
    return bits;
  }

  /** Returns the length of a number, in bits. */
  public static int bits(Rational number) {
    return number.numerator().bitLength() + number.denominator().bitLength();
  }

  /** Abandons the attempt if one step on a polynomial this large could outlast the budget. */
  public static void requireRoom(long terms, long bits) {
    if (terms > MOST_TERMS || bits > MOST_BITS || terms * bits > MOST_BITS_IN_ALL) {
      throw new Effort.Exhausted();
    }
  }

  private static long cost(Polynomial a, Polynomial b) {
    long left = bits(a);
    long right = bits(b);
    return 1 + (left + right) / 1024 + left * right / (512 * 512);
  }
}

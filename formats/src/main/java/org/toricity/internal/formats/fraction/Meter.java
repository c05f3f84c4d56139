package org.toricity.internal.formats.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.formats.source.Limit;

/** Polynomial arithmetic that counts its cost first, and refuses what would pass the limits. */
public final class Meter {
  /** The steps that a small term costs. Larger ones cost more, so steps also bound memory. */
  private static final int TERM = 5;

  /** The steps between two looks at the clock, which cost more than a step does. */
  private static final int STRIDE = 1024;

  private final Budget budget;
  private long steps;
  private long nextLook;

  /** Creates a meter that also stops the work when a budget expires. */
  public Meter(Budget budget) {
    this.budget = budget;
  }

  Budget budget() {
    return budget;
  }

  /** Counts work. */
  public void charge(long count) {
    steps += Math.min(count, Integer.MAX_VALUE);
    Limit.STEPS.check(steps);
    if (steps >= nextLook) {
      nextLook = steps + STRIDE;
      budget.check();
    }
  }

  /** Counts one operation on numbers of a length, and refuses a length beyond the limit. */
  public void chargeNumber(long bits) {
    checkBits(bits);
    charge(weight(bits, 0));
  }

  /** Returns the product. */
  public Polynomial multiply(Polynomial a, Polynomial b) {
    if (a.equals(Polynomial.ONE) || b.equals(Polynomial.ONE)) {
      return a.equals(Polynomial.ONE) ? b : a;
    }
    Limit.DEGREE.check((long) a.degree() + b.degree());
    long bits = bits(a) + bits(b);
    checkBits(bits);
    long terms = (long) a.size() * b.size();
    // A product of two small terms takes the place of its factors, and so expands nothing.
    charge(terms * weight(bits, width(a) + width(b)) - (terms == 1 ? TERM : 0));
    Polynomial product = a.multiply(b);
    if (a.size() > 1 && b.size() > 1) {
      Limit.TERMS.check(product.size());
    }
    return product;
  }

  Polynomial power(Polynomial base, int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? Polynomial.ONE : base;
    }
    if (base.size() == 1) {
      Polynomial half = power(base, exponent / 2);
      return multiply(multiply(half, half), power(base, exponent % 2));
    }
    // For a sum, repeated multiplication takes fewer products of terms than squaring does.
    Polynomial result = base;
    for (int i = 1; i < exponent; i++) {
      // Powers only grow, so what the remaining rounds cost at least is known early.
      Limit.STEPS.check(steps + (long) (exponent - i) * result.size() * base.size());
      result = multiply(result, base);
    }
    return result;
  }

  /** Returns the sum. */
  public Polynomial sum(List<Polynomial> summands) {
    if (summands.size() == 1) {
      return summands.get(0);
    }
    List<Term> terms = new ArrayList<>();
    for (Polynomial summand : summands) {
      charge(summand.size());
      terms.addAll(summand.terms());
    }
    chargeCommonDenominator(terms);
    return Polynomial.of(terms);
  }

  /** Returns the positive multiple with coprime integer coefficients. */
  public Polynomial primitive(Polynomial polynomial) {
    chargeCommonDenominator(polynomial.terms());
    charge(polynomial.size() * weight(bits(polynomial), width(polynomial)) / 2);
    return polynomial.primitive();
  }

  /** Many small denominators can have a huge multiple, which every coefficient then carries. */
  private void chargeCommonDenominator(List<Term> terms) {
    BigInteger common = BigInteger.ONE;
    for (Term term : terms) {
      if (!term.coefficient().isInteger()) {
        common =
            common.multiply(Rational.of(common, term.coefficient().denominator()).denominator());
        checkBits(common.bitLength());
      }
      charge(common.bitLength() / 64);
    }
  }

  private static void checkBits(long bits) {
    Limit.DIGITS.check(bits * 3 / 10);
  }

  private static long weight(long bits, int variables) {
    return TERM + variables / 4 + bits / 128 + (bits / 1024) * (bits / 1024) / 4;
  }

  private static long bits(Polynomial polynomial) {
    int bits = 0;
    for (Term term : polynomial.terms()) {
      Rational number = term.coefficient();
      bits =
          Math.max(
              bits, number.numerator().abs().bitLength() + number.denominator().bitLength() - 2);
    }
    return bits;
  }

  private static int width(Polynomial polynomial) {
    int width = 0;
    for (Term term : polynomial.terms()) {
      width = Math.max(width, term.monomial().size());
    }
    return width;
  }
}

package org.toricity.internal.prover.calculus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;

/**
 * Counts steps of arithmetic, so that an attempt can be bounded in a way that does not depend on
 * the speed of the machine. It watches the budget too.
 */
public final class Effort {
  private static final int STEPS_BETWEEN_CHECKS = 256;

  private final Budget budget;
  private long spent;
  private long limit = Long.MAX_VALUE / 2;
  private long nextCheck;
  private int exhaustions;

  /** Starts with no bound but the budget. */
  public Effort(Budget budget) {
    this.budget = budget;
  }

  /** Returns the budget, for work that does not count steps. */
  public Budget budget() {
    return budget;
  }

  /** Counts steps, and abandons the current attempt if it has used all that it may. */
  public void spend(long steps) {
    spent += steps;
    if (spent > limit) {
      throw new Exhausted();
    }
    if (spent >= nextCheck) {
      nextCheck = spent + STEPS_BETWEEN_CHECKS;
      budget.check();
    }
  }

  /** Returns the result of an attempt, or nothing if it needs more steps. Attempts may nest. */
  public <T> Optional<T> attempt(long steps, Supplier<Optional<T>> work) {
    long outer = limit;
    limit = Math.min(outer, spent + steps);
    try {
      return work.get();
    } catch (Exhausted | ArithmeticException tooLarge) {
      exhaustions++;
      spent = Math.min(spent, limit);
      return Optional.empty();
    } finally {
      limit = outer;
    }
  }

  /** Makes an attempt that has no result. */
  public void within(long steps, Runnable work) {
    attempt(
        steps,
        () -> {
          work.run();
          return Optional.empty();
        });
  }

  /** Returns the steps that the current attempt has left. */
  public long remaining() {
    return limit - spent;
  }

  /** Returns how many attempts have been abandoned, and so might succeed with more steps. */
  public int exhaustions() {
    return exhaustions;
  }

  /** Returns a product, and counts its cost. */
  public Polynomial multiply(Polynomial a, Polynomial b) {
    if (a.size() > b.size()) {
      return multiply(b, a);
    }
    long row = b.size() * cost(a, b);
    if (a.size() <= 1) {
      spend(row);
      return a.multiply(b);
    }
    if (a.size() * row > remaining()) {
      throw new Exhausted();
    }
    Map<Monomial, Rational> sums = new HashMap<>();
    for (Term left : a.terms()) {
      spend(row);
      for (Term right : b.terms()) {
        Term product = left.multiply(right);
        sums.merge(product.monomial(), product.coefficient(), Rational::add);
      }
      requireRoom(sums.size(), 0);
    }
    List<Term> terms = new ArrayList<>(sums.size());
    sums.forEach((monomial, coefficient) -> terms.add(new Term(coefficient, monomial)));
    return Polynomial.of(terms);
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
    if (terms > 40_000 || bits > 60_000 || terms * bits > 16_000_000) {
      throw new Exhausted();
    }
  }

  private static long cost(Polynomial a, Polynomial b) {
    long left = bits(a);
    long right = bits(b);
    return 1 + (left + right) / 1024 + left * right / (512 * 512);
  }

  private static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super("out of steps", null, false, false);
    }
  }
}

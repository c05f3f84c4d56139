package org.toricity.internal.nativeqe.formula;

import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.factor.Division;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.algebra.polynomial.PseudoDivision;

/** Collins' remainder sequence, whose exact divisions keep the coefficients determinants. */
public final class Subresultants {
  private final int variable;
  private final Budget budget;
  private Polynomial previous;
  private Polynomial last;
  private Polynomial g = Polynomial.ONE;
  private Polynomial h = Polynomial.ONE;

  /** Starts with two polynomials, of which the second has no higher degree in the variable. */
  public Subresultants(Polynomial first, Polynomial second, int variable, Budget budget) {
    this.previous = first;
    this.last = second;
    this.variable = variable;
    this.budget = budget;
  }

  /** Returns the member before the last. */
  public Polynomial previous() {
    return previous;
  }

  /** Returns the last member so far. */
  public Polynomial last() {
    return last;
  }

  /** Computes the next member; the variable must occur in the last. */
  public void advance() {
    int delta = previous.degree(variable) - last.degree(variable);
    Polynomial remainder = PseudoDivision.full(previous, last, variable, budget).remainder();
    previous = last;
    last = quotient(remainder, g.multiply(h.pow(delta)));
    g = Polynomials.leading(previous, variable);
    h = last.isZero() || previous.degree(variable) == 1 || delta == 0 ? h : raise(g, delta);
  }

  /** Returns the resultant up to its sign, once the last member is free of the variable. */
  public Polynomial resultant() {
    return raise(last, previous.degree(variable));
  }

  private Polynomial raise(Polynomial base, int exponent) {
    return quotient(base.pow(exponent), h.pow(exponent - 1));
  }

  private Polynomial quotient(Polynomial dividend, Polynomial divisor) {
    return divisor.equals(Polynomial.ONE)
        ? dividend
        : Division.exact(dividend, divisor, budget::check).orElseThrow();
  }
}

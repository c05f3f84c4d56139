package org.toricity.internal.witness.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.factor.Division;
import org.toricity.internal.algebra.polynomial.Polynomials;

/** Operations on polynomials that keep to a budget and a size. Not for several threads. */
final class Arithmetic {
  private static final int PRODUCTS_BETWEEN_CHECKS = 256;

  /** The coefficients of a polynomial may have this many bits for each term that it may have. */
  private static final long BITS_PER_TERM = 2000;

  private final Budget budget;
  private int maxTerms;

  /** Unwinds an operation whose result would be too large. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge() {
      super(null, null, false, false);
    }
  }

  /** States that {@code initial^power * dividend - remainder} is a multiple of a pivot. */
  record Remainder(Polynomial remainder, int power) {}

  Arithmetic(int maxTerms, Budget budget) {
    this.maxTerms = maxTerms;
    this.budget = budget;
  }

  void allow(int terms) {
    maxTerms = terms;
  }

  Polynomial multiply(Polynomial a, Polynomial b) {
    budget.check();
    if ((long) a.size() * b.size() <= PRODUCTS_BETWEEN_CHECKS) {
      return bounded(a.multiply(b));
    }
    Map<Monomial, Rational> sums = new HashMap<>();
    for (Term left : a.terms()) {
      budget.check();
      for (Term right : b.terms()) {
        Term product = left.multiply(right);
        sums.merge(product.monomial(), product.coefficient(), Rational::add);
      }
      if (sums.size() > maxTerms) {
        throw new TooLarge();
      }
    }
    List<Term> terms = new ArrayList<>(sums.size());
    sums.forEach((monomial, coefficient) -> terms.add(new Term(coefficient, monomial)));
    return bounded(Polynomial.of(terms));
  }

  /** Pseudo-divides until the degree in the variable of a pivot is less than that of the pivot. */
  Remainder remainder(Polynomial dividend, Pivot pivot) {
    int variable = pivot.variable();
    int degree = pivot.degree();
    if (dividend.degree(variable) > maxTerms) {
      throw new TooLarge();
    }
    Polynomial initial = pivot.initial();
    Polynomial tail = pivot.equation().subtract(shifted(initial, variable, degree));
    Polynomial rest = dividend;
    int power = 0;
    for (int top = rest.degree(variable); top >= degree; top = rest.degree(variable)) {
      Polynomial lead = rest.coefficients(variable).get(top);
      Polynomial lower = rest.subtract(shifted(lead, variable, top));
      rest =
          multiply(initial, lower).subtract(multiply(shifted(lead, variable, top - degree), tail));
      power++;
    }
    return new Remainder(rest, power);
  }

  /** Returns a polynomial divided by all powers of variables and of units that divide it. */
  Polynomial withoutUnits(Polynomial polynomial, List<Polynomial> units) {
    Polynomial rest = polynomial.divide(polynomial.monomialContent());
    return rest.isZero()
        ? rest
        : Division.withoutPowers(
            rest, units.stream().filter(unit -> !unit.isConstant()).toList(), budget);
  }

  /** Returns the quotient of a non-zero polynomial by a non-constant one, if it is exact. */
  Optional<Polynomial> quotient(Polynomial dividend, Polynomial divisor) {
    budget.check();
    return dividend.isZero() || divisor.isConstant()
        ? Optional.empty()
        : Division.exact(dividend, divisor, budget::check);
  }

  static Polynomial shifted(Polynomial polynomial, int variable, int power) {
    return polynomial.multiply(new Term(Rational.ONE, Monomial.of(variable, power)));
  }

  private Polynomial bounded(Polynomial polynomial) {
    if (polynomial.size() > maxTerms || Polynomials.bits(polynomial) > BITS_PER_TERM * maxTerms) {
      throw new TooLarge();
    }
    return polynomial;
  }
}

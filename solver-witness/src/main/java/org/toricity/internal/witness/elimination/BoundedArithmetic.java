package org.toricity.internal.witness.elimination;

import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.factor.Division;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.algebra.polynomial.PseudoDivision;

/** Operations on polynomials that keep to a budget and a size. Not for several threads. */
final class BoundedArithmetic {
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

  BoundedArithmetic(int maxTerms, Budget budget) {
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
    return bounded(
        Polynomials.multiply(
            a,
            b,
            terms -> {
              budget.check();
              if (terms > maxTerms) {
                throw new TooLarge();
              }
            }));
  }

  /** Pseudo-divides until the degree in the variable of a pivot is less than that of the pivot. */
  PseudoDivision remainder(Polynomial dividend, ChartPivot pivot) {
    if (dividend.degree(pivot.variable()) > maxTerms) {
      throw new TooLarge();
    }
    PseudoDivision division =
        PseudoDivision.sparse(dividend, pivot.equation(), pivot.variable(), this::multiply);
    bounded(division.remainder());
    return division;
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

package org.toricity.internal.parametric.conditions;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.factor.Division;

/** The polynomials in the parameters that are known not to be zero. */
final class Units {
  private final Set<Polynomial> assumed = new LinkedHashSet<>();
  private final Budget budget;

  Units(Budget budget) {
    this.budget = budget;
  }

  /** Adds a polynomial that the caller has made a condition of. */
  void assume(Polynomial polynomial) {
    if (!contains(polynomial)) {
      assumed.add(polynomial.divide(polynomial.monomialContent()).normalized());
    }
  }

  boolean contains(Polynomial polynomial) {
    if (polynomial.isZero() || Positivity.sign(polynomial) != 0) {
      return !polynomial.isZero();
    }
    return assumed.stream()
        .flatMap(unit -> Division.exact(polynomial, unit).stream())
        .findFirst()
        .map(this::contains)
        .orElse(false);
  }

  /** Divides a row by what its terms share that cannot be zero while no unknown is. */
  ParametricRow cancel(ParametricRow row) {
    Monomial shared = row.terms().keySet().stream().reduce(Monomial::gcd).orElse(Monomial.ONE);
    return cancelCoefficients(row.map(m -> m.divide(shared), row::coefficient));
  }

  /** Divides a row by what its coefficients share, if that cannot be zero. */
  ParametricRow cancelCoefficients(ParametricRow row) {
    Polynomial common =
        row.terms().values().stream()
            .sorted(Comparator.comparingInt(Polynomial::size))
            .reduce((a, b) -> Positivity.commonDivisor(a, b, budget))
            .orElse(Polynomial.ZERO);
    if (common.isZero()) {
      return row;
    }
    Polynomial whole = row.expand();
    Rational content =
        whole.leadingTerm().coefficient().divide(whole.primitive().leadingTerm().coefficient());
    Polynomial divisor = (contains(common) ? common.primitive() : Polynomial.ONE).multiply(content);
    return row.map(m -> m, m -> Division.exact(row.coefficient(m), divisor).orElseThrow());
  }
}

package org.toricity.internal.parametric.conditions;

import java.util.BitSet;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.factor.FactorCache;
import org.toricity.internal.algebra.factor.Factoring;

/** What is plain about polynomials in positive variables. */
final class Positivity {

  private Positivity() {}

  /**
   * Returns the sign that all coefficients share, and so the polynomial has; 0 if there is none.
   */
  static int sign(Polynomial polynomial) {
    int sign = polynomial.isZero() ? 0 : polynomial.leadingTerm().coefficient().signum();
    return polynomial.terms().stream().allMatch(term -> term.coefficient().signum() == sign)
        ? sign
        : 0;
  }

  /** Says that some variables are positive. */
  static Formula of(BitSet variables) {
    return new Formula.And(
        variables.stream()
            .<Formula>mapToObj(i -> new Formula.Atom(Polynomial.variable(i), Relation.GT))
            .toList());
  }

  /** Returns a common divisor, which is the greatest one for small polynomials. */
  static Polynomial commonDivisor(Polynomial a, Polynomial b, Budget budget) {
    return FactorCache.isSmall(a) && FactorCache.isSmall(b)
        ? Factoring.gcd(a, b, budget)
        : Polynomial.of(Rational.ONE, a.monomialContent().gcd(b.monomialContent()));
  }
}

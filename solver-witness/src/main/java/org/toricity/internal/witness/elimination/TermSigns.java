package org.toricity.internal.witness.elimination;

import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;

/** What the signs of its terms say about a polynomial. */
public final class TermSigns {
  private TermSigns() {}

  /**
   * Returns true only if a polynomial is zero at no point of a domain with non-zero coordinates.
   */
  public static boolean isDefinite(Polynomial polynomial, Domain domain) {
    if (polynomial.size() <= 1 || domain == Domain.COMPLEX) {
      return polynomial.size() == 1;
    }
    Term first = polynomial.leadingTerm();
    for (Term term : polynomial.terms()) {
      if (term.coefficient().signum() != first.coefficient().signum()
          || (domain == Domain.REAL && !isSquare(term.monomial().multiply(first.monomial())))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSquare(Monomial monomial) {
    for (int i = 0; i < monomial.size(); i++) {
      if (monomial.exponentAt(i) % 2 != 0) {
        return false;
      }
    }
    return true;
  }
}

package org.toricity.internal.algebra.polynomial;

import org.toricity.api.Polynomial;

/** How many terms of a polynomial have each power of one variable. It tells what a pivot costs. */
public final class DegreeProfile {
  private final int[] terms;
  private final int size;

  public DegreeProfile(Polynomial polynomial, int variable) {
    terms = new int[polynomial.degree(variable) + 1];
    size = polynomial.size();
    polynomial.terms().forEach(term -> terms[term.monomial().degree(variable)]++);
  }

  public int degree() {
    return terms.length - 1;
  }

  /** Returns the number of terms in the leading coefficient. */
  public int leadingTerms() {
    return terms[degree()];
  }

  /** Estimates how many terms this polynomial gains when it is pseudo-divided by a pivot. */
  public double growthBy(DegreeProfile pivot) {
    int steps = degree() - pivot.degree() + 1;
    double after = 0;
    for (int power = 0; power <= degree(); power++) {
      if (terms[power] > 0) {
        int replaced = Math.max(0, power - pivot.degree() + 1);
        after +=
            terms[power]
                * powerSize(pivot.leadingTerms(), steps - replaced)
                * powerSize(pivot.size - pivot.leadingTerms(), replaced);
      }
    }
    return after - size;
  }

  /** Returns the most terms that a power of a polynomial with so many terms can have. */
  public static double powerSize(int terms, int exponent) {
    double size = terms == 0 && exponent > 0 ? 0 : 1;
    for (int k = 1; k <= Math.min(exponent, terms - 1) && size < Long.MAX_VALUE; k++) {
      size *= (exponent + terms - k) / (double) k;
    }
    return size;
  }
}

package org.toricity.internal.flow.sweep;

import org.toricity.api.Rational;
import org.toricity.internal.algebra.linear.SparseVector;

/** A combination of rows, and its coefficient for each class of proportional fluxes. */
record RowSum(SparseVector weights, SparseVector terms) {
  /** Adds the multiple of another that cancels a term. */
  RowSum without(int column, RowSum other) {
    Rational factor = terms.get(column).divide(other.terms.get(column)).negate();
    return new RowSum(
        weights.addMultiple(factor, other.weights), terms.addMultiple(factor, other.terms));
  }

  /** Returns the terms, scaled alike for all multiples. */
  SparseVector direction() {
    return terms.multiply(terms.valueAt(0).inverse());
  }
}

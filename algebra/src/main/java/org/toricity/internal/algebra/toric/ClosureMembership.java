package org.toricity.internal.algebra.toric;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.toricity.api.Budget;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.lattice.HermiteForm;
import org.toricity.internal.algebra.linear.SparseVector;

/**
 * Whether a rational point lies in the closure of a complex coset, by the method of section 4.3 of
 * arXiv 1910.04100. It does exactly if it is the limit of a point of the coset along a
 * one-parameter subgroup that moves just its zero coordinates.
 */
public sealed interface ClosureMembership {
  /**
   * The point is the limit, as t tends to 0, of a point of the coset times {@code t^direction}.
   *
   * @param direction positive at the zero coordinates and zero elsewhere
   */
  record Limit(SparseVector direction) implements ClosureMembership {}

  /** No one-parameter subgroup sends just the point's zero coordinates to zero. */
  record Unreachable() implements ClosureMembership {}

  /**
   * The coset satisfies a relation among the point's non-zero coordinates, and the point does not.
   */
  record Violation(LaurentBinomial relation, Rational actual) implements ClosureMembership {}

  /**
   * Decides membership for the point that has the given coordinate for each variable of a coset.
   */
  static ClosureMembership of(Coset coset, IntFunction<Rational> point, Budget budget) {
    Set<Integer> zeros = new TreeSet<>(coset.coordinates().keySet());
    zeros.removeIf(variable -> !point.apply(variable).isZero());
    List<SparseVector> rows = LaurentBinomial.exponentsOf(coset.relations());
    HermiteForm onZeros =
        HermiteForm.of(rows.stream().map(row -> row.restrict(zeros::contains)).toList(), budget);
    List<SparseVector> exponents = onZeros.transform().multiply(rows, budget);
    List<Rational> values =
        onZeros
            .transform()
            .apply(LaurentBinomial.valuesOf(coset.relations()), LaurentBinomial.VALUES, budget);
    // The rows above the rank can be solved for the zero coordinates; the others are free of them.
    for (int i = onZeros.rank(); i < rows.size(); i++) {
      SparseVector row = exponents.get(i);
      Rational actual = Rational.ONE;
      for (int j = 0; j < row.size(); j++) {
        actual =
            LaurentBinomial.VALUES.addMultiple(
                actual, row.valueAt(j).numerator(), point.apply(row.indexAt(j)));
      }
      if (!actual.equals(values.get(i))) {
        return new Violation(new LaurentBinomial(row, values.get(i)), actual);
      }
    }
    return Closure.direction(coset, zeros, budget)
        .<ClosureMembership>map(Limit::new)
        .orElseGet(Unreachable::new);
  }
}

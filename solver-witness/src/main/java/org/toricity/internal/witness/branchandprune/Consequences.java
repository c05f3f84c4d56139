package org.toricity.internal.witness.branchandprune;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.MaximalSupport;
import org.toricity.internal.algebra.linear.PolynomialSpan;
import org.toricity.internal.algebra.linear.SparseVector;

/** More equations with the same positive zeros. Intervals cannot see terms cancel between rows. */
final class Consequences {
  private Consequences() {}

  /** Returns the equations, and short combinations of them. */
  static Set<Polynomial> of(
      List<Polynomial> equations, List<Polynomial> denominators, Budget budget) {
    Set<Polynomial> rows = new LinkedHashSet<>(FluxBalances.of(equations, denominators, budget));
    PolynomialSpan span = PolynomialSpan.of(equations, budget);
    int longest = equations.stream().mapToInt(Polynomial::size).max().orElse(0);
    span.basis().stream()
        .filter(row -> row.size() <= longest)
        .forEach(row -> rows.add(row.normalized()));
    rows.add(budgetOfTotals(span, budget));
    rows.remove(Polynomial.ZERO);
    return rows;
  }

  /** Returns a combination that sets inflow equal to a sum of outflows, and so bounds them all. */
  private static Polynomial budgetOfTotals(PolynomialSpan span, Budget budget) {
    int constant = span.monomials().indexOf(Monomial.ONE);
    if (constant < 0) {
      return Polynomial.ZERO;
    }
    List<SparseVector> rows =
        span.matrix().stream().map(row -> row.restrict(column -> column != constant)).toList();
    SparseVector weights = MaximalSupport.of(rows, constant, budget).combination();
    return span.polynomial(Matrices.combine(weights, span.matrix())).normalized();
  }
}

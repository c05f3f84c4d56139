package org.toricity.internal.parametric.conditions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.algebra.linear.MaximalSupport;
import org.toricity.internal.algebra.linear.PolynomialSpan;
import org.toricity.internal.algebra.linear.SparseVector;

/** Finds unknowns that vanish for all positive parameters, by linear algebra on the equations. */
final class PlainZeros {
  private PlainZeros() {}

  /** Returns some of the unknowns that are zero at every solution. */
  static BitSet of(PolynomialSystem system, int unknowns, Domain domain, Budget budget) {
    BitSet zeros = new BitSet();
    int before;
    do {
      before = zeros.cardinality();
      List<Polynomial> equations =
          system.equations().stream().map(equation -> equation.withZeros(zeros::get)).toList();
      for (Polynomial polynomial : consequences(equations, domain, budget)) {
        ParametricRow row = ParametricRow.of(polynomial, unknowns);
        if (row.size() == 1
            && row.unknowns().cardinality() == 1
            && Positivity.sign(polynomial) != 0) {
          zeros.or(row.unknowns());
        }
      }
    } while (zeros.cardinality() > before);
    return zeros;
  }

  /** Over the positive numbers, each term of a combination with no negative term is zero. */
  private static List<Polynomial> consequences(
      List<Polynomial> equations, Domain domain, Budget budget) {
    PolynomialSpan span = PolynomialSpan.sparse(equations, budget);
    List<Polynomial> consequences = new ArrayList<>(equations);
    consequences.addAll(span.basis());
    if (domain == Domain.POSITIVE) {
      MaximalSupport.of(span.matrix(), span.monomials().size(), budget)
          .inRowSpace()
          .support()
          .stream()
          .forEach(column -> consequences.add(span.polynomial(SparseVector.unit(column))));
    }
    return consequences;
  }
}

package org.toricity.internal.witness.counting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.linear.PolynomialSpan;
import org.toricity.internal.algebra.linear.RowEchelon;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.witness.elimination.Stratum;

/**
 * The scalings {@code x -> t^w * x} that map the zeros of a stratum's equations, and its
 * inequalities, to themselves. Every point is the image of just one whose fixed variables are 1.
 */
final class Scaling {
  private final BitSet fixed;
  private final List<SparseVector> weights;

  private Scaling(BitSet fixed, List<SparseVector> weights) {
    this.fixed = fixed;
    this.weights = weights;
  }

  static Scaling of(Stratum stratum, Domain domain, Budget budget) {
    List<Polynomial> graded = new ArrayList<>(stratum.system().inequalities());
    graded.addAll(PolynomialSpan.sparse(stratum.system().equations(), budget).basis());
    List<SparseVector> differences = new ArrayList<>();
    graded.forEach(polynomial -> differences.addAll(differences(polynomial)));
    stratum.zeros().forEach(zero -> differences.add(SparseVector.unit(zero)));
    RowEchelon echelon = RowEchelon.sparse(differences, budget);
    BitSet pivots = echelon.pivots();

    BitSet fixed = new BitSet();
    List<SparseVector> weights = new ArrayList<>();
    int free = -1;
    for (SparseVector weight : echelon.kernel(stratum.size())) {
      free = pivots.nextClearBit(free + 1);
      // Only positive numbers have one root of each order, and never reverse an inequality.
      if (domain == Domain.POSITIVE
          || (weight.primitive().equals(weight) && stratum.system().inequalities().isEmpty())) {
        fixed.set(free);
        weights.add(weight);
      }
    }
    return new Scaling(fixed, weights);
  }

  /** Returns the equations that set the fixed variables to 1. */
  List<Polynomial> slice() {
    return fixed.stream().mapToObj(x -> Polynomial.variable(x).subtract(Polynomial.ONE)).toList();
  }

  /** Returns whether the scalings map the zeros of a polynomial to themselves. */
  boolean preserves(Polynomial polynomial) {
    return weights.isEmpty()
        || differences(polynomial).stream()
            .allMatch(difference -> weights.stream().allMatch(w -> w.dot(difference).isZero()));
  }

  private static List<SparseVector> differences(Polynomial polynomial) {
    List<SparseVector> differences = new ArrayList<>();
    for (int k = 1; k < polynomial.size(); k++) {
      differences.add(
          SparseVector.exponents(polynomial.terms().get(k).monomial())
              .subtract(SparseVector.exponents(polynomial.terms().get(k - 1).monomial())));
    }
    return differences;
  }
}

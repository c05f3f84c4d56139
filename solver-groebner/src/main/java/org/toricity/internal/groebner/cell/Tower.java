package org.toricity.internal.groebner.cell;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.ideal.Generators;
import org.toricity.internal.groebner.ideal.Ideal;

/**
 * Goes back from the unsolved variables of a cell through its pivots, for as long as the cell looks
 * like a coset. That is cheap, since the ideals on the way are binomial. It is sound to stop, since
 * each stage is a projection of the cell, and a projection of a coset is a coset.
 */
public final class Tower {
  private Tower() {}

  /**
   * Returns polynomials whose zeros in the torus are the closure of the first projection that is no
   * coset, or else of the whole cell. They are all binomials just in the second case, and a reduced
   * Gröbner basis in the first.
   *
   * @param base the radical of the cell's saturated ideal
   * @param zeros the variables that are zero on the cell; no other is zero on a whole component
   */
  public static List<Polynomial> climb(
      AlgebraicCell cell, Ideal base, BitSet zeros, Effort effort) {
    List<Polynomial> relations = base.basis();
    for (int i = cell.pivots().size() - 1; i >= 0 && Generators.areBinomials(relations); i--) {
      LinearPivot pivot = cell.pivots().get(i).withZeros(zeros);
      if (zeros.get(pivot.variable())) {
        continue;
      }
      relations = Generators.with(relations, pivot.equation().normalized());
      if (!pivot.isBinomial()) {
        Set<Polynomial> units = new LinkedHashSet<>(cell.factors(pivot.coefficient()));
        units.addAll(Generators.ofVariables(Generators.variables(relations)));
        relations = Ideal.saturated(relations, units, effort).basis();
      }
    }
    return relations;
  }
}

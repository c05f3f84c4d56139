package org.toricity.internal.groebner.cell;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.Work;
import org.toricity.internal.groebner.ideal.Generators;
import org.toricity.internal.groebner.ideal.Ideal;

/** The steps that leave a cell no harder than it was. */
final class CheapCut {
  /** A substitution that adds fewer terms is quicker than the plane sections. */
  private static final int SMALL_GROWTH = 500;

  private static final long SECTIONS_LIMIT = 500 * Work.MILLISECOND;

  private CheapCut() {}

  /**
   * Returns the first that applies to a simplified cell. It drops what has less than some
   * dimension.
   */
  static Optional<Cut> of(AlgebraicCell cell, int least, Effort effort) {
    List<Polynomial> equations = cell.equations();
    List<Polynomial> reducible = CellSimplifier.reducible(cell);
    // Two distinct irreducible equations have no common component.
    int most = cell.unsolved() - Math.min(equations.size(), reducible.isEmpty() ? 2 : 1);
    if (cell.isEvidentlyEmpty() || most < least) {
      return Optional.of(Cut.NOTHING);
    }
    if (!reducible.isEmpty()) {
      return Optional.of(Cut.along(busiestFactor(cell, reducible), cell));
    }
    if (equations.size() <= 1) {
      return Optional.of(Cut.whole(new Piece(cell, Ideal.of(equations, effort), most)));
    }
    Optional<Move> best = Move.best(cell);
    if (best.filter(Move::isFree).isPresent()) {
      return best.map(move -> move.apply(cell, effort));
    }
    boolean isOverdetermined = most == least && equations.size() > 2;
    return isOverdetermined && best.filter(move -> move.growth() < SMALL_GROWTH).isEmpty()
        ? outsideTorus(cell, effort)
        : Optional.empty();
  }

  /**
   * Returns the part where a variable is zero, if the rest is shown to have codimension above 2.
   */
  private static Optional<Cut> outsideTorus(AlgebraicCell cell, Effort effort) {
    List<Polynomial> variables = Generators.ofVariables(Generators.variables(cell.equations()));
    return effort
        .compute(SECTIONS_LIMIT, () -> PlaneSections.areEmpty(cell.equations(), effort))
        .filter(empty -> empty)
        .map(empty -> Cut.into(cell.whereProductIsZero(variables)));
  }

  /** Returns a factor of a short reducible equation, by preference one that divides many terms. */
  private static Polynomial busiestFactor(AlgebraicCell cell, List<Polynomial> reducible) {
    Map<Polynomial, Double> weights = new LinkedHashMap<>();
    for (Polynomial equation : reducible) {
      for (Polynomial factor : cell.factors(equation)) {
        weights.merge(factor, 10.0 / equation.size() / factor.size(), Double::sum);
      }
    }
    for (Polynomial equation : cell.equations()) {
      for (Term term : equation.terms()) {
        for (int i = 0; i < term.monomial().size(); i++) {
          Polynomial variable = Polynomial.variable(term.monomial().variableAt(i));
          weights.computeIfPresent(variable, (key, weight) -> weight + 1);
        }
      }
    }
    return Collections.max(weights.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}

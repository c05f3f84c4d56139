package org.toricity.internal.groebner.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.polynomial.DegreeProfile;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.ideal.Generators;

/**
 * A pivot that a cell offers, and what it would cost.
 *
 * @param pivot the equation and its variable
 * @param growth an estimate of how many terms the equations would gain
 * @param conditions the factors of the coefficient that the cell must be split on first
 */
record Move(LinearPivot pivot, double growth, List<Polynomial> conditions) {
  /** What a split is worth in terms. The zero side of a variable is far the simpler one. */
  private static final int VARIABLE_SPLIT = 8;

  private static final int POLYNOMIAL_SPLIT = 200;
  private static final int FREE_GROWTH = 2;

  /** The work of making one term and factoring with it. */
  private static final long TERM_WORK = 2_000;

  /** Returns the cheapest move of a cell. */
  static Optional<Move> best(AlgebraicCell cell) {
    return best(cell, Set.of());
  }

  /** Returns the cheapest move that solves for none of some variables. */
  static Optional<Move> best(AlgebraicCell cell, Set<Integer> spared) {
    Map<Integer, List<DegreeProfile>> occurrences = new HashMap<>();
    List<LinearPivot> pivots = new ArrayList<>();
    for (Polynomial equation : cell.equations()) {
      for (int variable : equation.variables().stream().toArray()) {
        DegreeProfile counts = new DegreeProfile(equation, variable);
        occurrences.computeIfAbsent(variable, key -> new ArrayList<>()).add(counts);
        if (counts.degree() == 1 && !spared.contains(variable)) {
          pivots.add(LinearPivot.of(equation, variable, cell));
        }
      }
    }
    Move best = null;
    for (LinearPivot pivot : pivots) {
      double growth = growth(pivot, occurrences.getOrDefault(pivot.variable(), List.of()));
      if (best == null || growth < best.cost()) {
        Move move = new Move(pivot, growth, cell.openFactors(pivot.coefficient()));
        best = best == null || move.cost() < best.cost() ? move : best;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns whether this move leaves the cell no harder than it was. */
  boolean isFree() {
    return growth < FREE_GROWTH && !needsPolynomialSplit();
  }

  /** Solves for the variable, or else makes the split that this needs. */
  Cut apply(AlgebraicCell cell, Effort effort) {
    if (conditions.isEmpty()) {
      effort.spend((long) (TERM_WORK * Math.min(Math.max(0, growth), Integer.MAX_VALUE)));
      return Cut.into(cell.solve(pivot));
    }
    List<Polynomial> withoutVariable = new ArrayList<>(cell.equations());
    withoutVariable.set(withoutVariable.indexOf(pivot.equation()), pivot.rest());
    withoutVariable.add(conditions.get(0));
    return Cut.into(
        cell.whereNonZero(conditions.subList(0, 1)), cell.withEquations(withoutVariable));
  }

  private boolean needsPolynomialSplit() {
    return !conditions.stream().allMatch(Generators::isVariable);
  }

  private double cost() {
    double cost = growth;
    for (Polynomial condition : conditions) {
      cost += condition.size() == 1 ? VARIABLE_SPLIT : POLYNOMIAL_SPLIT + condition.size();
    }
    return cost;
  }

  /** Takes the profile of each equation that has the variable. */
  private static double growth(LinearPivot pivot, List<DegreeProfile> occurrences) {
    DegreeProfile own = new DegreeProfile(pivot.equation(), pivot.variable());
    double growth =
        occurrences.stream().mapToDouble(other -> other.growthBy(own)).sum() - own.growthBy(own);
    // Among equals, keep the degrees low.
    return growth + (3.0 * pivot.coefficient().degree() + pivot.rest().degree()) / 32;
  }
}

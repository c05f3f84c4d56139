package org.toricity.internal.groebner.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toricity.api.Polynomial;
import org.toricity.internal.groebner.effort.Effort;
import org.toricity.internal.groebner.ideal.Generators;

/**
 * A pivot that a cell offers, and what it would cost.
 *
 * @param pivot the equation and its variable
 * @param growth an estimate of how many terms the equations would gain
 * @param conditions the factors of the coefficient that the cell must be split on first
 */
record Move(Pivot pivot, double growth, List<Polynomial> conditions) {
  /** What a split is worth in terms. The zero side of a variable is far the simpler one. */
  private static final int VARIABLE_SPLIT = 8;

  private static final int POLYNOMIAL_SPLIT = 200;
  private static final int FREE_GROWTH = 2;

  /** The work of making one term and factoring with it. */
  private static final long TERM_WORK = 20_000;

  /** Returns the cheapest move of a cell. */
  static Optional<Move> best(Cell cell) {
    Map<Integer, List<int[]>> occurrences = new HashMap<>();
    List<Pivot> pivots = new ArrayList<>();
    for (Polynomial equation : cell.equations()) {
      for (int variable : equation.variables().stream().toArray()) {
        int[] counts = new int[equation.degree(variable) + 1];
        equation.terms().forEach(term -> counts[term.monomial().degree(variable)]++);
        occurrences.computeIfAbsent(variable, key -> new ArrayList<>()).add(counts);
        if (counts.length == 2) {
          pivots.add(Pivot.of(equation, variable, cell));
        }
      }
    }
    Move best = null;
    for (Pivot pivot : pivots) {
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

  /** Returns whether a Gröbner basis may be much harder to get after this move than before. */
  boolean isDrastic(Cell cell) {
    return needsPolynomialSplit() || growth > 2 * Generators.terms(cell.equations());
  }

  /** Solves for the variable, or else makes the split that this needs. */
  Cut apply(Cell cell, Effort effort) {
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

  /**
   * Takes, for each equation that has the variable, the number of terms with each of its powers.
   */
  private static double growth(Pivot pivot, List<int[]> occurrences) {
    double above = pivot.rest().size();
    double below = pivot.coefficient().size();
    // This cancels what the loop counts for the pivot's own equation.
    double growth = above + below - 2 * above * below;
    for (int[] counts : occurrences) {
      int degree = counts.length - 1;
      for (int power = 0; power <= degree; power++) {
        if (counts[power] > 0) {
          growth += counts[power] * (Math.pow(above, power) * Math.pow(below, degree - power) - 1);
        }
      }
    }
    // Among equals, keep the degrees low.
    return growth + (3.0 * pivot.coefficient().degree() + pivot.rest().degree()) / 32;
  }
}

package org.toricity.internal.witness.elimination;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.polynomial.DegreeProfile;
import org.toricity.internal.algebra.polynomial.NonlinearVariables;

/** Chooses the equation and variable whose elimination promises the least growth. */
final class ChartPivotChoice {
  /** Eliminating by an equation of higher degree takes a whole remainder sequence. */
  private static final double NONLINEAR_PENALTY = 1e4;

  /** An initial that may be zero costs a second branch. */
  private static final double BRANCH_PENALTY = 3;

  /** With no more variables than this left, the rest of the elimination is within reach. */
  private static final int FEW_NONLINEAR = 4;

  private ChartPivotChoice() {}

  /** Returns a linear pivot with a single term as its initial that adds few terms, if any. */
  static Optional<ChartPivot> cheap(List<Polynomial> core) {
    ChartPivot best = null;
    double least = 2;
    Map<Integer, List<Polynomial>> holders = holders(core);
    for (var entry : holders.entrySet()) {
      int variable = entry.getKey();
      for (Polynomial equation : entry.getValue()) {
        if (equation.degree(variable) == 1
            && new DegreeProfile(equation, variable).leadingTerms() == 1) {
          ChartPivot pivot = new ChartPivot(variable, equation);
          double cost = growth(pivot, entry.getValue()) - equation.size();
          if (cost < least) {
            best = pivot;
            least = cost;
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the best pivot of a core that is not empty. */
  static ChartPivot best(List<Polynomial> core, Domain domain) {
    ChartPivot best = null;
    double least = Double.POSITIVE_INFINITY;
    Map<Integer, List<Polynomial>> candidates = holders(core);
    // The equations stay linear in the other variables while those are eliminated.
    Set<Integer> nonlinear = NonlinearVariables.ofEquations(core, FEW_NONLINEAR);
    if (nonlinear.size() <= FEW_NONLINEAR && nonlinear.size() < candidates.size()) {
      candidates.keySet().removeAll(nonlinear);
    }
    for (var entry : candidates.entrySet()) {
      int degree = lowest(entry.getValue(), entry.getKey()).degree();
      for (Polynomial equation : entry.getValue()) {
        ChartPivot pivot = new ChartPivot(entry.getKey(), equation);
        if (pivot.degree() == degree) {
          double cost = cost(pivot, entry.getValue(), domain);
          if (best == null || cost < least) {
            best = pivot;
            least = cost;
          }
        }
      }
    }
    return Objects.requireNonNull(best);
  }

  /** Returns the shortest equation of least degree in a variable that occurs in all of them. */
  static ChartPivot lowest(List<Polynomial> holders, int variable) {
    Polynomial best = holders.get(0);
    for (Polynomial equation : holders) {
      int order = Integer.compare(equation.degree(variable), best.degree(variable));
      if (order < 0 || (order == 0 && equation.size() < best.size())) {
        best = equation;
      }
    }
    return new ChartPivot(variable, best);
  }

  /** Returns, for each variable, the equations in which it occurs. */
  static SortedMap<Integer, List<Polynomial>> holders(List<Polynomial> core) {
    SortedMap<Integer, List<Polynomial>> holders = new TreeMap<>();
    for (Polynomial equation : core) {
      BitSet variables = equation.variables();
      for (int x = variables.nextSetBit(0); x >= 0; x = variables.nextSetBit(x + 1)) {
        holders.computeIfAbsent(x, unused -> new ArrayList<>()).add(equation);
      }
    }
    return holders;
  }

  private static double cost(ChartPivot pivot, List<Polynomial> holders, Domain domain) {
    double cost = 1 + growth(pivot, holders);
    if (pivot.degree() > 1) {
      cost *= pivot.degree() * (holders.size() > 1 ? NONLINEAR_PENALTY : 2 * BRANCH_PENALTY);
    }
    return TermSigns.isDefinite(pivot.initial(), domain) ? cost : cost * BRANCH_PENALTY;
  }

  /** Estimates how many terms the other equations gain. */
  private static double growth(ChartPivot pivot, List<Polynomial> holders) {
    DegreeProfile own = new DegreeProfile(pivot.equation(), pivot.variable());
    return holders.stream()
        .filter(other -> !other.equals(pivot.equation()))
        .mapToDouble(other -> new DegreeProfile(other, pivot.variable()).growthBy(own))
        .sum();
  }
}

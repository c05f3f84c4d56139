package org.toricity.internal.engine.dispatch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.Prime;
import org.toricity.internal.algebra.factor.ModularPoint;

/** Shows that a prime's variety is rational: its equations can be solved one after another. */
final class RationalChart {
  private record Pivot(Polynomial equation, int variable) {}

  private RationalChart() {}

  /**
   * Returns true only if some variables are rational functions of the others on a dense part of the
   * variety. One point modulo a prime shows that no denominator is zero as such a function.
   */
  static boolean exists(Prime prime, Budget budget) {
    Deque<Pivot> pivots = new ArrayDeque<>();
    List<Polynomial> rest = new ArrayList<>(prime.equations());
    for (var next = outermost(rest); next.isPresent(); next = outermost(rest)) {
      pivots.push(next.get());
      rest.remove(next.get().equation);
    }
    ModularPoint point = new ModularPoint(0);
    return rest.isEmpty()
        && pivots.stream().allMatch(pivot -> point.moveOnto(pivot.equation, pivot.variable, budget))
        && prime.denominators().stream().noneMatch(point::isZeroOf);
  }

  /** Returns an equation that is linear in a variable which no other has. */
  private static Optional<Pivot> outermost(List<Polynomial> equations) {
    BitSet seen = new BitSet();
    BitSet shared = new BitSet();
    for (Polynomial equation : equations) {
      BitSet again = equation.variables();
      again.and(seen);
      shared.or(again);
      seen.or(equation.variables());
    }
    return equations.stream()
        .flatMap(
            equation ->
                equation.variables().stream()
                    .filter(variable -> !shared.get(variable) && equation.degree(variable) == 1)
                    .mapToObj(variable -> new Pivot(equation, variable)))
        .findFirst();
  }
}

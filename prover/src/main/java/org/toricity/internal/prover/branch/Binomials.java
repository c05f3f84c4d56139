package org.toricity.internal.prover.branch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.toricity.api.Monomial;
import org.toricity.internal.prover.calculus.Fact;

/** Eliminates variables by binomials, which makes no equation longer. */
final class Binomials {
  private Binomials() {}

  /** Returns whether some variable was eliminated. */
  static boolean eliminate(Branch branch) {
    int before = branch.pivots().size();
    int passed = -1;
    while (passed < branch.pivots().size() && !branch.isClosed()) {
      passed = branch.pivots().size();
      pass(branch);
    }
    return passed > before;
  }

  /**
   * Uses each binomial that is still there when its turn comes. A variable that no other equation
   * has costs nothing and leaves the rest as the model wrote them, so those come first.
   */
  private static void pass(Branch branch) {
    Map<Integer, Set<Fact>> equationsWith = new HashMap<>();
    for (Fact equation : branch.equations()) {
      equation.variables().stream()
          .forEach(
              x -> equationsWith.computeIfAbsent(x, none -> new LinkedHashSet<>()).add(equation));
    }
    branch.calculus().effort().spend(branch.terms() / 4);
    ToIntFunction<Pivot> cost = p -> equationsWith.getOrDefault(p.variable(), Set.of()).size();
    Deque<Fact> queue = new ArrayDeque<>(branch.equations());
    Set<Fact> used = new HashSet<>();
    // Only a condition can turn into an equation that the index lacks.
    boolean unconditional = branch.conditions().isEmpty();
    while (!queue.isEmpty()) {
      Fact equation = queue.remove();
      Optional<Pivot> free =
          pivots(branch, equation).filter(p -> cost.applyAsInt(p) == 1).findFirst();
      if (free.isPresent()
          && used.add(equation)
          && tryEliminate(branch, free.get(), unconditional ? List.of() : branch.equations())) {
        for (int variable : equation.variables().stream().toArray()) {
          Set<Fact> others = Objects.requireNonNull(equationsWith.get(variable));
          others.remove(equation);
          queue.addAll(others.size() == 1 ? others : Set.of());
        }
      }
    }
    List<Pivot> rest =
        branch.equations().stream()
            .flatMap(
                equation -> pivots(branch, equation).min(Comparator.comparingInt(cost)).stream())
            .sorted(Comparator.comparingInt(cost))
            .toList();
    rest.forEach(pivot -> tryEliminate(branch, pivot, branch.equations()));
  }

  private static boolean tryEliminate(Branch branch, Pivot pivot, List<Fact> others) {
    boolean present = !branch.isClosed() && branch.equations().contains(pivot.equation());
    if (present) {
      new Substitution(branch, pivot).eliminate(others);
    }
    return present;
  }

  /** Returns the ways to read an equation as a variable equal to a quotient of monomials. */
  private static Stream<Pivot> pivots(Branch branch, Fact equation) {
    if (equation.size() != 2) {
      return Stream.empty();
    }
    List<Pivot> pivots = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      Monomial own = equation.polynomial().terms().get(side).monomial();
      Monomial other = equation.polynomial().terms().get(1 - side).monomial();
      for (int i = 0; i < own.size(); i++) {
        int variable = own.variableAt(i);
        if (own.exponentAt(i) == 1
            && other.degree(variable) == 0
            && !own.anyVariable(x -> x != variable && !branch.pattern().isNonzero(x))) {
          pivots.add(new Pivot(variable, equation));
        }
      }
    }
    return pivots.stream();
  }
}

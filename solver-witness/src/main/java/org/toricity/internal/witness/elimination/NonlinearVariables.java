package org.toricity.internal.witness.elimination;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;

/** Finds a few variables such that some equations are linear in all the others together. */
public final class NonlinearVariables {
  private NonlinearVariables() {}

  /** Chooses them greedily, and stops at one more than a limit. */
  public static Set<Integer> of(List<Polynomial> equations, int limit) {
    Set<Integer> chosen = new HashSet<>();
    Set<Monomial> nonlinear = new HashSet<>();
    equations.forEach(equation -> equation.terms().forEach(term -> nonlinear.add(term.monomial())));
    while (chosen.size() <= limit) {
      nonlinear.removeIf(m -> m.degree() - chosen.stream().mapToInt(m::degree).sum() <= 1);
      if (nonlinear.isEmpty()) {
        break;
      }
      Map<Integer, Long> weights = new TreeMap<>();
      for (Monomial monomial : nonlinear) {
        for (int i = 0; i < monomial.size(); i++) {
          // A variable that occurs squared has to be a hub.
          long weight = monomial.exponentAt(i) > 1 ? nonlinear.size() : 1;
          weights.merge(monomial.variableAt(i), weight, Long::sum);
        }
      }
      weights.keySet().removeAll(chosen);
      chosen.add(Collections.max(weights.entrySet(), Map.Entry.comparingByValue()).getKey());
    }
    return chosen;
  }
}

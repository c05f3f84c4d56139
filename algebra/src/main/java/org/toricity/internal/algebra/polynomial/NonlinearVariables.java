package org.toricity.internal.algebra.polynomial;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;

/** Finds a few variables such that some equations are linear in all the others together. */
public final class NonlinearVariables {
  private NonlinearVariables() {}

  /** Chooses them greedily, and stops at one more than a limit. */
  public static Set<Integer> ofEquations(Collection<Polynomial> equations, int limit) {
    return of(
        equations.stream()
            .flatMap(equation -> equation.terms().stream())
            .map(Term::monomial)
            .toList(),
        limit);
  }

  /** The same for the monomials of the equations. */
  public static Set<Integer> of(Collection<Monomial> monomials, int limit) {
    Set<Integer> chosen = new HashSet<>();
    Set<Monomial> nonlinear = new HashSet<>(monomials);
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

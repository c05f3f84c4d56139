package org.toricity.internal.nativeqe.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import org.toricity.api.Formula;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;
import org.toricity.internal.algebra.formula.Formulas;

/** Chooses the variable that is best given a value at random. */
final class Guesses {
  private final List<BitSet> equations;
  private final Map<Integer, Integer> equationOf = new HashMap<>();

  private Guesses(List<Polynomial> equations) {
    this.equations = equations.stream().map(Polynomial::variables).toList();
  }

  /**
   * Returns a variable that the shape of the equations leaves free: some largest matching of
   * equations with variables does without it. One in many non-linear terms is preferred.
   */
  static OptionalInt freeVariable(Formula formula, Random random) {
    List<Polynomial> equations = Formulas.equations(formula);
    Map<Integer, Double> scores = new HashMap<>();
    for (Polynomial equation : equations) {
      for (Term term : equation.terms()) {
        Monomial monomial = term.monomial();
        for (int i = 0; i < monomial.size(); i++) {
          scores.merge(
              monomial.variableAt(i),
              (monomial.degree() - 1.0) * monomial.exponentAt(i),
              Double::sum);
        }
      }
    }
    List<Integer> variables = new ArrayList<>(formula.freeVariables().stream().boxed().toList());
    variables.forEach(
        v -> scores.put(v, (scores.getOrDefault(v, 0.0) + 0.5) * (0.5 + random.nextDouble())));
    variables.sort(Comparator.comparingDouble(v -> scores.getOrDefault(v, 0.0)));
    // Matching greedily from the lowest score up leaves out the best variables that it can.
    Guesses matching = new Guesses(equations);
    OptionalInt free = OptionalInt.empty();
    for (int variable : variables) {
      if (!matching.match(variable, new BitSet())) {
        free = OptionalInt.of(variable);
      }
    }
    return free;
  }

  private boolean match(int variable, BitSet seen) {
    for (int equation = 0; equation < equations.size(); equation++) {
      if (equations.get(equation).get(variable) && !seen.get(equation)) {
        seen.set(equation);
        Integer rival = equationOf.get(equation);
        if (rival == null || match(rival, seen)) {
          equationOf.put(equation, variable);
          return true;
        }
      }
    }
    return false;
  }
}

package org.toricity.internal.nativeqe.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.nativeqe.point.Point;

/** The variables by level. Level 0 gets its value first and is projected last. */
final class Order {
  private final List<Integer> variables = new ArrayList<>();
  private final Map<Integer, Integer> levels = new HashMap<>();

  /** Orders each block by Brown's rule: the simplest variable is projected first. */
  Order(Formula formula, BitSet... blocks) {
    List<Polynomial> polynomials =
        Formulas.atoms(formula).stream().map(Formula.Atom::polynomial).distinct().toList();
    for (BitSet block : blocks) {
      Map<Integer, int[]> measures = new HashMap<>();
      block.stream().forEach(variable -> measures.put(variable, measure(polynomials, variable)));
      block.stream()
          .boxed()
          .sorted((a, b) -> Arrays.compare(measures.get(b), measures.get(a)))
          .forEach(variables::add);
    }
    variables.forEach(variable -> levels.put(variable, levels.size()));
  }

  int size() {
    return variables.size();
  }

  int variable(int level) {
    return variables.get(level);
  }

  /** Returns the highest level of a variable that occurs, or -1. */
  int level(Polynomial polynomial) {
    return polynomial.variables().stream()
        .map(v -> Objects.requireNonNull(levels.get(v)))
        .max()
        .orElse(-1);
  }

  /**
   * Returns Lazard's residue: the first derivative, in the lexicographic order of the levels, that
   * does not vanish all over the line. Its roots are where the valuation of the polynomial changes.
   *
   * @param path the points with no coordinate, with that of level 0, and so on up to the line's
   *     base
   */
  Polynomial residue(Polynomial polynomial, List<Point> path) {
    Polynomial residue = polynomial;
    if (path.get(path.size() - 1).nullifies(polynomial)) {
      for (int level = 0; level + 1 < path.size(); level++) {
        while (path.get(level + 1).nullifies(residue)) {
          residue = residue.derivative(variable(level));
        }
      }
    }
    return residue;
  }

  private static int[] measure(List<Polynomial> polynomials, int variable) {
    int[] measure = new int[3];
    for (Polynomial polynomial : polynomials) {
      for (Term term : polynomial.terms()) {
        int degree = term.monomial().degree(variable);
        if (degree > 0) {
          measure[0] = Math.max(measure[0], degree);
          measure[1] = Math.max(measure[1], term.monomial().degree());
          measure[2]++;
        }
      }
    }
    return measure;
  }
}

package org.toricity.internal.parametric.conditions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.factor.FactorCache;
import org.toricity.internal.algebra.formula.FormulaSimplifier;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignContext;
import org.toricity.internal.algebra.linear.PolynomialSpan;
import org.toricity.internal.algebra.polynomial.Shortening;

/** Shortens a formula without quantifiers whose variables are all positive. */
final class PositiveSimplifier {
  private PositiveSimplifier() {}

  static Formula simplify(Formula formula, Budget budget) {
    FormulaSimplifier simplifier = FormulaSimplifier.thorough(new FactorCache(budget), budget);
    SignContext positive = SignContext.none().with(Positivity.of(formula.freeVariables()));
    Formula current = simplifier.simplify(formula, positive);
    while (true) {
      Formula next = simplifier.simplify(reduceEquations(current, budget), positive);
      if (Formulas.size(next) >= Formulas.size(current)) {
        return current;
      }
      current = next;
    }
  }

  /** Replaces the equations of a conjunction by a short basis of their span. */
  private static Formula reduceEquations(Formula formula, Budget budget) {
    List<Polynomial> equations = new ArrayList<>(Formulas.equations(formula));
    equations.sort(Comparator.comparingInt(Polynomial::size));
    List<Formula> operands = new ArrayList<>(Formulas.conjuncts(formula));
    operands.removeIf(
        operand -> operand instanceof Formula.Atom atom && atom.relation() == Relation.EQ);
    List<Polynomial> kept = new ArrayList<>();
    for (int i : PolynomialSpan.of(equations, budget).independentInputs().stream().toArray()) {
      kept.add(kept.stream().reduce(equations.get(i), PositiveSimplifier::shorten));
    }
    kept.forEach(equation -> operands.add(new Formula.Atom(equation, Relation.EQ)));
    return Formulas.and(operands);
  }

  private static Polynomial shorten(Polynomial equation, Polynomial other) {
    return Shortening.best(equation, other, down -> down.degree() == 0)
        .map(way -> equation.add(other.multiply(way.up())))
        .orElse(equation);
  }
}

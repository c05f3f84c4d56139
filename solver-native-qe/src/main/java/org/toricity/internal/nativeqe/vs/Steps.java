package org.toricity.internal.nativeqe.vs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.toricity.api.Formula;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignSet;
import org.toricity.internal.algebra.linear.PolynomialSpan;
import org.toricity.internal.algebra.linear.RowEchelon;
import org.toricity.internal.algebra.linear.SparseVector;

/** Chooses how to go on with a conjunction. */
public final class Steps {
  private Steps() {}

  /**
   * Returns the step that promises the least growth, or nothing if every degree is too high.
   *
   * @param fresh names variables that occur nowhere else
   */
  public static Optional<CaseSplit> cheapest(Conjunction conjunction, IntSupplier fresh) {
    Gauss gauss = new Gauss(conjunction);
    Optional<CaseSplit> linear = gauss.linear();
    if (linear
        .filter(step -> step.cost() <= CaseSplit.CHEAP && step.branches().size() == 1)
        .isPresent()) {
      return linear;
    }
    Optional<CaseSplit> free = shorterEquations(conjunction).or(() -> split(conjunction));
    if (free.isPresent()) {
      return free;
    }
    List<CaseSplit> steps = new ArrayList<>();
    linear.ifPresent(steps::add);
    gauss.quadratic().ifPresent(steps::add);
    BitSet inEquations = new BitSet();
    Formulas.equations(conjunction.formula)
        .forEach(equation -> inEquations.or(equation.variables()));
    for (int variable : conjunction.variables()) {
      conjunction.budget.check();
      DegreeShift.step(conjunction, variable, fresh).ifPresent(steps::add);
      if (!inEquations.get(variable)) {
        EliminationSet.step(conjunction, variable).ifPresent(steps::add);
      }
    }
    return steps.stream().min(Comparator.comparingDouble(CaseSplit::cost));
  }

  /** Returns the step to a basis of the equations' span with fewer terms, if one is found. */
  public static Optional<CaseSplit> shorterEquations(Conjunction conjunction) {
    List<Polynomial> equations = Formulas.equations(conjunction.formula);
    if (equations.size() < 2) {
      return Optional.empty();
    }
    List<Polynomial> candidates = new ArrayList<>(equations);
    candidates.addAll(PolynomialSpan.sparse(equations, conjunction.budget).basis());
    candidates.sort(Comparator.comparingInt(Polynomial::size));
    Map<Monomial, Integer> columns = new HashMap<>();
    RowEchelon echelon = new RowEchelon(conjunction.budget);
    List<Formula> conjuncts = new ArrayList<>();
    for (Polynomial candidate : candidates) {
      Map<Integer, Rational> row = new HashMap<>();
      candidate
          .terms()
          .forEach(
              term ->
                  row.put(
                      columns.computeIfAbsent(term.monomial(), m -> columns.size()),
                      term.coefficient()));
      if (echelon.add(SparseVector.of(row))) {
        conjuncts.add(SignSet.ZERO.atom(candidate));
      }
    }
    if (Formulas.size(Formulas.and(conjuncts))
        >= equations.stream().mapToInt(Polynomial::size).sum()) {
      return Optional.empty();
    }
    Formulas.conjuncts(conjunction.formula).stream()
        .filter(conjunct -> Formulas.equations(conjunct).isEmpty())
        .forEach(conjuncts::add);
    return Optional.of(
        new CaseSplit(List.of(CaseSplit.Branch.of(() -> Formulas.and(conjuncts))), 0, false));
  }

  /** Splits on the shortest disjunction in which each case has an equation, such as a factor. */
  private static Optional<CaseSplit> split(Conjunction conjunction) {
    return Formulas.conjuncts(conjunction.formula).stream()
        .filter(
            conjunct ->
                conjunct instanceof Formula.Or or
                    && or.operands().stream().allMatch(operand -> binds(operand, conjunction)))
        .min(
            Comparator.<Formula>comparingInt(or -> Formulas.disjuncts(or).size())
                .thenComparingInt(Formulas::size))
        .map(or -> cases(conjunction, or));
  }

  /**
   * Returns the split on a disjunction among the conjuncts. Each case excludes the earlier atoms.
   */
  private static CaseSplit cases(Conjunction conjunction, Formula disjunction) {
    List<Formula> others = new ArrayList<>(Formulas.conjuncts(conjunction.formula));
    others.remove(disjunction);
    List<CaseSplit.Branch> branches = new ArrayList<>();
    for (Formula operand : Formulas.disjuncts(disjunction)) {
      Formula formula = Formulas.and(Formulas.and(others), operand);
      branches.add(CaseSplit.Branch.of(() -> formula));
      if (operand instanceof Formula.Atom atom && atom.relation() != Relation.NE) {
        others.add(operand.negate());
      }
    }
    return new CaseSplit(branches, 0, false);
  }

  private static boolean binds(Formula operand, Conjunction conjunction) {
    return Formulas.equations(operand).stream()
        .anyMatch(
            equation -> equation.variables().stream().anyMatch(conjunction.variables()::contains));
  }
}

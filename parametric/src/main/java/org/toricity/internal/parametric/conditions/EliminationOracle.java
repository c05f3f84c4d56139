package org.toricity.internal.parametric.conditions;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.QuantifierEliminator;
import org.toricity.internal.algebra.formula.Formulas;

/** Puts questions to a quantifier eliminator, within one budget. */
final class EliminationOracle {
  private static final Duration POLISHING = Duration.ofSeconds(2);

  /** A question has no answer that can be used. */
  static final class Unanswered extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unanswered() {
      super(null, null, false, false);
    }
  }

  private final Optional<QuantifierEliminator> eliminator;
  private final Budget budget;

  EliminationOracle(Optional<QuantifierEliminator> eliminator, Budget budget) {
    this.eliminator = eliminator;
    this.budget = budget;
  }

  Budget budget() {
    return budget;
  }

  /** Returns the same eliminator with half of the time that is left. */
  EliminationOracle half() {
    return new EliminationOracle(eliminator, budget.slice(budget.remaining().dividedBy(2)));
  }

  /**
   * Returns a formula without quantifiers that agrees with one wherever an assumption holds.
   *
   * @throws Unanswered if the eliminator cannot tell
   */
  Formula eliminate(Formula formula, Formula assumption) {
    if (formula.isQuantifierFree()) {
      return formula;
    }
    return eliminator
        .flatMap(solver -> solver.eliminate(formula, assumption, budget))
        .orElseThrow(Unanswered::new);
  }

  /**
   * Simplifies a condition on positive parameters, and sees if the eliminator finds it constant or
   * shorter.
   */
  Formula polish(Formula condition) {
    Formula simple = PositiveSimplifier.simplify(condition, budget);
    if (simple.freeVariables().isEmpty()) {
      return simple;
    }
    Formula positive = Positivity.of(simple.freeVariables());
    List<Integer> parameters = simple.freeVariables().stream().boxed().toList();
    for (Formula side : List.of(simple, simple.negate())) {
      if (attempt(
              new Formula.Quantified(false, parameters, Formulas.and(positive, side)), Formula.TRUE)
          .equals(Optional.of(Formula.FALSE))) {
        return side.equals(simple) ? Formula.FALSE : Formula.TRUE;
      }
    }
    return attempt(simple, positive)
        .filter(other -> Formulas.size(other) < Formulas.size(simple))
        .orElse(simple);
  }

  private Optional<Formula> attempt(Formula formula, Formula assumption) {
    return eliminator
        .flatMap(
            solver ->
                solver.eliminate(
                    formula,
                    assumption,
                    budget.slice(budget.remaining().dividedBy(8)).slice(POLISHING)))
        .map(answer -> PositiveSimplifier.simplify(answer, budget));
  }
}

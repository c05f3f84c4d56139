package org.toricity.internal.engine.answer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Decision;
import org.toricity.api.Formula;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.Role;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.internal.engine.dispatch.FormulaDispatcher;
import org.toricity.query.Options;
import org.toricity.query.RefusedException;

/** Puts one real formula to the chosen solvers. A failure counts only if none has an answer. */
public final class FormulaQuestions {
  private final Deque<SolverFailure> failures = new ArrayDeque<>();
  private final FormulaDispatcher dispatcher;
  private final Budget budget;

  public FormulaQuestions(Solvers solvers, Options options) {
    this.dispatcher =
        new FormulaDispatcher(solvers, options.solvers(), (id, failure) -> failures.add(failure));
    this.budget = Budget.of(options.timeout());
  }

  public Decision decide(Formula formula) {
    Backend first = dispatcher.solvers().first(Role.DECIDE, dispatcher.chosen());
    if (dispatcher.chosen().size() == 1 && !first.capabilities().decides(formula)) {
      throw new RefusedException(
          "the solver '"
              + first.id()
              + "' takes no quantifiers; 'toricity solvers' shows which do");
    }
    Decision decision = dispatcher.decide(formula, budget);
    return unlessFailed(decision, decision.status() != Decision.Status.UNKNOWN);
  }

  public Optional<Formula> eliminate(Formula formula) {
    dispatcher.solvers().first(Role.ELIMINATE, dispatcher.chosen());
    Optional<Formula> equivalent = dispatcher.eliminate(formula, Formula.TRUE, budget);
    return unlessFailed(equivalent, equivalent.isPresent());
  }

  private <T> T unlessFailed(T result, boolean answered) {
    if (!answered && !failures.isEmpty()) {
      throw failures.getFirst();
    }
    return result;
  }
}

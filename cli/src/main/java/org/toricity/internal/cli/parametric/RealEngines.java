package org.toricity.internal.cli.parametric;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.toricity.api.Budget;
import org.toricity.api.Decision;
import org.toricity.api.Formula;
import org.toricity.api.QuantifierEliminator;
import org.toricity.api.RealDecider;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.Role;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.engine.backend.Solvers;

/**
 * The installed real solvers as one. None is loaded before it is asked, and a failure costs one
 * answer.
 */
record RealEngines(Solvers solvers, List<String> chosen, Consumer<String> failures)
    implements RealDecider, QuantifierEliminator {
  @Override
  public String id() {
    return "installed";
  }

  @Override
  public String description() {
    return "The installed solvers for real formulas, one after another";
  }

  @Override
  public Decision decide(Formula formula, Budget budget) {
    return firstAnswer(
            Role.DECIDE,
            budget,
            (solver, share) ->
                Optional.of(solver.decide(formula, share))
                    .filter(decision -> decision.status() != Decision.Status.UNKNOWN))
        .orElse(Decision.UNKNOWN);
  }

  @Override
  public Optional<Formula> eliminate(Formula formula, Formula assumption, Budget budget) {
    return firstAnswer(
        Role.ELIMINATE, budget, (solver, share) -> solver.eliminate(formula, assumption, share));
  }

  private <T> Optional<T> firstAnswer(
      Role role, Budget budget, BiFunction<Backend, Budget, Optional<T>> question) {
    List<String> able = solvers.select(chosen).stream().filter(id -> has(id, role)).toList();
    if (able.isEmpty()) {
      failures.accept("no available solver " + role.phrase());
    }
    for (int i = 0; i < able.size(); i++) {
      try {
        Optional<T> answer =
            question.apply(
                solvers.get(able.get(i)),
                budget.slice(budget.remaining().dividedBy(able.size() - i)));
        if (answer.isPresent()) {
          return answer;
        }
      } catch (SolverFailure failure) {
        failures.accept(able.get(i) + " failed: " + failure.reason());
      }
    }
    return Optional.empty();
  }

  private boolean has(String id, Role role) {
    try {
      return solvers.get(id).capabilities().roles().contains(role);
    } catch (SolverFailure failure) {
      failures.accept(id + " failed: " + failure.reason());
      return false;
    }
  }
}

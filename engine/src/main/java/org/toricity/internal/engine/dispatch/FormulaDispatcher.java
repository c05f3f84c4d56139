package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.toricity.api.Budget;
import org.toricity.api.Decision;
import org.toricity.api.Formula;
import org.toricity.api.QuantifierEliminator;
import org.toricity.api.RealDecider;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.Capabilities;
import org.toricity.internal.engine.backend.Role;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.engine.backend.Solvers;

/**
 * The chosen solvers for real formulas as one. They take turns, each with an equal share of the
 * time that is left, and none is loaded before it is asked.
 *
 * @param failures hears of each solver that fails, by its id; the next is then asked
 */
public record FormulaDispatcher(
    Solvers solvers, List<String> chosen, BiConsumer<String, SolverFailure> failures)
    implements RealDecider, QuantifierEliminator {
  private static final Logger LOG = LoggerFactory.getLogger(FormulaDispatcher.class);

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
            able -> able.decides(formula),
            budget,
            (solver, share) ->
                Optional.of(solver.decide(formula, share))
                    .filter(decision -> decision.status() != Decision.Status.UNKNOWN))
        .orElse(Decision.UNKNOWN);
  }

  @Override
  public Optional<Formula> eliminate(Formula formula, Formula assumption, Budget budget) {
    return firstAnswer(
        FormulaDispatcher::eliminates,
        budget,
        (solver, share) -> solver.eliminate(formula, assumption, share));
  }

  /** Returns whether some chosen solver eliminates quantifiers. */
  public boolean canEliminate() {
    return !able(FormulaDispatcher::eliminates).isEmpty();
  }

  private List<String> able(Predicate<Capabilities> fits) {
    return solvers.select(chosen).stream()
        .filter(
            id -> tryTo(id, solver -> Optional.of(solver.capabilities()).filter(fits)).isPresent())
        .toList();
  }

  private <T> Optional<T> firstAnswer(
      Predicate<Capabilities> fits,
      Budget budget,
      BiFunction<Backend, Budget, Optional<T>> question) {
    List<String> able = able(fits);
    for (int i = 0; i < able.size(); i++) {
      Budget share = budget.slice(budget.remaining().dividedBy(able.size() - i));
      long start = System.nanoTime();
      Optional<T> answer = tryTo(able.get(i), solver -> question.apply(solver, share));
      LOG.debug(
          "{} {} a formula after {} ms",
          able.get(i),
          answer.isPresent() ? "answers" : "leaves",
          Duration.ofNanos(System.nanoTime() - start).toMillis());
      if (answer.isPresent()) {
        return answer;
      }
    }
    return Optional.empty();
  }

  private <T> Optional<T> tryTo(String id, Function<Backend, Optional<T>> work) {
    try {
      return work.apply(solvers.get(id));
    } catch (SolverFailure failure) {
      failures.accept(id, failure);
      return Optional.empty();
    }
  }

  private static boolean eliminates(Capabilities able) {
    return able.roles().contains(Role.ELIMINATE);
  }
}

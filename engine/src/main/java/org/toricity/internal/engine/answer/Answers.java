package org.toricity.internal.engine.answer;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.toricity.api.Domain;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.internal.engine.dispatch.Dispatcher;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.query.Answer;
import org.toricity.query.Options;
import org.toricity.query.Status;
import org.toricity.query.Strategy;

/** Has a problem dispatched, and its outcomes audited. */
public record Answers(Solvers solvers, Options options, Problem problem) {
  /** The share of the time limit in which a model with irrational constants is tried as written. */
  private static final int EXACT_SHARE = 4;

  /** Returns an answer for each domain, in their order. */
  public List<Answer> all() {
    Map<Domain, Answer> answers = new EnumMap<>(Domain.class);
    answer(false, answer -> answers.put(answer.domain(), answer));
    return new Dispatcher(solvers, options)
        .domains().stream().filter(answers::containsKey).map(answers::get).toList();
  }

  /**
   * Hands over a domain's answer as soon as it is decided, since the next may take hours, and again
   * if later work sheds new light on it. The undecided ones come last.
   */
  public void forEach(Consumer<Answer> answers) {
    answer(true, answers);
  }

  private void answer(boolean early, Consumer<Answer> answers) {
    List<Domain> open = new ArrayList<>(new Dispatcher(solvers, options).domains());
    List<Answer> exact = exactAnswers(List.copyOf(open));
    for (Answer answer : exact) {
      if (answer.status() != Status.UNDECIDED && answer.status() != Status.REFUSED) {
        open.remove(answer.domain());
        answers.accept(answer);
      }
    }
    if (open.isEmpty()) {
      return;
    }
    Options rest =
        exact.isEmpty()
            ? options
            : options.withDomains(open).withTimeout(options.timeout().minus(spentOn(exact)));
    Audit audit = new Audit(solvers, rest, problem);
    Map<Domain, Outcome> sent = new EnumMap<>(Domain.class);
    Consumer<Outcome> send =
        outcome -> {
          Outcome earlier = sent.put(outcome.domain(), outcome);
          if (earlier == null || !tellsTheSame(earlier, outcome)) {
            answers.accept(audit.answer(outcome));
          }
        };
    new Dispatcher(solvers, rest)
        .classify(
            problem.subject().nothingKnown(),
            interim -> {
              if (early && interim.status() == Status.DECIDED) {
                send.accept(interim);
              }
            })
        .forEach(send);
  }

  /**
   * Only the quick solvers try the model as written, as the rounded one is always there to fall
   * back on.
   */
  private List<Answer> exactAnswers(List<Domain> domains) {
    if (problem.exact().isEmpty()
        || options.decompose()
        || options.strategy() == Strategy.CROSS_CHECK) {
      return List.of();
    }
    List<String> quick =
        solvers.select(options.solvers()).stream()
            .filter(id -> solvers.isQuick(id) && solvers.get(id).acceptsFluxes())
            .toList();
    List<Domain> served =
        domains.stream()
            .filter(
                domain -> quick.stream().anyMatch(id -> solvers.get(id).domains().contains(domain)))
            .toList();
    if (served.isEmpty()) {
      return List.of();
    }
    Options brief =
        options
            .withSolvers(quick)
            .withDomains(served)
            .withTimeout(options.timeout().dividedBy(EXACT_SHARE).plusNanos(1));
    return new Answers(solvers, brief, problem.exact().get()).all();
  }

  /** Returns the longest time that a domain took, within the share that it was given. */
  private Duration spentOn(List<Answer> exact) {
    Duration longest = Collections.max(exact.stream().map(Answer::time).toList());
    return Collections.min(List.of(longest, options.timeout().dividedBy(EXACT_SHARE)));
  }

  private static boolean tellsTheSame(Outcome earlier, Outcome later) {
    return earlier.status() == later.status()
        && earlier.isCertified() == later.isCertified()
        && earlier.binomials().isPresent() == later.binomials().isPresent()
        && earlier.witness().isPresent() == later.witness().isPresent()
        && earlier.failures().equals(later.failures());
  }
}

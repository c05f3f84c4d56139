package org.toricity.internal.engine.answer;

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

/** Has a problem dispatched, and its outcomes audited. */
public record Answers(Solvers solvers, Options options, Problem problem) {
  /** Returns an answer for each domain, in their order. */
  public List<Answer> all() {
    return new Dispatcher(solvers, options)
        .classify(problem.system()).stream().map(audit()::answer).toList();
  }

  /**
   * Hands over a domain's answer as soon as it is decided, since the next may take hours, and again
   * if later work sheds new light on it. The undecided ones come last.
   */
  public void forEach(Consumer<Answer> answers) {
    Map<Domain, Outcome> sent = new EnumMap<>(Domain.class);
    Consumer<Outcome> send =
        outcome -> {
          Outcome earlier = sent.put(outcome.domain(), outcome);
          if (earlier == null || !tellsTheSame(earlier, outcome)) {
            answers.accept(audit().answer(outcome));
          }
        };
    new Dispatcher(solvers, options)
        .classify(
            problem.system(),
            interim -> {
              if (interim.status() == Status.DECIDED) {
                send.accept(interim);
              }
            })
        .forEach(send);
  }

  private Audit audit() {
    return new Audit(solvers, options, problem);
  }

  private static boolean tellsTheSame(Outcome earlier, Outcome later) {
    return earlier.status() == later.status()
        && earlier.isCertified() == later.isCertified()
        && earlier.binomials().isPresent() == later.binomials().isPresent()
        && earlier.witness().isPresent() == later.witness().isPresent()
        && earlier.failures().equals(later.failures());
  }
}

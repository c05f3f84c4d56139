package org.toricity.internal.engine.answer;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.internal.engine.dispatch.Reproducer;
import org.toricity.query.Answer;
import org.toricity.query.Dispute;
import org.toricity.query.Options;
import org.toricity.query.Status;
import org.toricity.query.Structure;
import org.toricity.query.Trial;

/** Checks what solvers claim, before it is shown or stored. */
record Audit(Solvers solvers, Options options, Problem problem) {
  /** Spelling out a coset comes after the time limit, within the second that may follow it. */
  private static final Duration AFTERWORK = Duration.ofMillis(500);

  /** An answer waits for its structure this long, or for a tenth of a longer limit. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** A certificate is checked whenever it is wanted, and whenever an outside plugin had a part. */
  Answer answer(Outcome outcome) {
    if (outcome.status() == Status.DISAGREEMENT) {
      return answer(outcome, Optional.empty(), Optional.of(dispute(outcome)));
    }
    boolean trusted =
        !options.certificates() && outcome.solvers().stream().allMatch(solvers::isBundled);
    if (trusted || !outcome.isCertified()) {
      return answer(outcome, Optional.empty(), Optional.empty());
    }
    try {
      Optional<String> certificate = new Certification(problem.subject(), outcome).checked();
      return answer(
          certificate.isPresent() ? outcome : outcome.uncertified(),
          certificate.filter(text -> options.certificates()),
          Optional.empty());
    } catch (Rejection rejection) {
      String why = "the certificate does not hold: " + rejection.getMessage();
      return answer(
          outcome.withStatus(Status.DISAGREEMENT, why), Optional.empty(), Optional.empty());
    }
  }

  private Answer answer(Outcome outcome, Optional<String> certificate, Optional<Dispute> dispute) {
    Duration left = options.timeout().minus(outcome.time());
    Duration patience = Collections.max(List.of(PATIENCE, options.timeout().dividedBy(10)));
    Budget budget =
        Budget.of(Collections.max(List.of(AFTERWORK, Collections.min(List.of(left, patience)))));
    Optional<Boolean> prime =
        outcome.parts().filter(Outcome.Parts::complete).map(parts -> parts.list().size() == 1);
    Optional<Structure> structure = Structures.of(outcome, prime, budget);
    List<Answer.Component> components =
        outcome.parts().stream()
            .flatMap(parts -> parts.list().stream())
            .map(part -> component(part, budget))
            .toList();
    return new AuditedAnswer(
        problem, outcome, structure, certificate, trials(outcome), dispute, components);
  }

  private Answer.Component component(Outcome.Part part, Budget budget) {
    Optional<Structure> structure = Structures.of(part.answer(), Optional.of(true), budget);
    return new AuditedAnswer.PrimeComponent(
        part.prime(),
        new AuditedAnswer(
            problem,
            part.answer(),
            structure,
            Optional.empty(),
            List.of(),
            Optional.empty(),
            List.of()));
  }

  /** A solver works alone in a cross-check, and when it is the only one chosen. */
  private List<Trial> trials(Outcome outcome) {
    if (outcome.opinions().isEmpty()
        && options.solvers().size() == 1
        && outcome.status() != Status.REFUSED) {
      return List.of(new SoloRun(options.solvers().get(0), outcome));
    }
    return outcome.opinions().entrySet().stream()
        .<Trial>map(own -> new SoloRun(own.getKey(), own.getValue()))
        .toList();
  }

  private Dispute dispute(Outcome outcome) {
    Map<String, String> certificates = new LinkedHashMap<>();
    outcome
        .opinions()
        .forEach(
            (solver, alone) -> {
              if (!alone.known().findings().isEmpty()) {
                certificates.put(solver, check(alone));
              }
            });
    if (!outcome.known().hasPolynomials()) {
      return new Dispute(Collections.unmodifiableMap(certificates), List.of());
    }
    PolynomialSystem small = Reproducer.shrink(outcome, solvers, options);
    List<String> lines = new ArrayList<>();
    small.equations().forEach(p -> lines.add(p.toString(small.variables())));
    small.denominators().forEach(p -> lines.add(p.toString(small.variables()) + " != 0"));
    small.inequalities().forEach(p -> lines.add(p.toString(small.variables()) + " >= 0"));
    return new Dispute(Collections.unmodifiableMap(certificates), List.copyOf(lines));
  }

  private String check(Outcome alone) {
    try {
      return alone.isCertified()
              && new Certification(problem.subject(), alone).checked().isPresent()
          ? "holds"
          : "none";
    } catch (Rejection rejection) {
      return "rejected: " + rejection.getMessage();
    }
  }
}

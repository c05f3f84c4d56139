package org.toricity.internal.engine.answer;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Prime;
import org.toricity.api.Shape;
import org.toricity.api.Verdict;
import org.toricity.internal.certificate.Counterexample;
import org.toricity.internal.certificate.Subject;
import org.toricity.internal.certificate.enclosure.FluxPoint;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.query.Answer;
import org.toricity.query.Dispute;
import org.toricity.query.Status;
import org.toricity.query.Structure;
import org.toricity.query.Trial;

/** An outcome, with what its audit has added. */
record AuditedAnswer(
    Problem problem,
    Outcome outcome,
    Optional<Structure> structure,
    Optional<String> certificate,
    List<Trial> trials,
    Optional<Dispute> dispute,
    List<Answer.Component> components)
    implements Answer {
  record PrimeComponent(Prime prime, Answer answer) implements Answer.Component {}

  @Override
  public List<String> variables() {
    return outcome.system().variables();
  }

  @Override
  public List<String> labels() {
    return problem.labels();
  }

  @Override
  public boolean isRounded() {
    return problem.subject().rounded();
  }

  @Override
  public Optional<Boolean> holdsOrigin() {
    if (!outcome.known().hasPolynomials()) {
      return FluxPoint.holdsOrigin(outcome.known().fluxes().orElseThrow());
    }
    PolynomialSystem system = outcome.system();
    if (system.equations().stream().anyMatch(p -> !p.constantTerm().isZero())
        || system.inequalities().stream().anyMatch(p -> p.constantTerm().signum() < 0)) {
      return Optional.of(false);
    }
    // At a pole, the origin is a steady state only if it is a limit of others.
    return Optional.of(true)
        .filter(solves -> system.denominators().stream().noneMatch(p -> p.constantTerm().isZero()));
  }

  @Override
  public Domain domain() {
    return outcome.domain();
  }

  @Override
  public Status status() {
    return outcome.status();
  }

  @Override
  public String message() {
    return outcome.message();
  }

  @Override
  public Optional<Verdict> verdict() {
    return outcome.verdict();
  }

  @Override
  public Optional<List<Polynomial>> binomials() {
    return outcome.binomials();
  }

  @Override
  public Optional<List<Enclosure>> witness() {
    return outcome.witness();
  }

  @Override
  public OptionalInt confirmations() {
    return outcome.opinions().isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of(outcome.confirmations());
  }

  @Override
  public Optional<List<List<String>>> refutation() {
    return verdict()
        .filter(verdict -> verdict.shape() == Shape.OTHER)
        .flatMap(
            verdict ->
                outcome
                    .certified()
                    .stratum(domain())
                    .filter(stratum -> stratum.zeros().equals(verdict.vanishing())))
        .flatMap(stratum -> stratum.evidence().proof())
        .flatMap(Counterexample::points);
  }

  @Override
  public boolean isSinglePoint() {
    return domain() == Domain.POSITIVE
        && verdict().filter(verdict -> verdict.shape().isCoset()).isPresent()
        && structure
            .map(found -> found.parameters().isEmpty())
            .orElseGet(
                () ->
                    witness()
                        .filter(
                            point -> Isolation.isProved(Subject.fluxesOf(outcome.known()), point))
                        .isPresent());
  }

  @Override
  public List<String> solvers() {
    return outcome.solvers();
  }

  @Override
  public boolean isCertified() {
    return outcome.isCertified();
  }

  @Override
  public Map<String, String> failures() {
    return outcome.failures();
  }

  @Override
  public Duration time() {
    return outcome.time();
  }

  @Override
  public Optional<Verdict> publishedVerdict() {
    return verdict().map(this::asPublished);
  }

  private Verdict asPublished(Verdict verdict) {
    if (!outcome.known().hasPolynomials()) {
      return verdict;
    }
    BitSet occurring =
        outcome.system().map(p -> p.withZeros(verdict.vanishing()::contains)).occurring();
    Map<Boolean, Set<Integer>> byOccurrence =
        IntStream.range(0, variables().size())
            .boxed()
            .collect(Collectors.partitioningBy(occurring::get, Collectors.toSet()));
    return new Verdict(
        occurring.isEmpty() ? Shape.EMPTY : verdict.shape(),
        byOccurrence.getOrDefault(true, Set.of()),
        byOccurrence.getOrDefault(false, Set.of()));
  }

  @Override
  public boolean hasAllComponents() {
    return outcome.parts().filter(Outcome.Parts::complete).isPresent();
  }

  @Override
  public Map<String, Object> toMap() {
    return AnswerJson.of(this, outcome.parts().isPresent());
  }
}

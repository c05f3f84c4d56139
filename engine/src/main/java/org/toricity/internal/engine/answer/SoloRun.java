package org.toricity.internal.engine.answer;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Verdict;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.query.Trial;

/** The outcome of one solver that had no help from the others. */
record SoloRun(String solver, Outcome outcome) implements Trial {
  @Override
  public Optional<Verdict> verdict() {
    return outcome.verdict();
  }

  @Override
  public String reason() {
    return outcome.verdict().isPresent() ? "" : outcome.message();
  }

  @Override
  public List<String> methods() {
    return outcome.known().findings().stream()
        .map(finding -> finding.evidence().method())
        .distinct()
        .toList();
  }

  @Override
  public Duration time() {
    return outcome.time();
  }
}

package org.toricity.internal.cli.answer;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.internal.engine.dispatch.Outcome;

/**
 * An outcome, ready to be shown.
 *
 * @param limit the time limit of the query
 * @param certificate its certificate, if that was written out and checked
 * @param saved the file that holds the certificate
 * @param dispute for a disagreement, the evidence of both sides
 */
public record Result(
    String file,
    Outcome outcome,
    Duration limit,
    Optional<String> certificate,
    Optional<Path> saved,
    Optional<Dispute> dispute) {
  /** Spelling out a coset comes after the time limit, within the second that may follow it. */
  private static final Duration AFTERWORK = Duration.ofMillis(500);

  static Result of(String file, Outcome outcome, Duration limit) {
    return new Result(file, outcome, limit, Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** Writes the certificate, if there is one, and returns a result that says where. */
  public Result saveIn(CertificateFolder folder) {
    Optional<Path> path = certificate.map(text -> folder.write(file, outcome.domain(), text));
    return new Result(file, outcome, limit, certificate, path, dispute);
  }

  /** Returns the time that is left for the structure behind the letters. */
  public Budget afterwork() {
    Duration left = limit.minus(outcome.time());
    return Budget.of(left.compareTo(AFTERWORK) > 0 ? left : AFTERWORK);
  }
}

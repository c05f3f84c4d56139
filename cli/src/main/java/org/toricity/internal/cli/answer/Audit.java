package org.toricity.internal.cli.answer;

import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.toric.BinomialSystem;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.internal.plugins.host.PluginHost;
import org.toricity.query.Options;
import org.toricity.query.Status;

/**
 * Checks what solvers claim, before it is shown or stored.
 *
 * @param keepsCertificates whether the caller wants every certificate
 */
public record Audit(PluginHost host, Options options, boolean keepsCertificates) {

  /** A certificate is checked whenever it is kept, and whenever an outside plugin had a part. */
  public Result examine(String file, Outcome outcome) {
    if (outcome.status() == Status.DISAGREEMENT) {
      return new Result(
          file,
          outcome,
          options.timeout(),
          Optional.empty(),
          Optional.empty(),
          Optional.of(Dispute.of(outcome, host, options)));
    }
    boolean trusted = !keepsCertificates && outcome.solvers().stream().allMatch(host::isBundled);
    if (trusted || !outcome.isCertified()) {
      return Result.of(file, outcome, options.timeout());
    }
    try {
      Optional<String> certificate = checkedCertificate(outcome);
      return new Result(
          file,
          certificate.isPresent() ? outcome : outcome.uncertified(),
          options.timeout(),
          certificate,
          Optional.empty(),
          Optional.empty());
    } catch (Rejection rejection) {
      Outcome doubted =
          outcome.withStatus(
              Status.DISAGREEMENT, "the certificate does not hold: " + rejection.getMessage());
      return Result.of(file, doubted, options.timeout());
    }
  }

  /**
   * Returns the certificate of a certified outcome, once the checker has accepted it; or nothing if
   * its proofs give the letter and say nothing of its binomials.
   */
  static Optional<String> checkedCertificate(Outcome outcome) throws Rejection {
    String certificate = write(outcome, outcome.certified().findings());
    try {
      Certificates.check(certificate);
      return Optional.of(certificate);
    } catch (Rejection rejection) {
      return withDerivedBinomials(outcome, outcome.binomials().orElseThrow(() -> rejection));
    }
  }

  /** A plugin may spell a coset otherwise than its proof does, but must mean the same points. */
  private static Optional<String> withDerivedBinomials(Outcome outcome, List<Polynomial> shown)
      throws Rejection {
    String certificate =
        write(
            outcome, outcome.certified().findings().stream().map(Audit::withoutBinomials).toList());
    Optional<List<Polynomial>> derived = Certificates.check(certificate).binomials();
    Rejection.require(
        derived.isEmpty()
            || new BinomialSystem(derived.get(), outcome.domain())
                .hasSameZerosAs(shown, Budget.unlimited()),
        "the stated binomials are not the derived ones");
    return derived.map(present -> certificate);
  }

  private static Finding withoutBinomials(Finding finding) {
    return finding instanceof Finding.Stratum stratum
        ? new Finding.Stratum(
            stratum.domain(), stratum.zeros(), stratum.shape(), stratum.evidence())
        : finding;
  }

  private static String write(Outcome outcome, List<Finding> findings) {
    return Certificates.write(
        outcome.system(), outcome.domain(), outcome.verdict().orElseThrow(), findings);
  }
}

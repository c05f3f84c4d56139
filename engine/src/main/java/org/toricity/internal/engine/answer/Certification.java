package org.toricity.internal.engine.answer;

import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.toric.BinomialSystem;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.Subject;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;
import org.toricity.internal.engine.dispatch.Outcome;

/** Writes the certificate of a certified outcome, and has it checked. */
record Certification(Subject subject, Outcome outcome) {
  /**
   * Returns the certificate, once the checker has accepted it. There is none if the proofs say
   * nothing of the binomials, or are beyond the checker's limits.
   */
  Optional<String> checked() throws Rejection {
    String certificate = write(outcome.certified().findings());
    try {
      Certificates.check(certificate);
      return Optional.of(certificate);
    } catch (Rejection rejection) {
      return withDerivedBinomials(outcome.binomials().orElseThrow(() -> rejection));
    } catch (WorkLimits.Exceeded tooLarge) {
      return Optional.empty();
    }
  }

  /** A plugin may spell a coset otherwise than its proof does, but must mean the same points. */
  private Optional<String> withDerivedBinomials(List<Polynomial> shown) throws Rejection {
    String certificate =
        write(
            outcome.certified().findings().stream().map(Certification::withoutBinomials).toList());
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

  private String write(List<Finding> findings) {
    return Certificates.write(subject, outcome.domain(), outcome.verdict().orElseThrow(), findings);
  }
}

package org.toricity.internal.certificate;

import java.util.List;
import java.util.Optional;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.Verdict;

/**
 * What an accepted certificate proves.
 *
 * @param binomials for a group or coset, the binomials that cut it out, if the proof has them
 */
public record Certified(
    Subject subject, Domain domain, Verdict verdict, Optional<List<Polynomial>> binomials) {
  /** Returns the answer of claims that amount to one. */
  static Certified by(Subject subject, Knowledge claims, Domain domain) {
    Verdict verdict = claims.verdict(domain).orElseThrow();
    return new Certified(
        subject,
        domain,
        verdict,
        claims
            .stratum(domain)
            .filter(stratum -> verdict.shape().isCoset())
            .flatMap(Finding.Stratum::binomials));
  }
}

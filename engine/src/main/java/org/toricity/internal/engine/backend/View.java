package org.toricity.internal.engine.backend;

import java.util.Optional;
import org.toricity.api.Knowledge;
import org.toricity.api.Query;
import org.toricity.internal.certificate.Subject;

/** How a query is put to a solver. */
public enum View {
  /** With all that is known. */
  WHOLE,

  /** Without polynomials, so that the solver does not count on others to take over. */
  FLUXES_ALONE,

  /** For a real decider: by the paper's sentences, with none of the shortcuts. */
  PLAIN;

  Request of(Query query) {
    Knowledge known = query.known();
    return new Request.Classify(
        this == FLUXES_ALONE
            ? new Query(
                query.domain(),
                Knowledge.of(
                    Subject.fluxesOf(known).withPolynomials(Optional::empty), known.findings()))
            : query,
        this == PLAIN);
  }
}

package org.toricity.api;

import java.util.List;
import java.util.Optional;

/**
 * A question to a {@link Classifier}.
 *
 * @param domain the domain that is asked about
 * @param known the system, and what has been found about it so far in any domain
 */
public record Query(Domain domain, Knowledge known) {
  /** Returns a question about which nothing is known. */
  public static Query of(PolynomialSystem system, Domain domain) {
    return new Query(domain, Knowledge.of(system, List.of()));
  }

  /** Returns a question about a system in flux form, about which nothing is known. */
  public static Query ofFluxes(FluxSystem fluxes, Domain domain) {
    return new Query(domain, Knowledge.of(fluxes, List.of()));
  }

  /** Returns the flux form of the system that is asked about, if it came in that form. */
  public Optional<FluxSystem> fluxes() {
    return known.fluxes();
  }

  /** Returns the system that is asked about, as {@link Knowledge#system} does. */
  public PolynomialSystem system() {
    return known.system();
  }
}

package org.toricity.internal.flow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.FluxSystem;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.linear.PolynomialSpan;
import org.toricity.internal.algebra.toric.BasisShape;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.flux.Combination;
import org.toricity.internal.certificate.network.PowerLaws;

/** Finds the binomials of a system of power laws, by row reduction. */
final class PowerLawCoset {
  private PowerLawCoset() {}

  /** Proposes the coset of a positive stratum, if its rows reduce to two terms each. */
  static Optional<Finding> of(FluxSystem system, Set<Integer> zeros, Budget budget) {
    return PowerLaws.of(system, zeros)
        .flatMap(
            laws -> {
              PolynomialSpan span = PolynomialSpan.of(laws.rows(), budget);
              List<Polynomial> binomials =
                  span.basis().stream().flatMap(row -> laws.binomial(row).stream()).toList();
              List<?> combinations =
                  span.basis().stream()
                      .map(row -> new Combination(span.express(row).orElseThrow().toMap()).toJson())
                      .toList();
              Evidence evidence =
                  Certificates.evidence(
                      "row reduction of power laws",
                      "power-law",
                      Map.of("combinations", combinations));
              return binomials.size() < span.rank()
                  ? Optional.empty()
                  : Optional.of(
                      new Finding.Stratum(
                          Domain.POSITIVE,
                          zeros,
                          BasisShape.of(binomials),
                          Optional.of(binomials),
                          evidence));
            });
  }
}

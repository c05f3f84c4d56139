package org.toricity.internal.engine.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Shape;

/** A system without its inequalities, which has a meaning over the complex numbers. */
record Relaxation(PolynomialSystem original) {
  PolynomialSystem system() {
    return withInequalities(original, List.of());
  }

  /**
   * Returns what a finding about the complex solutions says of the original system, if anything.
   */
  Optional<Finding> restrict(Finding finding) {
    Domain domain = finding.domain() == Domain.COMPLEX ? Domain.REAL : finding.domain();
    Evidence evidence = Evidence.proved(finding.evidence().method());
    if (finding instanceof Finding.Vanishing vanishing) {
      return Optional.of(new Finding.Vanishing(domain, vanishing.variables(), evidence));
    }
    if (finding instanceof Finding.Stratum stratum && stratum.shape() == Shape.EMPTY) {
      return Optional.of(new Finding.Stratum(domain, stratum.zeros(), Shape.EMPTY, evidence));
    }
    if (finding instanceof Finding.Equivalent easier) {
      List<Polynomial> inequalities = new ArrayList<>(easier.system().inequalities());
      inequalities.addAll(original.inequalities());
      return Optional.of(
          new Finding.Equivalent(
              domain, withInequalities(easier.system(), inequalities), evidence));
    }
    return Optional.empty();
  }

  private static PolynomialSystem withInequalities(
      PolynomialSystem system, List<Polynomial> inequalities) {
    return new PolynomialSystem(
        system.variables(), system.equations(), system.denominators(), inequalities);
  }
}

package org.toricity.internal.witness.elimination;

import java.util.function.Supplier;
import org.toricity.api.Polynomial;

/**
 * Shows that one more polynomial is zero at a point. Rational combinations of polynomials that are
 * zero there need no step.
 */
public sealed interface ChartStep {
  /** A multiple of {@code zero} is zero. The factor is computed only for a certificate. */
  record Multiple(Supplier<Polynomial> factor, Polynomial zero) implements ChartStep {}

  /** As {@code unit^power * zero} is zero and {@code unit} is not, {@code zero} is. */
  record Cancellation(Polynomial unit, int power, Polynomial zero) implements ChartStep {}
}

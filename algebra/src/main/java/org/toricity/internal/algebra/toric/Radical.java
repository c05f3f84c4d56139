package org.toricity.internal.algebra.toric;

import java.util.Optional;
import org.toricity.api.Domain;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.real.RationalRoots;

/**
 * A symbol for any solution r, in the coset's domain, of {@code r^degree = radicand}.
 *
 * @param choices how many solutions the domain has. They differ by roots of unity: over the real
 *     numbers, by a sign.
 */
public record Radical(int degree, Rational radicand, int choices) {
  static Radical of(int degree, Rational radicand, Domain domain) {
    int choices =
        switch (domain) {
          case COMPLEX -> degree;
          case REAL -> degree % 2 == 0 ? 1 + radicand.signum() : 1;
          case POSITIVE -> 1;
        };
    return new Radical(degree, radicand, choices);
  }

  /** Returns the solution, if there is only one and it is rational. */
  Optional<Rational> rationalValue() {
    return choices == 1 ? RationalRoots.rationalRoot(radicand, degree) : Optional.empty();
  }
}

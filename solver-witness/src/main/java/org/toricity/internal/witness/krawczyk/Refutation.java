package org.toricity.internal.witness.krawczyk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.interval.Box;

/** A coset holds {@code a*b/c} with any three of its points, so one that is missing refutes it. */
public final class Refutation {
  private Refutation() {}

  /** Returns the finding that a stratum is no coset, if {@code a*b/c} is proved to be outside V. */
  public static Optional<Finding.Stratum> of(Witness a, Witness b, Witness c, Budget budget) {
    List<Ball> quotient = new ArrayList<>();
    for (int j = 0; j < a.stratum.size(); j++) {
      Ball product = a.box().get(j).multiply(b.box().get(j));
      quotient.add(product.isZero() ? product : product.multiply(c.box().get(j).inverse()));
    }
    if (!isOutside(new Box(quotient, a.box().precision()), a.stratum.system(), budget)) {
      return Optional.empty();
    }
    Domain domain = Collections.min(List.of(a.domain(), b.domain(), c.domain()));
    Evidence evidence =
        Evidence.certified(
            "points a, b, c without a*b/c", () -> PointProofWriter.ofRefutation(a, b, c));
    return Optional.of(new Finding.Stratum(domain, a.stratum.zeros(), Shape.OTHER, evidence));
  }

  /** Returns true only if no point of a box satisfies the equations and inequalities. */
  public static boolean isOutside(Box box, PolynomialSystem system, Budget budget) {
    for (Polynomial equation : system.equations()) {
      budget.check();
      if (box.evaluate(equation).excludesZero()) {
        return true;
      }
    }
    for (Polynomial inequality : system.inequalities()) {
      budget.check();
      if (box.evaluate(inequality).signum() < 0) {
        return true;
      }
    }
    return false;
  }
}

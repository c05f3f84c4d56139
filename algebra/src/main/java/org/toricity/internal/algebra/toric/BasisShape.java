package org.toricity.internal.algebra.toric;

import java.util.List;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Shape;

/** Reads the shape of V* off a basis of its ideal. */
public final class BasisShape {
  private BasisShape() {}

  /**
   * Algorithm 2 of arXiv 1910.04100, Classify, for an ideal that is radical, saturated and not the
   * whole ring.
   *
   * @param basis its reduced Gröbner basis, or any generators that are binomials
   */
  public static Shape of(List<Polynomial> basis) {
    if (basis.stream().anyMatch(polynomial -> polynomial.size() > 2)) {
      return Shape.OTHER;
    }
    boolean holdsOnes = basis.stream().allMatch(p -> p.evaluate(variable -> Rational.ONE).isZero());
    return holdsOnes ? Shape.GROUP : Shape.COSET;
  }
}

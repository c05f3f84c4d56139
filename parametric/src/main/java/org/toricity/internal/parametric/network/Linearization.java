package org.toricity.internal.parametric.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.toricity.api.Budget;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.ModularRank;
import org.toricity.internal.algebra.linear.RowEchelon;
import org.toricity.internal.algebra.linear.SparseVector;

/**
 * The Jacobian matrix {@code J(v) = N diag(v) B^T} of the steady state equations in logarithmic
 * coordinates, which depends on the flux v alone.
 *
 * <p>Lemma: the pairs (v, x) of a positive flux and a positive point form a manifold, and the
 * fibres of its map to the rates {@code v / x^B} are the sets of steady states. The kernel of its
 * differential is that of J(v). So where J has its greatest rank, the constant rank theorem makes
 * the steady states a manifold whose tangent space is the kernel of J(v).
 */
final class Linearization {
  private final FluxCone cone;
  private final Budget budget;
  private final List<SparseVector> atSample;
  private final int rankAtSample;
  private final int rankBound;

  Linearization(FluxCone cone, Budget budget) {
    this.cone = cone;
    this.budget = budget;
    this.atSample = jacobian(cone.sample(new Random(1)));
    this.rankAtSample =
        ModularRank.of(atSample, budget) == cone.rank()
            ? cone.rank()
            : Matrices.rank(atSample, budget);
    this.rankBound = rankAtSample == cone.rank() ? cone.rank() : dimensionOfAllImages();
  }

  /** Returns J(v), with a row for each of the cone's equations. */
  List<SparseVector> jacobian(SparseVector flux) {
    List<SparseVector> reactants =
        cone.network().reactions().stream().map(MassActionReaction::reactants).toList();
    List<SparseVector> rows = new ArrayList<>();
    for (SparseVector equation : cone.equations()) {
      budget.check();
      rows.add(Matrices.combine(equation.hadamard(flux), reactants));
    }
    return rows;
  }

  /** Returns a dimension that the steady states reach or pass for some rates. */
  int dimensionBound() {
    return cone.network().size() - rankBound;
  }

  /** Returns whether some steady state has a Jacobian of rank s. */
  boolean isNondegenerate() {
    return rankAtSample == cone.rank();
  }

  /** Returns directions that are proved tangent to the steady states for some rates. */
  List<SparseVector> tangents() {
    return rankAtSample == rankBound
        ? RowEchelon.sparse(atSample, budget).kernel(cone.network().size())
        : List.of();
  }

  /** J is linear in v, so the images for a basis of the fluxes span all images. */
  private int dimensionOfAllImages() {
    RowEchelon images = new RowEchelon(budget);
    cone.kernel()
        .forEach(
            flux -> Matrices.transpose(jacobian(flux), cone.network().size()).forEach(images::add));
    return images.rank();
  }
}

package org.toricity.internal.parametric.network;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.parametric.signs.SignBalanceFamily;
import org.toricity.internal.parametric.signs.SignSearch;

/**
 * What all the questions about a network with positive steady states share. It grows as they are
 * asked.
 */
final class NetworkStructure {
  private final FluxCone cone;
  private final List<SparseVector> torus;
  private final RatioSpace ratios;
  private final Budget budget;
  private @Nullable Linearization linearization;
  private @Nullable FluxLaws laws;
  private @Nullable SignBalanceFamily balances;

  private NetworkStructure(FluxCone cone, List<SparseVector> torus, Budget budget) {
    this.cone = cone;
    this.torus = torus;
    this.ratios = new RatioSpace(cone.network().size(), budget);
    this.budget = budget;
  }

  /** Applies the theorems that take polynomial time, until one shows toricity. */
  static NetworkStructure of(FluxCone cone, List<SparseVector> torus, Budget budget) {
    NetworkStructure structure = new NetworkStructure(cone, torus, budget);
    List<MassActionReaction> reactions = cone.network().reactions();
    Deficiency.apply(reactions, "", structure.ratios, budget);
    structure.removeIntermediates();
    for (BitSet block : structure.isToric() ? List.<BitSet>of() : cone.blocks()) {
      Deficiency.apply(
          block.stream().mapToObj(reactions::get).toList(),
          " on an independent subnetwork",
          structure.ratios,
          budget);
    }
    structure.removeIntermediates();
    return structure;
  }

  MassActionNetwork network() {
    return cone.network();
  }

  FluxCone cone() {
    return cone;
  }

  /** Returns a basis of the integer weights of the invariance torus. */
  List<SparseVector> torus() {
    return torus;
  }

  /** Returns what is known of the log ratios so far. It always holds the weights of the torus. */
  RatioSpace ratios() {
    return ratios;
  }

  /** Returns whether every log ratio is known to be a weight of the torus. */
  boolean isToric() {
    return ratios.dimension() == torus.size();
  }

  Linearization linearization() {
    if (linearization == null) {
      linearization = new Linearization(cone, budget);
    }
    return linearization;
  }

  /** Returns sign conditions that every log ratio meets. */
  SignBalanceFamily balances() {
    if (balances == null) {
      balances = laws().balances();
    }
    return balances;
  }

  /** Seeks two steady states on whose log ratio a form is not zero, and records a refutation. */
  Optional<SteadyStatePair> separate(SparseVector form, Effort effort) {
    if (ratios.annihilates(form) || effort.remaining() == 0) {
      return Optional.empty();
    }
    SignSearch.Outcome<SteadyRatio> outcome =
        SignSearch.run(
            ratios.basis(),
            form,
            balances(),
            u -> SteadyRatio.along(u, cone, effort.budget()),
            effort);
    if (outcome.refuted()) {
      ratios.confine(form, "injectivity");
    }
    return outcome.witness().map(ratio -> ratio.pair(network()));
  }

  private void removeIntermediates() {
    if (!isToric()) {
      Intermediates.apply(laws(), ratios, budget);
    }
  }

  private FluxLaws laws() {
    if (laws == null) {
      laws = new FluxLaws(cone, budget);
    }
    return laws;
  }
}

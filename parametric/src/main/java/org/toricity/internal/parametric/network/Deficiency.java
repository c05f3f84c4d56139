package org.toricity.internal.parametric.network;

import java.util.List;
import org.toricity.api.Budget;

/**
 * Feinberg's deficiency one theorem, which includes deficiency zero.
 *
 * <p>Theorem: let each linkage class have one terminal strong linkage class and deficiency at most
 * 1, and let these deficiencies add up to that of the network. Then the log ratio of any two
 * positive steady states is orthogonal to every reaction vector.
 *
 * <p>A steady state of a network is one of each block of the matroid partition, so the theorem may
 * also be applied to a block.
 */
final class Deficiency {
  private Deficiency() {}

  /** Confines the log ratios if the reactions, a union of blocks, meet the hypotheses. */
  static void apply(
      List<MassActionReaction> reactions, String scope, RatioSpace ratios, Budget budget) {
    ComplexGraph graph = new ComplexGraph(reactions);
    int sum = 0;
    for (ComplexGraph linkageClass : graph.linkageClasses()) {
      int deficiency = linkageClass.deficiency(budget);
      if (deficiency > 1 || !linkageClass.hasOneTerminalClass()) {
        return;
      }
      sum += deficiency;
    }
    if (sum == graph.deficiency(budget)) {
      String theorem = "deficiency " + (sum == 0 ? "zero" : "one") + " theorem" + scope;
      reactions.forEach(reaction -> ratios.confine(reaction.change(), theorem));
    }
  }
}

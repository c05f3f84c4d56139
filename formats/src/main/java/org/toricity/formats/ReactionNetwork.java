package org.toricity.formats;

import java.util.List;
import java.util.Map;
import org.toricity.api.Rational;

/**
 * Irreversible reactions under mass action, each with a rate constant of its own.
 *
 * @param species the names of the species that some reaction mentions
 * @param reactions the reactions; the backward half of a reversible one follows the forward half
 */
public record ReactionNetwork(List<String> species, List<ElementaryReaction> reactions) {
  /** Copies the lists. */
  public ReactionNetwork {
    species = List.copyOf(species);
    reactions = List.copyOf(reactions);
  }

  /**
   * One reaction. Species are given by their positions in the network.
   *
   * @param rate the name of its constant
   * @param reactants the number of each species on the left, a positive integer
   * @param products the amount of each species on the right
   */
  public record ElementaryReaction(
      String rate, Map<Integer, Rational> reactants, Map<Integer, Rational> products) {
    /** Copies the maps. */
    public ElementaryReaction {
      reactants = Map.copyOf(reactants);
      products = Map.copyOf(products);
    }
  }
}

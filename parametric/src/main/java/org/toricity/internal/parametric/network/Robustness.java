package org.toricity.internal.parametric.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.parametric.signs.SignSearch;

/**
 * Absolute concentration robustness: at any rates, a species has the same value at all positive
 * steady states. That is, its coordinate is zero in every log ratio.
 *
 * @param answer whether some species is robust
 * @param robust the species that are proved robust
 * @param open the species that are proved neither robust nor variable
 */
public record Robustness(Ruling answer, List<String> robust, List<String> open) {
  private static final int SEARCH_STEPS = 300;

  public Robustness {
    robust = List.copyOf(robust);
    open = List.copyOf(open);
  }

  static Robustness of(NetworkStructure structure, Budget budget) {
    List<String> species = structure.network().species();
    BitSet variable = new BitSet();
    structure.torus().forEach(weights -> variable.or(weights.support()));
    if (!structure.isToric()) {
      structure.linearization().tangents().forEach(tangent -> variable.or(tangent.support()));
    }
    Effort effort = SignSearch.effort(SEARCH_STEPS, budget);
    for (int i = variable.nextClearBit(0); i < species.size(); i = variable.nextClearBit(i + 1)) {
      structure
          .separate(SparseVector.unit(i), effort)
          .ifPresent(
              pair ->
                  IntStream.range(0, species.size())
                      .filter(j -> !pair.first().get(j).equals(pair.second().get(j)))
                      .forEach(variable::set));
    }
    List<String> robust = new ArrayList<>();
    List<String> open = new ArrayList<>();
    for (int i = variable.nextClearBit(0); i < species.size(); i = variable.nextClearBit(i + 1)) {
      (structure.ratios().annihilates(SparseVector.unit(i)) ? robust : open).add(species.get(i));
    }
    return new Robustness(answer(structure, !robust.isEmpty(), open.isEmpty()), robust, open);
  }

  private static Ruling answer(NetworkStructure structure, boolean someRobust, boolean noneOpen) {
    if (someRobust) {
      return Ruling.yes(
          structure.isToric()
              ? "toric, and the torus fixes these species"
              : structure.ratios().methods());
    }
    if (noneOpen) {
      return Ruling.no(
          structure.isToric()
              ? "the torus moves every species"
              : "each species varies among the steady states for some rates");
    }
    return Ruling.undecided("some species are proved neither robust nor variable");
  }
}

package org.toricity.internal.parametric.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.parametric.Overlaps;

/** The directed graph whose nodes are the complexes and whose edges are some reactions. */
final class ComplexGraph {
  private final List<MassActionReaction> reactions;
  private final Map<SparseVector, Integer> nodes = new LinkedHashMap<>();

  ComplexGraph(List<MassActionReaction> reactions) {
    this.reactions = reactions;
    for (MassActionReaction reaction : reactions) {
      nodes.putIfAbsent(reaction.reactants(), nodes.size());
      nodes.putIfAbsent(reaction.products(), nodes.size());
    }
  }

  /** Returns the graph of each linkage class. */
  List<ComplexGraph> linkageClasses() {
    List<BitSet> edges =
        reactions.stream()
            .map(r -> SparseVector.unit(source(r)).add(SparseVector.unit(target(r))).support())
            .toList();
    return Overlaps.merge(edges).stream()
        .map(
            linked ->
                new ComplexGraph(reactions.stream().filter(r -> linked.get(source(r))).toList()))
        .toList();
  }

  /** Returns the rows of the incidence matrix: for each complex, its inflow less its outflow. */
  List<SparseVector> incidence() {
    return Matrices.transpose(
        reactions.stream()
            .map(r -> SparseVector.unit(target(r)).subtract(SparseVector.unit(source(r))))
            .toList(),
        nodes.size());
  }

  /** Returns complexes less linkage classes less the rank of the stoichiometric matrix. */
  int deficiency(Budget budget) {
    return Matrices.rank(incidence(), budget)
        - Matrices.rank(reactions.stream().map(MassActionReaction::change).toList(), budget);
  }

  /** Returns whether some complex can be reached from all others. */
  boolean hasOneTerminalClass() {
    List<List<Integer>> sources =
        Stream.<List<Integer>>generate(ArrayList::new).limit(nodes.size()).toList();
    reactions.forEach(reaction -> sources.get(target(reaction)).add(source(reaction)));
    // If there is such a complex, the last root of a backward search of the whole graph is one.
    BitSet seen = new BitSet();
    int root = 0;
    for (int node = 0; node < nodes.size(); node = seen.nextClearBit(node)) {
      root = node;
      markAncestors(root, sources, seen);
    }
    seen.clear();
    markAncestors(root, sources, seen);
    return seen.cardinality() == nodes.size();
  }

  private static void markAncestors(int node, List<List<Integer>> sources, BitSet seen) {
    Deque<Integer> pending = new ArrayDeque<>(List.of(node));
    while (!pending.isEmpty()) {
      int next = pending.pop();
      if (!seen.get(next)) {
        seen.set(next);
        pending.addAll(sources.get(next));
      }
    }
  }

  private int source(MassActionReaction reaction) {
    return Objects.requireNonNull(nodes.get(reaction.reactants()));
  }

  private int target(MassActionReaction reaction) {
    return Objects.requireNonNull(nodes.get(reaction.products()));
  }
}

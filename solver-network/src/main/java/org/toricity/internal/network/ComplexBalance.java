package org.toricity.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.api.Finding;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.graph.Digraph;
import org.toricity.internal.algebra.linear.RowEchelon;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.certificate.network.MassActionStratum;
import org.toricity.internal.certificate.network.MassActionStratum.Transition;

/** Seeks the points at which each complex is made as fast as it is used (Horn and Jackson). */
final class ComplexBalance {
  private ComplexBalance() {}

  /** Proposes the coset of those points, if the network is weakly reversible and has one. */
  static Optional<Finding> coset(MassActionStratum stratum, Budget budget) {
    // A compartment's size divides every stoichiometry.
    Rational least =
        stratum.system().balances().stream()
            .flatMap(row -> row.coefficients().values().stream())
            .map(Rational::abs)
            .min(Comparator.naturalOrder())
            .orElse(Rational.ONE);
    return Stream.of(Rational.ONE, least.inverse())
        .distinct()
        .flatMap(scale -> coset(stratum, scale, budget).stream())
        .findFirst();
  }

  private static Optional<Finding> coset(MassActionStratum stratum, Rational scale, Budget budget) {
    List<Transition> reactions = stratum.transitions(scale);
    Digraph graph =
        Digraph.of(
            reactions,
            reaction -> SparseVector.of(reaction.source()),
            reaction -> SparseVector.of(reaction.target()));
    if (reactions.isEmpty() || graph.cyclicEdges().cardinality() < graph.edges()) {
      return Optional.empty();
    }
    int[] classes = graph.strongComponents();
    SolvedForm form = new SolvedForm();
    BitSet seen = new BitSet();
    for (List<Integer> edges :
        IntStream.range(0, graph.edges())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    edge -> classes[graph.source(edge)], LinkedHashMap::new, Collectors.toList()))
            .values()) {
      Map<Integer, Rational> sizes = treeConstants(graph, edges, reactions, budget);
      for (int edge : graph.tree(graph.source(edges.get(0)), seen)) {
        Rational ratio =
            Objects.requireNonNull(sizes.get(graph.source(edge)))
                .divide(Objects.requireNonNull(sizes.get(graph.target(edge))));
        Transition reaction = reactions.get(edge);
        if (!form.impose(
            new SolvedForm.Value(
                ratio,
                SparseVector.of(reaction.target()).subtract(SparseVector.of(reaction.source()))))) {
          return Optional.empty();
        }
      }
    }
    form.reduce();
    return Optional.of(
        form.toFinding(stratum, "complex balance", "complex-balance", Map.of("scale", scale)));
  }

  /**
   * Returns the kernel of the Laplacian of one linkage class, which is a line of positive vectors.
   */
  private static Map<Integer, Rational> treeConstants(
      Digraph graph, List<Integer> edges, List<Transition> reactions, Budget budget) {
    int[] complexes = edges.stream().mapToInt(graph::source).distinct().sorted().toArray();
    SparseVector[] laplacian = new SparseVector[complexes.length];
    Arrays.fill(laplacian, SparseVector.ZERO);
    for (int edge : edges) {
      int source = Arrays.binarySearch(complexes, graph.source(edge));
      int target = Arrays.binarySearch(complexes, graph.target(edge));
      SparseVector flow =
          SparseVector.unit(source).multiply(reactions.get(edge).rate().coefficient());
      laplacian[source] = laplacian[source].subtract(flow);
      laplacian[target] = laplacian[target].add(flow);
    }
    return RowEchelon.sparse(List.of(laplacian), budget)
        .kernel(complexes.length)
        .get(0)
        .rename(i -> complexes[i])
        .toMap();
  }
}

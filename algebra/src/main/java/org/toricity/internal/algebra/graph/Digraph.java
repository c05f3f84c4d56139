package org.toricity.internal.algebra.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A directed multigraph. Nodes and edges are numbered from 0. */
public final class Digraph {
  private final int[] sources;
  private final int[] targets;

  /** For each node its first outgoing edge, and for each edge the next from its source; or -1. */
  private final int[] first;

  private final int[] next;

  private Digraph(int nodes, int[] sources, int[] targets) {
    this.sources = sources;
    this.targets = targets;
    first = new int[nodes];
    next = new int[sources.length];
    Arrays.fill(first, -1);
    for (int edge = sources.length - 1; edge >= 0; edge--) {
      next[edge] = first[sources[edge]];
      first[sources[edge]] = edge;
    }
  }

  /** Returns the graph whose edges have the given ends. */
  public static Digraph of(int nodes, int edges, IntUnaryOperator source, IntUnaryOperator target) {
    return new Digraph(
        nodes,
        IntStream.range(0, edges).map(source).toArray(),
        IntStream.range(0, edges).map(target).toArray());
  }

  /** Returns the graph with an edge for each item, and a node for each distinct end. */
  public static <E, N> Digraph of(List<E> edges, Function<E, N> source, Function<E, N> target) {
    Map<N, Integer> nodes = new HashMap<>();
    int[] sources = new int[edges.size()];
    int[] targets = new int[edges.size()];
    for (int edge = 0; edge < sources.length; edge++) {
      sources[edge] = nodes.computeIfAbsent(source.apply(edges.get(edge)), node -> nodes.size());
      targets[edge] = nodes.computeIfAbsent(target.apply(edges.get(edge)), node -> nodes.size());
    }
    return new Digraph(nodes.size(), sources, targets);
  }

  public int nodes() {
    return first.length;
  }

  public int edges() {
    return sources.length;
  }

  public int source(int edge) {
    return sources[edge];
  }

  public int target(int edge) {
    return targets[edge];
  }

  /** Returns the graph with each edge turned around. */
  public Digraph reversed() {
    return new Digraph(nodes(), targets, sources);
  }

  /**
   * Returns the edges of a breadth-first tree, each before those that leave its target.
   *
   * @param seen the nodes to stay out of; the root and all that are reached are added
   */
  public List<Integer> tree(int root, BitSet seen) {
    List<Integer> tree = new ArrayList<>();
    seen.set(root);
    for (int done = -1; done < tree.size(); done++) {
      for (int edge = first[done < 0 ? root : targets[tree.get(done)]];
          edge >= 0;
          edge = next[edge]) {
        if (!seen.get(targets[edge])) {
          seen.set(targets[edge]);
          tree.add(edge);
        }
      }
    }
    return tree;
  }

  /**
   * Returns the nodes in the reverse of the order in which a depth-first search leaves them. The
   * first node of a strong component comes before all nodes of the others that it leads to.
   */
  public int[] sourcesFirst() {
    int[] order = new int[nodes()];
    int free = nodes();
    int[] pending = first.clone();
    int[] path = new int[nodes()];
    BitSet seen = new BitSet();
    for (int root = 0; root < nodes(); root = seen.nextClearBit(root)) {
      seen.set(root);
      path[0] = root;
      int depth = 0;
      while (depth >= 0) {
        int edge = pending[path[depth]];
        if (edge < 0) {
          order[--free] = path[depth--];
          continue;
        }
        pending[path[depth]] = next[edge];
        if (!seen.get(targets[edge])) {
          seen.set(targets[edge]);
          path[++depth] = targets[edge];
        }
      }
    }
    return order;
  }

  /** Returns for each node a representative of its strong component, by Kosaraju's method. */
  public int[] strongComponents() {
    int[] component = new int[nodes()];
    Digraph reversed = reversed();
    BitSet seen = new BitSet();
    for (int root : sourcesFirst()) {
      if (!seen.get(root)) {
        component[root] = root;
        reversed.tree(root, seen).forEach(edge -> component[sources[edge]] = root);
      }
    }
    return component;
  }

  /** Returns the edges that lie on a cycle. */
  public BitSet cyclicEdges() {
    int[] component = strongComponents();
    BitSet cyclic = new BitSet();
    for (int edge = 0; edge < edges(); edge++) {
      cyclic.set(edge, component[sources[edge]] == component[targets[edge]]);
    }
    return cyclic;
  }
}

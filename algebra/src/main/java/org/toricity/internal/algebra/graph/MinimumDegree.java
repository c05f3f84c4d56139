package org.toricity.internal.algebra.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.toricity.api.Budget;

/**
 * An order of elimination that keeps a sparse matrix sparse: the node with the fewest neighbours
 * first.
 */
public final class MinimumDegree {
  private MinimumDegree() {}

  /** Orders the rows of a square matrix, which are given by the columns of their entries. */
  public static int[] order(List<int[]> pattern, Budget budget) {
    int size = pattern.size();
    BitSet[] neighbours = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
    for (int row = 0; row < size; row++) {
      for (int column : pattern.get(row)) {
        neighbours[row].set(column);
        neighbours[column].set(row);
      }
    }
    int[] degrees = Arrays.stream(neighbours).mapToInt(BitSet::cardinality).toArray();
    int[] order = new int[size];
    for (int step = 0; step < size; step++) {
      budget.check();
      int next = 0;
      for (int node = 1; node < size; node++) {
        next = degrees[node] < degrees[next] ? node : next;
      }
      order[step] = next;
      degrees[next] = Integer.MAX_VALUE;
      BitSet clique = neighbours[next];
      clique.clear(next);
      for (int node = clique.nextSetBit(0); node >= 0; node = clique.nextSetBit(node + 1)) {
        neighbours[node].or(clique);
        neighbours[node].clear(next);
        degrees[node] = neighbours[node].cardinality();
      }
    }
    return order;
  }
}

package org.toricity.internal.algebra.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.toricity.api.Budget;

/**
 * Solves symmetric systems of one sparse pattern approximately, as L D L' with the pivots in their
 * given order. That suits a definite or quasi-definite matrix. The fill-in is worked out once.
 */
public final class SparseLdl {
  /** For each column of L, the rows of its entries below the diagonal. */
  private final int[][] below;

  /** For each row of L, the columns of its entries left of the diagonal. */
  private final int[][] left;

  /**
   * Takes, for each column, the rows below the diagonal that may have an entry. The sets are used
   * up.
   */
  public SparseLdl(BitSet[] pattern) {
    below = new int[pattern.length][];
    BitSet[] rows = Stream.generate(BitSet::new).limit(pattern.length).toArray(BitSet[]::new);
    for (int column = 0; column < pattern.length; column++) {
      below[column] = pattern[column].stream().toArray();
      for (int row : below[column]) {
        rows[row].set(column);
      }
      if (below[column].length > 0) {
        int parent = below[column][0];
        pattern[parent].or(pattern[column]);
        pattern[parent].clear(parent);
      }
    }
    left = Stream.of(rows).map(row -> row.stream().toArray()).toArray(int[][]::new);
  }

  /** Returns the place of an entry below the diagonal within its column. */
  public int place(int row, int column) {
    return Arrays.binarySearch(below[column], row);
  }

  /** Returns the columns below the diagonal of a zero matrix. */
  public double[][] zeros() {
    double[][] columns = new double[below.length][];
    Arrays.setAll(columns, column -> new double[below[column].length]);
    return columns;
  }

  /** Overwrites a matrix with its factors, and the right side with the solution. */
  public void solve(double[] diagonal, double[][] columns, double[] side, Budget budget) {
    factor(diagonal, columns, budget);
    for (int k = 0; k < side.length; k++) {
      subtract(side, side[k], below[k], columns[k], 0);
    }
    for (int k = side.length - 1; k >= 0; k--) {
      double sum = side[k] / diagonal[k];
      for (int i = 0; i < below[k].length; i++) {
        sum -= columns[k][i] * side[below[k][i]];
      }
      side[k] = sum;
    }
  }

  private void factor(double[] diagonal, double[][] columns, Budget budget) {
    double[] work = new double[diagonal.length];
    int[] reached = new int[diagonal.length];
    for (int j = 0; j < diagonal.length; j++) {
      if (j % 64 == 0) {
        budget.check();
      }
      for (int k : left[j]) {
        int at = reached[k]++;
        subtract(work, columns[k][at] * diagonal[k], below[k], columns[k], at);
      }
      diagonal[j] += work[j];
      for (int i = 0; i < below[j].length; i++) {
        columns[j][i] = (columns[j][i] + work[below[j][i]]) / diagonal[j];
        work[below[j][i]] = 0;
      }
    }
  }

  private static void subtract(
      double[] dense, double factor, int[] rows, double[] column, int from) {
    for (int i = from; i < rows.length; i++) {
      dense[rows[i]] -= factor * column[i];
    }
  }
}

package org.toricity.internal.witness.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.internal.algebra.graph.MinimumDegree;
import org.toricity.internal.algebra.linear.SparseLdl;

/**
 * Where the Jacobian J of some equations has entries, as a real matrix. A complex row or column
 * takes two real ones.
 *
 * <p>A damped step solves {@code [I, J'; J, -damping^2 I]}. Unlike J J', that matrix stays sparse
 * when a few species, such as enzymes, occur in most equations.
 */
final class JacobianPattern {
  /** The real numbers that a complex one takes: 1 at a real point, and otherwise 2. */
  final int parts;

  final int width;

  /** For each row, its columns in ascending order. */
  final int[][] columns;

  /**
   * For each variable its column, before that is doubled; negative for one that stays where it is.
   */
  final int[] columnOf;

  /**
   * The columns, numbered from 0, and the rows, numbered after them, in the order of elimination.
   */
  private final int[] order;

  /** The turn of each in that order. */
  private final int[] turns;

  private final SparseLdl augmented;

  /** For each entry of J, its place in the augmented matrix. */
  private final int[][] places;

  /** Takes the variables of each equation, and those that move. */
  JacobianPattern(List<BitSet> equations, BitSet moved, int size, boolean real, Budget budget) {
    parts = real ? 1 : 2;
    int[] variables = moved.stream().toArray();
    width = parts * variables.length;
    columnOf = IntStream.range(0, size).map(x -> Arrays.binarySearch(variables, x)).toArray();
    List<int[]> graph = new ArrayList<>(Collections.nCopies(variables.length, new int[0]));
    equations.forEach(
        own -> graph.add(own.stream().filter(moved::get).map(x -> columnOf[x]).toArray()));
    columns = new int[parts * equations.size()][];
    Arrays.setAll(columns, row -> doubled(graph.get(variables.length + row / parts)));
    order = doubled(MinimumDegree.order(graph, budget));
    turns = new int[order.length];
    IntStream.range(0, order.length).forEach(turn -> turns[order[turn]] = turn);
    BitSet[] lower = Stream.generate(BitSet::new).limit(order.length).toArray(BitSet[]::new);
    for (int row = 0; row < columns.length; row++) {
      for (int column : columns[row]) {
        lower[earlier(row, column)].set(later(row, column));
      }
    }
    augmented = new SparseLdl(lower);
    places = new int[columns.length][];
    Arrays.setAll(
        places,
        row ->
            Arrays.stream(columns[row])
                .map(column -> augmented.place(later(row, column), earlier(row, column)))
                .toArray());
  }

  /** Returns the step that minimises {@code |J*step + values|^2 + |damping*step|^2}. */
  double[] step(double[][] entries, double[] values, double damping, Budget budget) {
    double[] diagonal = new double[turns.length];
    double[] side = new double[turns.length];
    double[][] lower = augmented.zeros();
    Arrays.fill(diagonal, 1);
    for (int row = 0; row < columns.length; row++) {
      diagonal[turns[width + row]] = -damping * damping;
      side[turns[width + row]] = -values[row];
      for (int i = 0; i < columns[row].length; i++) {
        lower[earlier(row, columns[row][i])][places[row][i]] = entries[row][i];
      }
    }
    augmented.solve(diagonal, lower, side, budget);
    double[] step = new double[width];
    Arrays.setAll(step, column -> side[turns[column]]);
    return step;
  }

  private int earlier(int row, int column) {
    return Math.min(turns[width + row], turns[column]);
  }

  private int later(int row, int column) {
    return Math.max(turns[width + row], turns[column]);
  }

  private int[] doubled(int[] indices) {
    int[] all = new int[parts * indices.length];
    Arrays.setAll(all, i -> parts * indices[i / parts] + i % parts);
    return all;
  }

  /** Returns the rows in the order of their elimination, which limits fill-in. */
  int[] sparseRowsFirst() {
    return Arrays.stream(order).filter(node -> node >= width).map(node -> node - width).toArray();
  }
}

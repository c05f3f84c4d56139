package org.toricity.internal.algebra.linear;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Rational;

/**
 * The vectors y with {@code y A = 0} for a sparse matrix A, such as the conservation laws of a
 * network.
 *
 * <p>Each column gives one entry of y in terms of earlier ones. In a reaction network the later
 * species are made of the earlier, so those expressions stay as short as the laws are few, and the
 * time is about linear in the number of reactions.
 */
public final class LeftKernel {
  /** For each entry of y that a column has determined, its value in terms of other entries. */
  private final @Nullable SparseVector[] values;

  /** How many entries were determined when each value was last rewritten. */
  private final int[] stamps;

  private int rank;

  private LeftKernel(int rows) {
    values = new SparseVector[rows];
    stamps = new int[rows];
  }

  /** Returns the kernel of the matrix with these columns. */
  public static LeftKernel of(Collection<SparseVector> columns, int rows, Budget budget) {
    LeftKernel kernel = new LeftKernel(rows);
    for (SparseVector column :
        columns.stream()
            .distinct()
            .sorted(Comparator.comparingInt(SparseVector::length))
            .toList()) {
      budget.check();
      kernel.add(column);
    }
    return kernel;
  }

  /** Returns the rows that are combinations of the others. The kernel has a coordinate for each. */
  public BitSet dependentRows() {
    BitSet free = new BitSet();
    IntStream.range(0, values.length).filter(row -> values[row] == null).forEach(free::set);
    return free;
  }

  /** Returns, for each dependent row, the vector with 1 there and 0 at the other dependent rows. */
  public SortedMap<Integer, SparseVector> basis() {
    SortedMap<Integer, Map<Integer, Rational>> entries = new TreeMap<>();
    for (int row = 0; row < values.length; row++) {
      int at = row;
      resolved(row)
          .forEach(
              (free, value) ->
                  entries.computeIfAbsent(free, key -> new HashMap<>()).put(at, value));
    }
    SortedMap<Integer, SparseVector> basis = new TreeMap<>();
    entries.forEach((free, vector) -> basis.put(free, SparseVector.of(vector)));
    return basis;
  }

  /** Returns the products of a column with the vectors of the basis, by their dependent rows. */
  public SparseVector project(SparseVector column) {
    SparseVector sum = SparseVector.ZERO;
    for (int i = 0; i < column.size(); i++) {
      sum = sum.addMultiple(column.valueAt(i), resolved(column.indexAt(i)));
    }
    return sum;
  }

  /** Adds a column to the matrix. */
  public void add(SparseVector column) {
    SparseVector relation = project(column);
    if (!relation.isZero()) {
      int last = relation.length() - 1;
      values[last] =
          relation.restrict(row -> row != last).multiply(relation.get(last).inverse().negate());
      stamps[last] = ++rank;
    }
  }

  private SparseVector resolved(int row) {
    SparseVector value = values[row];
    if (value == null) {
      return SparseVector.unit(row);
    }
    if (stamps[row] != rank) {
      value = project(value);
      values[row] = value;
      stamps[row] = rank;
    }
    return value;
  }
}

package org.toricity.internal.algebra.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.internal.algebra.lattice.Unimodular.Operation;
import org.toricity.internal.algebra.linear.SparseVector;

/** Euclid's algorithm on the rows of a matrix, column by column, with a record of its steps. */
final class HermiteReduction {
  private final List<SparseVector> rows;
  private final List<Operation> operations = new ArrayList<>();
  private final Budget budget;

  HermiteReduction(List<SparseVector> matrix, Budget budget) {
    for (SparseVector row : matrix) {
      if (!IntStream.range(0, row.size()).allMatch(i -> row.valueAt(i).isInteger())) {
        throw new IllegalArgumentException("not an integer vector: " + row);
      }
    }
    this.rows = new ArrayList<>(matrix);
    this.budget = budget;
  }

  HermiteForm run() {
    List<Integer> pivotRows = triangulate();
    moveToTop(pivotRows);
    Map<Integer, Integer> rowOfPivot = new HashMap<>();
    for (int row = pivotRows.size() - 1; row >= 0; row--) {
      reduceByLowerRows(row, rowOfPivot);
      rowOfPivot.put(rows.get(row).indexAt(0), row);
    }
    assert IntStream.range(1, pivotRows.size())
        .allMatch(row -> rows.get(row - 1).indexAt(0) < rows.get(row).indexAt(0));
    return new HermiteForm(
        rows.subList(0, pivotRows.size()), new Unimodular(rows.size(), operations));
  }

  /** Leaves at most one row that starts in each column, and returns those from left to right. */
  private List<Integer> triangulate() {
    PriorityQueue<Integer> queue =
        new PriorityQueue<>(
            Comparator.<Integer>comparingInt(row -> rows.get(row).indexAt(0))
                .thenComparing(row -> lead(row).abs())
                .thenComparingInt(row -> rows.get(row).size()));
    IntStream.range(0, rows.size()).filter(row -> !rows.get(row).isZero()).forEach(queue::add);
    List<Integer> pivotRows = new ArrayList<>();
    while (!queue.isEmpty()) {
      int pivot = queue.remove();
      if (lead(pivot).signum() < 0) {
        perform(Operation.negation(pivot));
      }
      int column = rows.get(pivot).indexAt(0);
      List<Integer> others = new ArrayList<>();
      while (!queue.isEmpty() && rows.get(queue.element()).indexAt(0) == column) {
        others.add(queue.remove());
      }
      for (int other : others) {
        BigInteger nearest = floor(lead(other).add(lead(pivot).shiftRight(1)), lead(pivot));
        perform(new Operation(other, nearest.negate(), pivot));
        if (!rows.get(other).isZero()) {
          queue.add(other);
        }
      }
      if (others.isEmpty()) {
        pivotRows.add(pivot);
      } else {
        queue.add(pivot);
      }
    }
    return pivotRows;
  }

  private void moveToTop(List<Integer> chosen) {
    int[] placeOf = IntStream.range(0, rows.size()).toArray();
    int[] rowAt = placeOf.clone();
    for (int place = 0; place < chosen.size(); place++) {
      int from = placeOf[chosen.get(place)];
      if (from != place) {
        perform(Operation.exchange(place, from));
        rowAt[from] = rowAt[place];
        placeOf[rowAt[from]] = from;
      }
    }
  }

  private void reduceByLowerRows(int row, Map<Integer, Integer> rowOfPivot) {
    int position = 1;
    while (position < rows.get(row).size()) {
      Integer lower = rowOfPivot.get(rows.get(row).indexAt(position));
      BigInteger entry = rows.get(row).valueAt(position).numerator();
      BigInteger quotient = lower == null ? BigInteger.ZERO : floor(entry, lead(lower));
      if (lower == null || quotient.signum() == 0) {
        position++;
      } else {
        perform(new Operation(row, quotient.negate(), lower));
      }
    }
  }

  private BigInteger lead(int row) {
    return rows.get(row).valueAt(0).numerator();
  }

  private static BigInteger floor(BigInteger dividend, BigInteger positive) {
    return dividend.subtract(dividend.mod(positive)).divide(positive);
  }

  private void perform(Operation operation) {
    budget.check();
    operation.apply(rows, Unimodular.VECTORS);
    operations.add(operation);
  }
}

package org.toricity.internal.groebner.f4;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.groebner.f4.MacaulayMatrix.Row;

/**
 * The columns of a matrix that have a term and no reducer, in which the remainders lie. Their
 * positions count from the least monomial, so that the terms of a row lie in the first so many.
 */
final class FreeColumns {
  /** The position of any other column. */
  static final int NONE = -1;

  private final int[] positions;
  private final int[] columns;

  FreeColumns(@Nullable Row[] reducers, List<Row> rows) {
    boolean[] occupied = new boolean[reducers.length];
    rows.forEach(row -> row.mark(occupied));
    for (Row reducer : reducers) {
      if (reducer != null) {
        reducer.mark(occupied);
      }
    }
    positions = new int[reducers.length];
    int[] found = new int[reducers.length];
    int count = 0;
    for (int column = reducers.length - 1; column >= 0; column--) {
      found[count] = column;
      positions[column] = occupied[column] && reducers[column] == null ? count++ : NONE;
    }
    columns = Arrays.copyOf(found, count);
  }

  int size() {
    return columns.length;
  }

  int column(int position) {
    return columns[position];
  }

  /** Returns the columns from left to right. */
  int[] ascending() {
    return IntStream.rangeClosed(1, size()).map(i -> columns[size() - i]).toArray();
  }

  int position(int column) {
    return positions[column];
  }

  /** Returns how many positions it takes to hold the terms of a row. */
  int span(Row row) {
    for (int column : row.columns) {
      if (positions[column] != NONE) {
        return positions[column] + 1;
      }
    }
    return 0;
  }
}

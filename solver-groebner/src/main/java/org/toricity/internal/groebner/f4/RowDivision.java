package org.toricity.internal.groebner.f4;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.MacaulayMatrix.Row;

/**
 * Carries out a {@link Reduction}. All rows go through together, one in each lane of a column, so
 * that a term of a reducer costs one vector operation. No multiplier depends on the free columns,
 * so the terms that a long reducer has there are left to {@link DenseSums}.
 */
final class RowDivision {
  /** A multiplier that is zero in all but one of so many lanes is added lane by lane. */
  private static final int SPARSE = 3;

  /** A shorter reducer does not pay for a dense vector. */
  private static final int DENSE_TERMS = 48;

  /** The entries of a dense vector that take one unit of work. */
  private static final int DENSE_SPEED = 6;

  private final MacaulayMatrix matrix;
  private final FreeColumns free;
  private final Image image;
  private final SmallPrimeField field;
  private final int lanes;
  private final int[] @Nullable [] values;

  /** The unreduced sums of the columns that are yet to be settled. */
  private final long[] @Nullable [] sums;

  private final int[] loads;
  private final int[] busy;
  private final Deque<long[]> spare = new ArrayDeque<>();
  private @Nullable DenseSums dense;

  /** Takes the array for the settled columns. */
  RowDivision(MacaulayMatrix matrix, Image image, int[] @Nullable [] values) {
    this.matrix = matrix;
    this.image = image;
    this.values = values;
    free = matrix.free();
    field = image.field();
    lanes = matrix.rows().size();
    sums = new long[values.length][];
    loads = new int[values.length];
    busy = new int[lanes];
  }

  /** Returns the sums of a column, which are zero at first. */
  long[] open(int column) {
    long[] sum = sums[column];
    if (sum == null) {
      sum = spare.isEmpty() ? new long[lanes] : spare.pop();
      sums[column] = sum;
    }
    return sum;
  }

  void run(Effort effort) {
    long work = 2L * sums.length;
    for (int column = 0; column < sums.length; column++) {
      long[] sum = sums[column];
      Row reducer = matrix.reducer(column);
      if (sum != null && reducer != null) {
        int count = settle(column, sum, field.prime() - image.leadInverse(reducer.polynomial()));
        work += 20 + 3L * lanes + (count == 0 ? 0 : add(reducer, sum, count));
        if (work > Work.MILLISECOND) {
          effort.spend(work);
          work = 0;
        }
        Arrays.fill(sum, 0);
        spare.push(sum);
      }
    }
    if (dense != null) {
      dense.drain();
    }
    for (int position = 0; position < free.size(); position++) {
      long[] sum = sums[free.column(position)];
      if (sum != null) {
        settle(free.column(position), sum, 1);
        work += 20 + 3L * lanes;
      }
    }
    effort.spend(work);
  }

  /** Reduces and scales the sums of a column, and returns how many lanes are then busy. */
  private int settle(int column, long[] sum, int scale) {
    int count = 0;
    for (int lane = 0; lane < lanes; lane++) {
      if (sum[lane] != 0) {
        sum[lane] = field.multiply(field.reduce(sum[lane]), scale);
        busy[count] = lane;
        count += Long.signum(sum[lane]);
      }
    }
    if (count > 0) {
      values[column] = PackedResidues.pack(sum, busy, count);
    }
    sums[column] = null;
    return count;
  }

  /** Adds multiples of a reducer's tail in the cheaper way, and returns the work that took. */
  private long add(Row reducer, long[] multipliers, int count) {
    int[] coefficients = image.coefficients(reducer.polynomial());
    long sparseWork = (long) reducer.size() * (4 + Math.min(count, lanes / 4));
    int span = reducer.size() < DENSE_TERMS ? 0 : free.span(reducer);
    long denseWork = 2L * reducer.size() + (count + 2L) * span / DENSE_SPEED;
    if (span == 0 || sparseWork < denseWork) {
      for (int term = 1; term < reducer.size(); term++) {
        addTerm(reducer.columns[term], coefficients[term], multipliers, count);
      }
      return sparseWork;
    }
    if (dense == null) {
      dense = new DenseSums(lanes, field, position -> target(free.column(position)));
    }
    double[] vector = dense.add(span, multipliers, busy, count);
    for (int term = 1; term < reducer.size(); term++) {
      int position = free.position(reducer.columns[term]);
      if (position == FreeColumns.NONE) {
        addTerm(reducer.columns[term], coefficients[term], multipliers, count);
      } else {
        vector[position] = coefficients[term];
      }
    }
    return denseWork;
  }

  private void addTerm(int column, long coefficient, long[] multipliers, int count) {
    long[] target = target(column);
    if (count * SPARSE <= busy[count - 1]) {
      for (int i = 0; i < count; i++) {
        target[busy[i]] += coefficient * multipliers[busy[i]];
      }
    } else {
      SmallPrimeField.addMultiple(target, coefficient, multipliers, busy[count - 1] + 1);
    }
  }

  /** Returns the sums of a column, with room for one more product in each. */
  private long[] target(int column) {
    long[] sum = open(column);
    if (++loads[column] > SmallPrimeField.DELAY) {
      field.reduce(sum);
      loads[column] = 1;
    }
    return sum;
  }
}

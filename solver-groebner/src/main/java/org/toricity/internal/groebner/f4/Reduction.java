package org.toricity.internal.groebner.f4;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.MacaulayMatrix.Row;

/**
 * The rows of a matrix, divided by its reducers modulo a prime. All rows go through together, one
 * in each lane of a column, so that a term of a reducer costs one vector operation.
 */
public final class Reduction {
  /** The most rows that should go through at once, for the columns to stay in the cache. */
  public static final int LANES = 128;

  private static final int SPARSE = 4;

  private final MacaulayMatrix matrix;
  private final Image image;
  private final SmallPrimeField field;
  private final int lanes;
  private final long[] @Nullable [] sums;
  private final int[] loads;
  private final int[] @Nullable [] values;
  private final int[] busy;
  private final Deque<long[]> spare = new ArrayDeque<>();

  /** Reduces the rows. No reducer's leading coefficient may be zero in the image. */
  public Reduction(MacaulayMatrix matrix, Image image, Effort effort) {
    this(matrix, image);
    for (int lane = 0; lane < lanes; lane++) {
      load(lane);
    }
    divide(effort);
  }

  private Reduction(MacaulayMatrix matrix, Image image) {
    this.matrix = matrix;
    this.image = image;
    field = image.field();
    lanes = matrix.rows().size();
    sums = new long[matrix.width()][];
    loads = new int[matrix.width()];
    values = new int[matrix.width()][];
    busy = new int[lanes];
  }

  /** Goes on in the same matrix with more reducers, which have no term where the others lead. */
  public Reduction resume(MacaulayMatrix extended, Effort effort) {
    Reduction next = new Reduction(extended, image);
    for (int column = 0; column < values.length; column++) {
      int[] remainders = values[column];
      if (matrix.reducer(column) != null) {
        next.values[column] = values[column];
      } else if (remainders != null) {
        Arrays.setAll(next.open(column), lane -> remainders[lane]);
      }
    }
    next.divide(effort);
    return next;
  }

  private void divide(Effort effort) {
    long work = 2L * sums.length;
    for (int column = 0; column < sums.length; column++) {
      long[] sum = sums[column];
      if (sum != null) {
        work += settle(column, sum);
        if (work > Work.MILLISECOND) {
          effort.spend(work);
          work = 0;
        }
        sums[column] = null;
        Arrays.fill(sum, 0);
        spare.push(sum);
      }
    }
    spare.clear();
    effort.spend(work);
  }

  /**
   * Returns a value for each row, or null if all are zero. In a column with a reducer, it is the
   * multiple of that reducer that was added; in any other, the coefficient of the remainder.
   */
  public int @Nullable [] column(int column) {
    return values[column];
  }

  /** Returns whether every remainder is zero. */
  public boolean isZero() {
    for (int column = 0; column < values.length; column++) {
      if (values[column] != null && matrix.reducer(column) == null) {
        return false;
      }
    }
    return true;
  }

  private void load(int lane) {
    Row row = matrix.rows().get(lane);
    int[] coefficients = image.coefficients(row.polynomial());
    for (int term = 0; term < coefficients.length; term++) {
      open(row.columns[term])[lane] = coefficients[term];
    }
  }

  /** Finishes a column, and returns the work that took. */
  private long settle(int column, long[] sum) {
    Row reducer = matrix.reducer(column);
    int scale = reducer == null ? 1 : field.prime() - image.leadInverse(reducer.polynomial());
    int[] residues = new int[lanes];
    int count = 0;
    for (int lane = 0; lane < lanes; lane++) {
      if (sum[lane] != 0) {
        int residue = field.multiply(field.reduce(sum[lane]), scale);
        residues[lane] = residue;
        sum[lane] = residue;
        busy[count] = lane;
        count += Integer.signum(residue);
      }
    }
    if (count > 0) {
      values[column] = residues;
      if (reducer != null && count * SPARSE <= lanes) {
        addToBusyLanes(reducer, sum, count);
      } else if (reducer != null) {
        addToAllLanes(reducer, sum);
      }
    }
    long terms = reducer == null || count == 0 ? 0 : reducer.size();
    return 20 + 3L * lanes + terms * (4 + Math.min(count, lanes / SPARSE));
  }

  private void addToAllLanes(Row reducer, long[] multipliers) {
    int[] coefficients = image.coefficients(reducer.polynomial());
    for (int term = 1; term < coefficients.length; term++) {
      SmallPrimeField.addMultiple(target(reducer.columns[term]), coefficients[term], multipliers);
    }
  }

  private void addToBusyLanes(Row reducer, long[] multipliers, int count) {
    int[] coefficients = image.coefficients(reducer.polynomial());
    for (int term = 1; term < coefficients.length; term++) {
      long[] target = target(reducer.columns[term]);
      for (int i = 0; i < count; i++) {
        target[busy[i]] += coefficients[term] * multipliers[busy[i]];
      }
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

  private long[] open(int column) {
    long[] sum = sums[column];
    if (sum == null) {
      sum = spare.isEmpty() ? new long[lanes] : spare.pop();
      sums[column] = sum;
    }
    return sum;
  }
}

package org.toricity.internal.groebner.f4;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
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

  /** A multiplier that is zero in all but one of so many lanes is added lane by lane. */
  private static final int SPARSE = 3;

  private final MacaulayMatrix matrix;
  private final int lanes;

  /** As {@link PackedResidues}, since a proof keeps those of hundreds of primes. */
  private final int[] @Nullable [] values;

  /** Reduces the rows. No reducer's leading coefficient may be zero in the image. */
  public Reduction(MacaulayMatrix matrix, Image image, Effort effort) {
    this(matrix);
    Division division = new Division(image);
    for (int lane = 0; lane < lanes; lane++) {
      Row row = matrix.rows().get(lane);
      int[] coefficients = image.coefficients(row.polynomial());
      for (int term = 0; term < coefficients.length; term++) {
        division.open(row.columns[term])[lane] = coefficients[term];
      }
    }
    division.run(effort);
  }

  private Reduction(MacaulayMatrix matrix) {
    this.matrix = matrix;
    lanes = matrix.rows().size();
    values = new int[matrix.width()][];
  }

  /**
   * Goes on in the same matrix and image with more reducers, which have no term where the others
   * lead.
   */
  public Reduction resume(MacaulayMatrix extended, Image image, Effort effort) {
    Reduction next = new Reduction(extended);
    Division division = next.new Division(image);
    for (int column = 0; column < values.length; column++) {
      if (matrix.reducer(column) != null) {
        next.values[column] = values[column];
      } else if (values[column] != null) {
        int[] remainders = Objects.requireNonNull(column(column));
        Arrays.setAll(division.open(column), lane -> remainders[lane]);
      }
    }
    division.run(effort);
    return next;
  }

  /**
   * Returns a value for each row, or null if all are zero. In a column with a reducer, it is the
   * multiple of that reducer that was added; in any other, the coefficient of the remainder.
   */
  public int @Nullable [] column(int column) {
    int[] packed = values[column];
    return packed == null ? null : PackedResidues.unpack(packed, lanes);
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

  MacaulayMatrix matrix() {
    return matrix;
  }

  /** The unreduced sums of the columns that are yet to be settled. */
  private final class Division {
    private final Image image;
    private final SmallPrimeField field;
    private final long[] @Nullable [] sums = new long[values.length][];
    private final int[] loads = new int[values.length];
    private final int[] busy = new int[lanes];
    private final Deque<long[]> spare = new ArrayDeque<>();

    Division(Image image) {
      this.image = image;
      this.field = image.field();
    }

    void run(Effort effort) {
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
      effort.spend(work);
    }

    /** Finishes a column, and returns the work that took. */
    private long settle(int column, long[] sum) {
      Row reducer = matrix.reducer(column);
      int scale = reducer == null ? 1 : field.prime() - image.leadInverse(reducer.polynomial());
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
        if (reducer != null && count * SPARSE <= busy[count - 1]) {
          addToBusyLanes(reducer, sum, count);
        } else if (reducer != null) {
          addToFirstLanes(reducer, sum, busy[count - 1] + 1);
        }
      }
      long terms = reducer == null || count == 0 ? 0 : reducer.size();
      return 20 + 3L * lanes + terms * (4 + Math.min(count, lanes / 4));
    }

    private void addToFirstLanes(Row reducer, long[] multipliers, int length) {
      int[] coefficients = image.coefficients(reducer.polynomial());
      for (int term = 1; term < coefficients.length; term++) {
        SmallPrimeField.addMultiple(
            target(reducer.columns[term]), coefficients[term], multipliers, length);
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

    long[] open(int column) {
      long[] sum = sums[column];
      if (sum == null) {
        sum = spare.isEmpty() ? new long[lanes] : spare.pop();
        sums[column] = sum;
      }
      return sum;
    }
  }
}

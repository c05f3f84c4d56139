package org.toricity.internal.groebner.f4;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.MacaulayMatrix.Row;

/** The rows of a matrix, divided by its reducers modulo a prime. */
public final class Reduction {
  /** The most rows that should go through at once, for the columns to stay in the cache. */
  public static final int LANES = 128;

  private final MacaulayMatrix matrix;
  private final int lanes;

  /** As {@link PackedResidues}, since a proof keeps those of hundreds of primes. */
  private final int[] @Nullable [] values;

  /** Reduces the rows. No reducer's leading coefficient may be zero in the image. */
  public Reduction(MacaulayMatrix matrix, Image image, Effort effort) {
    this(matrix);
    RowDivision division = new RowDivision(matrix, image, values);
    for (int lane = 0; lane < lanes; lane++) {
      Row row = matrix.rows().get(lane);
      int[] coefficients = image.coefficients(row.polynomial());
      for (int term = 0; term < row.size(); term++) {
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
    RowDivision division = new RowDivision(extended, image, next.values);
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
}

package org.toricity.internal.certificate.enclosure;

import java.util.List;
import java.util.Optional;

/**
 * An approximate LU factorization of a sparse matrix, row by row in the given order. Nothing rests
 * on its quality. The matrix may have more columns than rows, and one is chosen for each row.
 */
public final class SparseLu {
  /** A sparse row. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  public record Entries(int[] indices, double[] values) {
    /** Takes the non-zero entries out of the start of an array, which is left zero. */
    static Entries drain(double[] dense, int length) {
      int count = 0;
      for (int j = 0; j < length; j++) {
        count += dense[j] != 0 ? 1 : 0;
      }
      Entries entries = new Entries(new int[count], new double[count]);
      for (int j = 0, k = 0; k < count; j++) {
        if (dense[j] != 0) {
          entries.indices[k] = j;
          entries.values[k++] = dense[j];
          dense[j] = 0;
        }
      }
      return entries;
    }

    /** Adds a multiple of this row to a dense one. */
    public void addTo(double[] dense, double factor) {
      int[] at = indices;
      double[] entries = values;
      for (int k = 0; k < at.length; k++) {
        dense[at[k]] += factor * entries[k];
      }
    }

    public double dot(double[] dense) {
      double sum = 0;
      for (int k = 0; k < indices.length; k++) {
        sum += values[k] * dense[indices[k]];
      }
      return sum;
    }
  }

  private final int width;
  private final int[] pivots;
  private final double[] diagonal;
  private final Entries[] lower;
  private final Entries[] upper;

  private SparseLu(int height, int width) {
    this.width = width;
    pivots = new int[height];
    diagonal = new double[height];
    lower = new Entries[height];
    upper = new Entries[height];
  }

  /**
   * Factors a matrix, unless a row turns out to be zero.
   *
   * @param preferred for each row its pivot, or -1; another is taken if that is relatively too
   *     small
   * @param threshold how small that is
   */
  public static Optional<SparseLu> of(
      List<Entries> rows, int width, int[] preferred, double threshold, Runnable eachRow) {
    SparseLu lu = new SparseLu(rows.size(), width);
    double[] work = new double[width];
    double[] multipliers = new double[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      eachRow.run();
      rows.get(i).addTo(work, 1);
      lu.eliminate(i, work, multipliers);
      int pivot = pivot(work, preferred[i], threshold);
      if (work[pivot] == 0 || !Double.isFinite(work[pivot])) {
        return Optional.empty();
      }
      lu.pivots[i] = pivot;
      lu.diagonal[i] = work[pivot];
      work[pivot] = 0;
      lu.lower[i] = Entries.drain(multipliers, i);
      lu.upper[i] = Entries.drain(work, width);
    }
    return Optional.of(lu);
  }

  private void eliminate(int row, double[] work, double[] multipliers) {
    for (int k = 0; k < row; k++) {
      if (work[pivots[k]] != 0) {
        multipliers[k] = work[pivots[k]] / diagonal[k];
        work[pivots[k]] = 0;
        upper[k].addTo(work, -multipliers[k]);
      }
    }
  }

  private static int pivot(double[] row, int preferred, double threshold) {
    int largest = 0;
    double size = 0;
    for (int j = 0; j < row.length; j++) {
      if (row[j] != 0 && Math.abs(row[j]) > size) {
        largest = j;
        size = Math.abs(row[j]);
      }
    }
    return preferred >= 0 && Math.abs(row[preferred]) > threshold * size ? preferred : largest;
  }

  /** Returns the column that was chosen for each row. */
  public int[] pivots() {
    return pivots.clone();
  }

  /** Returns the x with {@code A x = b} that is zero outside the chosen columns. */
  public double[] solve(double[] b) {
    double[] z = b.clone();
    for (int i = 0; i < z.length; i++) {
      z[i] -= lower[i].dot(z);
    }
    double[] x = new double[width];
    for (int i = z.length - 1; i >= 0; i--) {
      x[pivots[i]] = (z[i] - upper[i].dot(x)) / diagonal[i];
    }
    return x;
  }

  /** Returns the row of a square matrix's inverse that belongs to a column. */
  double[] inverseRow(int column) {
    double[] rest = new double[width];
    rest[column] = 1;
    double[] y = new double[width];
    for (int i = 0; i < width; i++) {
      if (rest[pivots[i]] != 0) {
        y[i] = rest[pivots[i]] / diagonal[i];
        upper[i].addTo(rest, -y[i]);
      }
    }
    for (int i = width - 1; i > 0; i--) {
      if (y[i] != 0) {
        lower[i].addTo(y, -y[i]);
      }
    }
    return y;
  }
}

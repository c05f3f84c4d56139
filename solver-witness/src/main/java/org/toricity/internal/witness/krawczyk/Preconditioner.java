package org.toricity.internal.witness.krawczyk;

import java.util.Arrays;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.internal.algebra.interval.Ball;

/**
 * An approximate inverse of a square part of a matrix with independent rows. Nothing rests on its
 * quality, which {@link Krawczyk} checks.
 *
 * @param columns the chosen columns
 * @param inverse a row for each chosen column, with an entry for each row of the matrix
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Preconditioner(int[] columns, Ball[][] inverse) {
  private static final double LEAST_PIVOT = 1e-13;

  /** Inverts by Gauss-Jordan with complete pivoting in doubles. The entries are about 1 or less. */
  static Optional<Preconditioner> quick(Ball[][] matrix, int width, int bits, Budget budget) {
    int height = matrix.length;
    double[][] re = new double[height][width + height];
    double[][] im = new double[height][width + height];
    for (int i = 0; i < height; i++) {
      for (int j = 0; j < width; j++) {
        if (!matrix[i][j].isZero()) {
          re[i][j] = matrix[i][j].real(0);
          im[i][j] = matrix[i][j].imaginary(0);
        }
      }
      re[i][width + i] = 1;
    }
    int[] columns = new int[height];
    Arrays.fill(columns, -1);
    for (int step = 0; step < height; step++) {
      budget.check();
      int row = -1;
      int column = -1;
      double greatest = LEAST_PIVOT;
      for (int i = 0; i < height; i++) {
        for (int j = 0; j < width && columns[i] < 0; j++) {
          if (re[i][j] != 0 || im[i][j] != 0) {
            double size = Math.abs(re[i][j]) + Math.abs(im[i][j]);
            if (size > greatest) {
              greatest = size;
              row = i;
              column = j;
            }
          }
        }
      }
      if (row < 0) {
        return Optional.empty();
      }
      columns[row] = column;
      clearColumn(re, im, row, column);
    }
    Ball[][] inverse = new Ball[height][height];
    for (int i = 0; i < height; i++) {
      for (int k = 0; k < height; k++) {
        double x = re[i][width + k];
        double y = im[i][width + k];
        if (!Double.isFinite(x + y)) {
          return Optional.empty();
        }
        inverse[i][k] = Math.abs(x) + Math.abs(y) < 1e-20 ? Ball.ZERO : Ball.near(x, y, 0, bits);
      }
    }
    return Optional.of(new Preconditioner(columns, inverse));
  }

  private static void clearColumn(double[][] re, double[][] im, int row, int column) {
    double norm = re[row][column] * re[row][column] + im[row][column] * im[row][column];
    double overRe = re[row][column] / norm;
    double overIm = -im[row][column] / norm;
    int[] filled = new int[re[row].length];
    int count = 0;
    for (int j = 0; j < filled.length; j++) {
      double x = re[row][j];
      double y = im[row][j];
      if (x != 0 || y != 0) {
        re[row][j] = x * overRe - y * overIm;
        im[row][j] = x * overIm + y * overRe;
        filled[count++] = j;
      }
    }
    for (int i = 0; i < re.length; i++) {
      double x = re[i][column];
      double y = im[i][column];
      if (i != row && (x != 0 || y != 0)) {
        for (int k = 0; k < count; k++) {
          int j = filled[k];
          re[i][j] -= x * re[row][j] - y * im[row][j];
          im[i][j] -= x * im[row][j] + y * re[row][j];
        }
        re[i][column] = 0;
        im[i][column] = 0;
      }
    }
  }

  /** Does the same with so many bits, for a matrix that is singular to a double. */
  static Optional<Preconditioner> precise(Ball[][] matrix, int width, int bits, Budget budget) {
    int height = matrix.length;
    Ball[][] rows = new Ball[height][width + height];
    for (int i = 0; i < height; i++) {
      Arrays.fill(rows[i], Ball.ZERO);
      System.arraycopy(matrix[i], 0, rows[i], 0, width);
      rows[i][width + i] = Ball.ONE;
    }
    int[] columns = new int[height];
    for (int row = 0; row < height; row++) {
      Ball[] pivot = rows[row];
      for (int j = 0; j < width; j++) {
        columns[row] = pivot[j].magnitude() > pivot[columns[row]].magnitude() ? j : columns[row];
      }
      Ball entry = pivot[columns[row]];
      if (entry.magnitude() < -bits / 3 || !entry.excludesZero()) {
        return Optional.empty();
      }
      Ball over = entry.centre(bits).inverse();
      Arrays.setAll(pivot, j -> pivot[j].multiply(over).centre(bits));
      for (int i = 0; i < height; i++) {
        Ball[] other = rows[i];
        Ball factor = other[columns[row]];
        if (i != row && !factor.isZero()) {
          budget.check();
          Arrays.setAll(other, j -> other[j].subtract(factor.multiply(pivot[j])).centre(bits));
          other[columns[row]] = Ball.ZERO;
        }
      }
    }
    Arrays.setAll(rows, i -> Arrays.copyOfRange(rows[i], width, width + height));
    return Optional.of(new Preconditioner(columns, rows));
  }
}

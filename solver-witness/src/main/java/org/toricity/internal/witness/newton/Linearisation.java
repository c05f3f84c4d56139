package org.toricity.internal.witness.newton;

import java.util.Arrays;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;

/** Values and gradients at a point, as a real matrix of any shape and rank. */
final class Linearisation {
  /** With this much damping, the sparse method is well enough conditioned for doubles. */
  static final double SAFE_DAMPING = 1e-6;

  private final JacobianPattern pattern;
  private final int parts;

  /** For each row, the entries in the columns of its pattern. */
  private final double[][] matrix;

  private final double[] values;
  private final double[] logarithms;

  /** Starts with all zero. */
  Linearisation(JacobianPattern pattern) {
    this.pattern = pattern;
    this.parts = pattern.parts;
    this.matrix = new double[pattern.columns.length][];
    Arrays.setAll(matrix, row -> new double[pattern.columns[row].length]);
    this.values = new double[matrix.length];
    this.logarithms = new double[matrix.length];
  }

  boolean isReal() {
    return parts == 1;
  }

  void setValue(int row, Complex value) {
    values[parts * row] = value.re();
    if (!isReal()) {
      values[2 * row + 1] = value.im();
    }
    System.arraycopy(values, parts * row, logarithms, parts * row, parts);
  }

  /** Returns the values, with real and imaginary parts in turn. */
  double[] values() {
    return values.clone();
  }

  /** Takes the values for complex logarithms that should be others than zero, on any branch. */
  void aimAt(double[] wanted) {
    for (int k = 0; k < values.length; k += 2) {
      values[k] = logarithms[k] - wanted[k];
      values[k + 1] = Math.IEEEremainder(logarithms[k + 1] - wanted[k + 1], 2 * Math.PI);
    }
  }

  /** Adds the logarithmic gradient of a term that has a given value. */
  void addGradient(int row, Monomial monomial, double re, double im) {
    for (int i = 0; i < monomial.size(); i++) {
      int column =
          Arrays.binarySearch(
              pattern.columns[parts * row], parts * pattern.columnOf[monomial.variableAt(i)]);
      int power = monomial.exponentAt(i);
      if (column >= 0 && isReal()) {
        matrix[row][column] += power * re;
      } else if (column >= 0) {
        matrix[2 * row][column] += power * re;
        matrix[2 * row][column + 1] -= power * im;
        matrix[2 * row + 1][column] += power * im;
        matrix[2 * row + 1][column + 1] += power * re;
      }
    }
  }

  /** Returns the Euclidean norm of the values; not finite if an equation cannot balance. */
  double residual() {
    return Math.sqrt(dot(values, values, 0, values.length));
  }

  /** Returns the step that minimises {@code |J*step + values|^2 + |damping*step|^2}. */
  double[] step(double damping, Budget budget) {
    return damping >= SAFE_DAMPING
        ? pattern.step(matrix, values, damping, budget)
        : byGramSchmidt(damping, budget);
  }

  /**
   * The step is the start of the shortest solution of {@code [J, damping*I] z = -values}. Making
   * those rows orthonormal is far slower than the sparse method, but does not square the condition.
   */
  private double[] byGramSchmidt(double damping, Budget budget) {
    int width = pattern.width;
    double[][] basis = new double[matrix.length][];
    double[] targets = new double[matrix.length];
    double[] step = new double[width];
    int[] order = pattern.sparseRowsFirst();
    for (int i = 0; i < matrix.length; i++) {
      if (i % 16 == 0) {
        budget.check();
      }
      double[] row = new double[width + i + 1];
      for (int k = 0; k < matrix[order[i]].length; k++) {
        row[pattern.columns[order[i]][k]] = matrix[order[i]][k];
      }
      row[width + i] = damping;
      double target = -values[order[i]];
      for (int k = 0; k < i; k++) {
        double overlap = dot(row, basis[k], 0, basis[k].length);
        if (overlap != 0) {
          addMultiple(row, -overlap, basis[k], 0, basis[k].length);
          target -= overlap * targets[k];
        }
      }
      double length = Math.sqrt(dot(row, row, 0, row.length));
      basis[i] = new double[row.length];
      addMultiple(basis[i], 1 / length, row, 0, row.length);
      targets[i] = target / length;
      addMultiple(step, targets[i], basis[i], 0, width);
    }
    return step;
  }

  /** Returns the part of a step that belongs to a variable. */
  Complex component(double[] step, int variable) {
    int column = pattern.columnOf[variable];
    return column < 0
        ? new Complex(0, 0)
        : new Complex(step[parts * column], isReal() ? 0 : step[2 * column + 1]);
  }

  private static double dot(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  private static void addMultiple(double[] sum, double factor, double[] vector, int from, int to) {
    for (int j = from; j < to; j++) {
      sum[j] += factor * vector[j];
    }
  }
}

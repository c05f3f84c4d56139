package org.toricity.internal.witness.branchandprune;

import java.util.Arrays;

/**
 * A square system on a bounded cell, linearised at its middle in the relative changes w. Each zero
 * satisfies {@code M w = -b} for some M and b within the bounds.
 *
 * <p>The equations are combined by an approximate inverse before any interval comes in, so that the
 * terms of a fast reaction cancel instead of adding to the radii.
 */
final class IntervalNewton {
  private final IntervalBox cell;
  private final int size;
  private final double[] centre;

  /** The middles and radii of M by column, with those of b in one more. */
  private final double[][] middles;

  private final double[][] radii;

  /** With slopes, M leads from the middle to any point; otherwise from any point to any other. */
  private IntervalNewton(SquareSystem system, IntervalBox cell, boolean slopes) {
    this.cell = cell;
    this.size = cell.size();
    this.centre = new double[size];
    Arrays.setAll(centre, cell::middle);
    this.middles = new double[size + 1][size];
    this.radii = new double[size + 1][size];
    double[][] inverse = system.inverseJacobian(centre);
    double[] terms = new double[size];
    double[] errors = new double[size];
    for (int m = 0; m < system.factors.length; m++) {
      system.combine(m, system.value(m, centre), inverse, terms, errors);
      add(size, terms, errors, 1, 1);
      // The change of a product is that of each factor in turn, times those before it.
      double least = 1;
      double most = 1;
      for (int variable : narrowFirst(system.factors[m])) {
        if (slopes) {
          add(variable, terms, errors, least, most);
        }
        least *= cell.lower[variable] / centre[variable];
        most *= cell.upper[variable] / centre[variable];
      }
      for (int k = 0; k < system.factors[m].length && !slopes; k++) {
        add(system.factors[m][k], terms, errors, least, most);
      }
    }
  }

  /** Returns true only if all M are regular, so that a cell holds at most one zero. */
  static boolean isInjective(SquareSystem system, IntervalBox cell) {
    IntervalNewton newton = new IntervalNewton(system, cell, false);
    for (int i = 0; i < cell.size(); i++) {
      double sum = 0;
      for (int j = 0; j < cell.size(); j++) {
        sum += Math.abs(newton.middles[j][i] - (i == j ? 1 : 0)) + newton.radii[j][i];
      }
      if (!(sum < 0.99)) {
        return false;
      }
    }
    return true;
  }

  /** Shrinks a cell by Gauss-Seidel sweeps; returns false if it holds no zero. */
  static boolean narrow(SquareSystem system, IntervalBox cell) {
    IntervalNewton newton = new IntervalNewton(system, cell, true);
    for (int pass = 0; pass < 3; pass++) {
      if (!newton.sweep()) {
        return false;
      }
    }
    return true;
  }

  private boolean sweep() {
    for (int i = 0; i < size; i++) {
      double sum = -middles[size][i];
      double doubt = radii[size][i] + Constraint.MARGIN;
      for (int j = 0; j < size; j++) {
        if (j != i) {
          double from = cell.lower[j] / centre[j] - 1;
          double to = cell.upper[j] / centre[j] - 1;
          sum -= middles[j][i] * (from + to) / 2;
          double slack = Constraint.MARGIN * (2 + Math.abs(to));
          doubt += Math.abs(middles[j][i]) * ((to - from) / 2 + slack);
          doubt += radii[j][i] * (Math.max(-from, to) + slack);
        }
      }
      doubt = (doubt + Math.abs(sum) * Constraint.MARGIN) * (1 + Constraint.MARGIN);
      double weakest = middles[i][i] - radii[i][i] * (1 + Constraint.MARGIN);
      double strongest = middles[i][i] + radii[i][i];
      if (weakest > 1e-3 && Double.isFinite(sum + doubt + strongest)) {
        double from = Math.min((sum - doubt) / weakest, (sum - doubt) / strongest);
        double to = Math.max((sum + doubt) / weakest, (sum + doubt) / strongest);
        double slack = Constraint.MARGIN * (1 + Math.max(-from, to));
        if (!cell.meet(i, centre[i] * (1 + from - slack), centre[i] * (1 + to + slack))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Adds terms, times a positive interval, to a column. */
  private void add(int column, double[] terms, double[] errors, double least, double most) {
    for (int i = 0; i < size; i++) {
      middles[column][i] += terms[i] * (least + most) / 2;
      radii[column][i] += Math.abs(terms[i]) * (most - least) / 2 + errors[i] * most;
    }
  }

  private int[] narrowFirst(int[] variables) {
    int[] sorted = variables.clone();
    for (int k = 1; k < sorted.length; k++) {
      for (int i = k; i > 0 && cell.ratio(sorted[i]) < cell.ratio(sorted[i - 1]); i--) {
        int swapped = sorted[i];
        sorted[i] = sorted[i - 1];
        sorted[i - 1] = swapped;
      }
    }
    return sorted;
  }
}

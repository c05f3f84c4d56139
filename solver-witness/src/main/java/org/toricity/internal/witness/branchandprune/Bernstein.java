package org.toricity.internal.witness.branchandprune;

import java.util.Arrays;
import java.util.Optional;

/**
 * Narrows a cell by the Bernstein coefficients of an equation. Bounds term by term count a variable
 * anew in each term, so they lose much when a denominator has been multiplied through. These are
 * exact for a sum of Michaelis-Menten rates, even on an unbounded cell.
 *
 * <p>Each variable but one is written as {@code (lower + upper * t) / (1 + t)} for a positive t.
 * Cleared of fractions, the equation has a polynomial in the last variable as the coefficient of
 * each monomial in the t. It has no zero where those all have the same sign. Gains and losses are
 * transformed apart, so that nothing cancels and the rounding stays within the margin.
 */
final class Bernstein {
  private static final int MAX_COEFFICIENTS = 1024;

  /** A table may have so many entries for each term. */
  private static final int MAX_SPARSITY = 16;

  /** Up to so many terms, bounds term by term lose little. */
  private static final int FEW_TERMS = 3;

  /** Positive t reach only the inside of an interval, so it is widened by this factor. */
  private static final double OUTWARD = 1 + 1e-10;

  private final int[] variables;

  /** For each variable, one more than its degree, and the distance of its powers in a table. */
  private final int[] lengths;

  private final int[] strides;

  /** The sizes of the positive and of the negative coefficients, as dense tables. */
  private final double[] gains;

  private final double[] losses;

  private Bernstein(int[] variables, int[] degrees, int[][] exponents, double[] coefficients) {
    this.variables = variables;
    this.lengths = Arrays.stream(degrees).map(degree -> degree + 1).toArray();
    this.strides = new int[lengths.length];
    int size = 1;
    for (int axis = 0; axis < lengths.length; axis++) {
      strides[axis] = size;
      size *= lengths[axis];
    }
    this.gains = new double[size];
    this.losses = new double[size];
    for (int k = 0; k < coefficients.length; k++) {
      int index = 0;
      for (int axis = 0; axis < lengths.length; axis++) {
        index += exponents[k][axis] * strides[axis];
      }
      (coefficients[k] > 0 ? gains : losses)[index] = Math.abs(coefficients[k]);
    }
  }

  /** Returns nothing if the tables would be too large, or too sparse to gain on the terms. */
  static Optional<Bernstein> of(
      int[] variables, int[] degrees, int[][] exponents, double[] coefficients) {
    double size =
        Arrays.stream(degrees).asDoubleStream().reduce(1, (product, d) -> product * (d + 1));
    return variables.length > 1
            && size <= MAX_COEFFICIENTS
            && size <= (double) MAX_SPARSITY * coefficients.length
            && coefficients.length > FEW_TERMS
        ? Optional.of(new Bernstein(variables, degrees, exponents, coefficients))
        : Optional.empty();
  }

  /** Shrinks a cell; returns false if the equation has no zero there. */
  boolean narrow(IntervalBox cell) {
    return narrow(0, variables.length, gains, losses, cell);
  }

  /** Narrows a run of axes, given tables in which all others are transformed. */
  private boolean narrow(int from, int to, double[] gain, double[] loss, IntervalBox cell) {
    if (to - from == 1) {
      return narrowAxis(from, gain, loss, cell);
    }
    int half = (from + to) / 2;
    return narrow(
            from, half, transformed(gain, half, to, cell), transformed(loss, half, to, cell), cell)
        && narrow(
            half,
            to,
            transformed(gain, from, half, cell),
            transformed(loss, from, half, cell),
            cell);
  }

  private double[] transformed(double[] table, int from, int to, IntervalBox cell) {
    double[] result = table;
    for (int axis = from; axis < to; axis++) {
      result = transformed(result, axis, powers(axis, cell));
    }
    return result;
  }

  private double[] transformed(double[] table, int axis, double[][] powers) {
    int stride = strides[axis];
    int length = lengths[axis];
    double[] result = new double[table.length];
    for (int block = 0; block < table.length; block += stride * length) {
      for (int start = block; start < block + stride; start++) {
        for (int k = 0; k < length; k++) {
          double value = table[start + k * stride];
          for (int j = 0; value != 0 && j < length; j++) {
            result[start + j * stride] += value * powers[k][j];
          }
        }
      }
    }
    return result;
  }

  /** Returns each power of a variable as a polynomial in t; with no upper bound it is lower + t. */
  private double[][] powers(int axis, IntervalBox cell) {
    double lower = cell.lower[variables[axis]] / OUTWARD;
    double upper = cell.upper[variables[axis]] * OUTWARD;
    boolean bounded = upper < Double.POSITIVE_INFINITY;
    int length = lengths[axis];
    double[][] powers = new double[length][length];
    for (int k = 0; k < length; k++) {
      powers[k][0] = 1;
      for (int factor = 0; factor < (bounded ? length - 1 : k); factor++) {
        double constant = factor < k ? lower : 1;
        double slope = factor < k && bounded ? upper : 1;
        for (int j = factor + 1; j > 0; j--) {
          powers[k][j] = powers[k][j] * constant + powers[k][j - 1] * slope;
        }
        powers[k][0] *= constant;
      }
    }
    return powers;
  }

  private boolean narrowAxis(int axis, double[] gain, double[] loss, IntervalBox cell) {
    return keepWhereSomeIsNotPositive(axis, gain, loss, cell)
        && keepWhereSomeIsNotPositive(axis, loss, gain, cell);
  }

  private boolean keepWhereSomeIsNotPositive(
      int axis, double[] plus, double[] minus, IntervalBox cell) {
    int stride = strides[axis];
    double from = cell.lower[variables[axis]];
    double to = cell.upper[variables[axis]];
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    double[] polynomial = new double[lengths[axis]];
    for (int block = 0; block < plus.length; block += stride * polynomial.length) {
      for (int start = block; start < block + stride; start++) {
        boolean mayBeNegative = false;
        for (int k = 0; k < polynomial.length; k++) {
          int index = start + k * stride;
          polynomial[k] =
              plus[index] * (1 - Constraint.MARGIN) - minus[index] * (1 + Constraint.MARGIN);
          mayBeNegative |= polynomial[k] <= 0 && minus[index] > 0;
        }
        if (mayBeNegative && most < to) {
          most = Math.max(most, RootBounds.upper(polynomial, Math.max(from, most), to, cell.range));
        }
        if (mayBeNegative && least > from) {
          least =
              Math.min(least, RootBounds.lower(polynomial, from, Math.min(to, least), cell.range));
        }
        if (least <= from && most >= to) {
          return true;
        }
      }
    }
    return cell.meet(variables[axis], least, most);
  }
}

package org.toricity.internal.witness.branchandprune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** As many equations as variables, as a matrix with a column for each monomial. */
final class SquareSystem {
  /**
   * The most factors in all monomials. Each adds one rounding to a middle and one to a radius in
   * {@link IntervalNewton}, and a term brings under 200 of its own. That is below the 144,000 units
   * of roundoff that {@link #combine} allows.
   */
  private static final int MAX_FACTORS = 50_000;

  final int size;

  /** For each monomial, its variables, each as often as its exponent says. */
  final int[][] factors;

  /** For each monomial, the equations that have it, and their coefficients. */
  private final int[][] holders;

  private final double[][] coefficients;

  SquareSystem(List<Constraint> equations) {
    this.size = equations.size();
    Map<List<Integer>, Map<Integer, Double>> columns = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      Constraint equation = equations.get(i);
      for (int k = 0; k < equation.exponents.length; k++) {
        List<Integer> monomial = new ArrayList<>();
        for (int at = 0; at < equation.variables.length; at++) {
          monomial.addAll(Collections.nCopies(equation.exponents[k][at], equation.variables[at]));
        }
        columns
            .computeIfAbsent(monomial, unused -> new TreeMap<>())
            .put(i, equation.coefficients[k]);
      }
    }
    this.factors = columns.keySet().stream().map(SquareSystem::toArray).toArray(int[][]::new);
    this.holders =
        columns.values().stream().map(column -> toArray(column.keySet())).toArray(int[][]::new);
    this.coefficients =
        columns.values().stream()
            .map(column -> column.values().stream().mapToDouble(Double::doubleValue).toArray())
            .toArray(double[][]::new);
  }

  /** Returns whether the bounds of {@link #combine} cover all rounding. */
  boolean isWithinErrorBound() {
    return Arrays.stream(factors).mapToInt(monomial -> monomial.length + 1).sum() <= MAX_FACTORS;
  }

  /** Returns the value of a monomial. */
  double value(int monomial, double[] point) {
    double value = 1;
    for (int variable : factors[monomial]) {
      value *= point[variable];
    }
    return value;
  }

  /**
   * Writes, for each combination of the equations, its term with a monomial that has a given value,
   * and a bound that covers the rounding in that term and in sums of such terms.
   */
  void combine(
      int monomial, double value, double[][] combinations, double[] terms, double[] errors) {
    for (int i = 0; i < size; i++) {
      double sum = 0;
      double total = 0;
      for (int k = 0; k < holders[monomial].length; k++) {
        double part = combinations[i][holders[monomial][k]] * (coefficients[monomial][k] * value);
        sum += part;
        total += Math.abs(part);
      }
      terms[i] = sum;
      errors[i] = 16 * Constraint.MARGIN * total + 1e-200;
    }
  }

  /**
   * Returns about the inverse of the Jacobian in relative changes; not finite if it is singular.
   */
  double[][] inverseJacobian(double[] point) {
    double[][] rows = new double[size][2 * size];
    double[] scales = new double[size];
    for (int m = 0; m < factors.length; m++) {
      double value = value(m, point);
      for (int k = 0; k < holders[m].length; k++) {
        scales[holders[m][k]] += Math.abs(coefficients[m][k]) * value;
        for (int variable : factors[m]) {
          rows[holders[m][k]][variable] += coefficients[m][k] * value;
        }
      }
    }
    for (int i = 0; i < size; i++) {
      rows[i][size + i] = 1;
      for (int j = 0; j < 2 * size; j++) {
        rows[i][j] /= scales[i];
      }
    }
    gaussJordan(rows);
    Arrays.setAll(rows, i -> Arrays.copyOfRange(rows[i], size, 2 * size));
    return rows;
  }

  private void gaussJordan(double[][] rows) {
    for (int k = 0; k < size; k++) {
      int best = k;
      for (int i = k + 1; i < size; i++) {
        best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
      }
      double[] pivot = rows[best];
      rows[best] = rows[k];
      rows[k] = pivot;
      double over = 1 / pivot[k];
      for (int j = k; j < 2 * size; j++) {
        pivot[j] *= over;
      }
      for (int i = 0; i < size; i++) {
        double[] row = rows[i];
        double factor = row[k];
        if (i != k && factor != 0) {
          for (int j = k; j < 2 * size; j++) {
            row[j] -= factor * pivot[j];
          }
        }
      }
    }
  }

  private static int[] toArray(Collection<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }
}

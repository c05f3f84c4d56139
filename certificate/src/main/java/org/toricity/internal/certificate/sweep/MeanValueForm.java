package org.toricity.internal.certificate.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toricity.api.FluxSystem;
import org.toricity.internal.certificate.flux.SignAnalysis;

/**
 * Some rows on a bounded cell within one orthant. Write each variable that is not zero as c (1 +
 * w), for a centre c. By the mean value theorem, combinations of the rows are b + M w, and their
 * difference between any two points is M times that of the w, for some M within bounds.
 *
 * <p>The combinations make M about the identity; nothing rests on them. They are formed before any
 * wide bound comes in, so that the terms of a fast reaction cancel.
 */
public final class MeanValueForm {
  private static final int PASSES = 4;

  private final LogCell cell;
  private final int[] unknowns;
  private final Range[] centre;

  /** The rows of M, each with its b last. */
  private final Range[][] matrix;

  private MeanValueForm(
      FluxSystem system, CellValues values, List<Row> rows, LogCell cell, int[] unknowns) {
    this.cell = cell;
    this.unknowns = unknowns;
    int size = unknowns.length;
    centre = new Range[cell.size()];
    LogCell middle = cell;
    for (int x : unknowns) {
      Range logarithm =
          Range.of(cell.side(x).logarithm().lower() / 2 + cell.side(x).logarithm().upper() / 2);
      middle = middle.with(x, new LogCell.Side(logarithm, cell.side(x).signs()));
      centre[x] = logarithm.exp().multiply(Range.of(cell.side(x).sign()));
    }
    Map<List<Integer>, Map<Integer, Range>> columns = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      for (Row.Summand summand : rows.get(i).summands()) {
        columns
            .computeIfAbsent(summand.nodes(), nodes -> new TreeMap<>())
            .put(i, summand.coefficient());
      }
    }
    values.moveTo(middle);
    Map<List<Integer>, Range> atCentre = new HashMap<>();
    columns.keySet().forEach(nodes -> atCentre.put(nodes, values.range(nodes)));
    double[][] inverse = preconditioner(new Gradients(system, values), rows);
    values.moveTo(cell);
    Gradients gradients = new Gradients(system, values);
    matrix = new Range[size][size + 1];
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, Range.ZERO));
    columns.forEach(
        (nodes, column) ->
            add(inverse, column, Objects.requireNonNull(atCentre.get(nodes)), gradients.of(nodes)));
  }

  /** Returns the form, if the cell suits it and the rows are continuous there. */
  public static Optional<MeanValueForm> of(
      FluxSystem system, CellValues values, List<Row> rows, LogCell cell) {
    int[] unknowns =
        IntStream.range(0, cell.size())
            .filter(x -> cell.side(x).signs() != SignAnalysis.ZERO)
            .toArray();
    boolean suits =
        cell.ratios() == 0
            && unknowns.length <= rows.size()
            && Arrays.stream(unknowns)
                .mapToObj(cell::side)
                .allMatch(side -> side.sign() != 0 && side.logarithm().magnitude() < 600);
    try {
      return suits
          ? Optional.of(new MeanValueForm(system, values, rows, cell, unknowns))
          : Optional.empty();
    } catch (ArithmeticException notSmooth) {
      return Optional.empty();
    }
  }

  private void add(
      double[][] inverse, Map<Integer, Range> column, Range value, Map<Integer, Range> gradient) {
    Range[] weights = new Range[unknowns.length];
    Arrays.fill(weights, Range.ZERO);
    column.forEach(
        (row, coefficient) ->
            Arrays.setAll(
                weights, i -> weights[i].add(coefficient.multiply(Range.of(inverse[i][row])))));
    add(unknowns.length, weights, value);
    gradient.forEach(
        (x, slope) -> add(Arrays.binarySearch(unknowns, x), weights, slope.multiply(centre[x])));
  }

  private void add(int column, Range[] weights, Range factor) {
    for (int i = 0; i < weights.length; i++) {
      matrix[i][column] = matrix[i][column].add(weights[i].multiply(factor));
    }
  }

  /** Gauss-Jordan elimination, which chooses as many rows as there are unknowns. */
  private double[][] preconditioner(Gradients gradients, List<Row> rows) {
    int size = unknowns.length;
    double[][] table = new double[rows.size()][size + rows.size()];
    for (int i = 0; i < table.length; i++) {
      double[] row = table[i];
      for (Row.Summand summand : rows.get(i).summands()) {
        gradients
            .of(summand.nodes())
            .forEach(
                (x, slope) ->
                    row[Arrays.binarySearch(unknowns, x)] +=
                        summand.coefficient().lower() * slope.lower() * centre[x].lower());
      }
      double scale = Arrays.stream(row).map(Math::abs).sum() + Double.MIN_NORMAL;
      row[size + i] = 1;
      Arrays.setAll(row, j -> row[j] / scale);
    }
    for (int k = 0; k < size; k++) {
      int column = k;
      Arrays.sort(
          table, k, table.length, Comparator.comparingDouble(row -> -Math.abs(row[column])));
      double[] pivot = table[k];
      double divisor = pivot[k];
      Arrays.setAll(pivot, j -> pivot[j] / divisor);
      for (int i = 0; i < table.length; i++) {
        double factor = table[i][k];
        for (int j = k; i != k && factor != 0 && j < pivot.length; j++) {
          table[i][j] -= factor * pivot[j];
        }
      }
    }
    double[][] inverse = new double[size][];
    Arrays.setAll(inverse, i -> Arrays.copyOfRange(table[i], size, table[i].length));
    if (!Arrays.stream(inverse).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw new ArithmeticException("the Jacobian is singular");
    }
    return inverse;
  }

  /**
   * Returns a cell that has all zeros of this one, by Gauss-Seidel steps; nothing if there is none.
   */
  public Optional<LogCell> narrowed() {
    int size = unknowns.length;
    Range[] w = new Range[size];
    Arrays.setAll(w, i -> logarithm(i).subtract(middle(i)).exp().subtract(Range.ONE));
    LogCell narrowed = cell;
    for (int step = 0; step < PASSES * size; step++) {
      int i = step % size;
      Range rest = matrix[i][size];
      for (int j = 0; j < size; j++) {
        rest = j == i ? rest : rest.add(matrix[i][j].multiply(w[j]));
      }
      if (matrix[i][i].sign() != 0) {
        w[i] = w[i].meet(rest.negate().multiply(matrix[i][i].inverse()));
      }
      if (w[i].isEmpty() || rest.add(matrix[i][i].multiply(w[i])).sign() != 0) {
        return Optional.empty();
      }
    }
    for (int i = 0; i < size; i++) {
      Range logarithm = logarithm(i).meet(w[i].add(Range.ONE).ln().add(middle(i)));
      if (logarithm.isEmpty()) {
        return Optional.empty();
      }
      narrowed =
          narrowed.with(unknowns[i], new LogCell.Side(logarithm, cell.side(unknowns[i]).signs()));
    }
    return Optional.of(narrowed);
  }

  /**
   * Returns true only if no two points have the same values: with some weights, each M is
   * diagonally dominant.
   */
  public boolean isInjective() {
    int size = unknowns.length;
    double[] weights = new double[size];
    Arrays.fill(weights, 1);
    for (int pass = 0; pass < PASSES * PASSES; pass++) {
      double[] needed =
          IntStream.range(0, size)
              .mapToDouble(
                  i -> offDiagonal(i, weights).multiply(matrix[i][i].abs().inverse()).upper())
              .toArray();
      if (IntStream.range(0, size)
          .allMatch(i -> matrix[i][i].sign() != 0 && needed[i] < weights[i])) {
        return true;
      }
      Arrays.setAll(weights, i -> Math.min(1 + needed[i], 1e100));
    }
    return false;
  }

  private Range offDiagonal(int i, double[] weights) {
    Range sum = Range.ZERO;
    for (int j = 0; j < weights.length; j++) {
      sum = j == i ? sum : sum.add(matrix[i][j].abs().multiply(Range.of(weights[j])));
    }
    return sum;
  }

  private Range logarithm(int i) {
    return cell.side(unknowns[i]).logarithm();
  }

  private Range middle(int i) {
    return Range.of(logarithm(i).lower() / 2 + logarithm(i).upper() / 2);
  }
}

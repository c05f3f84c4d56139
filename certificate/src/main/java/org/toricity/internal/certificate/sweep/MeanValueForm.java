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
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.toricity.api.FluxNode;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.sweep.SmoothValues.Value;

/**
 * Some rows on a bounded cell within one orthant. Write each variable that is not zero as c (1 +
 * w), for a centre c. By the mean value theorem, combinations of the rows are b + M w, and their
 * difference between any two points is M times that of the w, for some M within bounds.
 *
 * <p>The combinations make M about the identity; nothing rests on them. They are formed before any
 * wide bound comes in, so that the terms of a fast reaction cancel.
 */
final class MeanValueForm {
  private static final int PASSES = 4;

  private final LogCell cell;
  private final int[] unknowns;
  private final Range[] centre;

  /** The rows of M, each with its b last. */
  private final Range[][] matrix;

  private MeanValueForm(LogCell cell, int[] unknowns) {
    this.cell = cell;
    this.unknowns = unknowns;
    this.centre = new Range[cell.size()];
    Arrays.fill(centre, Range.ZERO);
    for (int i = 0; i < unknowns.length; i++) {
      centre[unknowns[i]] = middle(i).exp().multiply(Range.of(cell.side(unknowns[i]).sign()));
    }
    matrix = new Range[unknowns.length][unknowns.length + 1];
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, Range.ZERO));
  }

  /**
   * Returns the form of some rows, if the cell suits it and they are continuous there.
   *
   * @param fromCentre whether M need lead only from the centre to the other points, which allows
   *     narrower bounds
   */
  static Optional<MeanValueForm> of(
      Dependencies graph, Slopes slopes, List<Integer> rows, LogCell cell, boolean fromCentre) {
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
    return Optional.of(cell)
        .filter(any -> suits)
        .map(any -> new MeanValueForm(cell, unknowns))
        .filter(form -> form.fill(graph, slopes, rows, fromCentre));
  }

  private boolean fill(Dependencies graph, Slopes slopes, List<Integer> rows, boolean fromCentre) {
    Map<Integer, Map<Integer, Range>> columns = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      for (int term : graph.operands[rows.get(i)]) {
        columns
            .computeIfAbsent(graph.operands[term][1], node -> new TreeMap<>())
            .put(i, slopes.value(graph.operands[term][0]).range());
      }
    }
    IntStream.range(0, cell.size()).forEach(x -> slopes.set(x, Value.of(centre[x])));
    if (!columns.keySet().stream().map(slopes::value).allMatch(Value::isKnown)) {
      return false;
    }
    Map<Integer, Range> atCentre = new HashMap<>();
    double[][] jacobian = new double[rows.size()][unknowns.length + rows.size()];
    columns.forEach(
        (node, column) -> {
          atCentre.put(node, slopes.value(node).range());
          forEachSlope(
              graph,
              slopes,
              node,
              (j, slope) ->
                  column.forEach(
                      (row, coefficient) ->
                          jacobian[row][j] += coefficient.lower() * slope.lower()));
        });
    double[][] inverse = preconditioner(jacobian);
    IntStream.range(0, cell.size()).forEach(x -> slopes.set(x, cell.values(x)));
    if (inverse.length < unknowns.length
        || !columns.keySet().stream().map(slopes::value).allMatch(Value::isKnown)) {
      return false;
    }
    columns.forEach(
        (node, column) -> {
          Range[] weights = weights(inverse, column);
          add(unknowns.length, weights, Objects.requireNonNull(atCentre.get(node)));
          if (fromCentre && isMonomial(graph, node)) {
            addMonomial(graph, node, weights);
          } else {
            forEachSlope(graph, slopes, node, (j, slope) -> add(j, weights, slope));
          }
        });
    return true;
  }

  private static boolean isMonomial(Dependencies graph, int node) {
    return graph.nodes[node].operator() == FluxNode.Operator.PRODUCT
        && Arrays.stream(graph.operands[node])
            .allMatch(factor -> graph.nodes[factor].operator() == FluxNode.Operator.VARIABLE);
  }

  /**
   * The change of a product is that of each factor in turn, times those that have changed before.
   * The narrow ones go first.
   */
  private void addMonomial(Dependencies graph, int node, Range[] weights) {
    List<Integer> factors =
        Arrays.stream(graph.operands[node])
            .mapToObj(factor -> graph.nodes[factor].parameter())
            .sorted(Comparator.comparingDouble(x -> cell.side(x).logarithm().width()))
            .toList();
    for (int k = 0; k < factors.size(); k++) {
      Range slope = Range.ONE;
      for (int i = 0; i < factors.size(); i++) {
        slope =
            slope.multiply(i < k ? cell.values(factors.get(i)).range() : centre[factors.get(i)]);
      }
      if (!slope.isZero()) {
        add(Arrays.binarySearch(unknowns, factors.get(k)), weights, slope);
      }
    }
  }

  /** Visits the derivatives of a node by the w. */
  private void forEachSlope(
      Dependencies graph, Slopes slopes, int node, BiConsumer<Integer, Range> visitor) {
    Range[] derivatives = slopes.derivatives(node);
    for (int i = 0; i < derivatives.length; i++) {
      int x = graph.variables[node][i];
      if (!centre[x].isZero()) {
        visitor.accept(Arrays.binarySearch(unknowns, x), derivatives[i].multiply(centre[x]));
      }
    }
  }

  private Range[] weights(double[][] inverse, Map<Integer, Range> column) {
    Range[] weights = new Range[unknowns.length];
    Arrays.fill(weights, Range.ZERO);
    column.forEach(
        (row, coefficient) ->
            Arrays.setAll(
                weights, i -> weights[i].add(coefficient.multiply(Range.of(inverse[i][row])))));
    return weights;
  }

  private void add(int column, Range[] weights, Range factor) {
    for (int i = 0; i < weights.length; i++) {
      matrix[i][column] = matrix[i][column].add(weights[i].multiply(factor));
    }
  }

  /**
   * Gauss-Jordan elimination, which chooses as many rows as there are unknowns. A singular matrix
   * gives none.
   */
  private double[][] preconditioner(double[][] table) {
    int size = unknowns.length;
    for (int i = 0; i < table.length; i++) {
      double[] row = table[i];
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
    return Arrays.stream(inverse).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
        ? inverse
        : new double[0][];
  }

  /**
   * Returns a cell that has all zeros of this one, by Gauss-Seidel steps; nothing if there is none.
   */
  Optional<LogCell> narrowed() {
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
  boolean isInjective() {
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

package org.toricity.internal.flow.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toricity.internal.certificate.enclosure.SparseLu;
import org.toricity.internal.certificate.enclosure.SparseLu.Entries;

/**
 * Some rows at a point, each as log(gain / loss), with the derivatives by the logarithms of the
 * coordinates. That makes rate constants and concentrations of any size harmless.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record LogBalance(double[] residuals, List<Entries> jacobian) {
  /** Reads the last evaluation. A row with no gain or no loss has an infinite residual. */
  static LogBalance of(List<GainsAndLosses.Part> rows, double[] point) {
    double[] residuals = rows.stream().mapToDouble(row -> Math.log(row.gain / row.loss)).toArray();
    return new LogBalance(
        residuals, rows.stream().map(row -> slopes(row, point, row.gain, row.loss)).toList());
  }

  /**
   * The same for each row as a share of its terms, which may pass through zero with the
   * coordinates.
   */
  static LogBalance linear(List<GainsAndLosses.Part> rows, double[] point) {
    double[] residuals =
        rows.stream().mapToDouble(row -> row.value() / (row.gain + row.loss)).toArray();
    return new LogBalance(
        residuals,
        rows.stream()
            .map(row -> slopes(row, point, row.gain + row.loss, row.gain + row.loss))
            .toList());
  }

  private static Entries slopes(GainsAndLosses.Part row, double[] point, double gain, double loss) {
    double[] slopes = new double[row.variables.length];
    for (int i = 0; i < slopes.length; i++) {
      double x = point[row.variables[i]];
      slopes[i] = x == 0 ? 0 : x * (row.gainSlopes[i] / gain - row.lossSlopes[i] / loss);
    }
    return new Entries(row.variables, slopes);
  }

  double norm() {
    return Math.sqrt(Arrays.stream(residuals).map(r -> r * r).sum());
  }

  /** Returns the shortest step that a damped linear model recommends. */
  Optional<double[]> dampedStep(int width, double damping) {
    int size = residuals.length;
    int[] all = IntStream.range(0, size).toArray();
    List<Entries> normal = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      double[] dense = new double[width];
      jacobian.get(i).addTo(dense, 1);
      double[] products = new double[size];
      Arrays.setAll(products, k -> jacobian.get(k).dot(dense));
      products[i] += damping;
      normal.add(new Entries(all, products));
    }
    return SparseLu.of(normal, size, all, 0, () -> {})
        .map(
            factors -> {
              double[] multipliers = factors.solve(residuals);
              double[] step = new double[width];
              IntStream.range(0, size).forEach(i -> jacobian.get(i).addTo(step, -multipliers[i]));
              return step;
            });
  }

  /** Multiplies each coordinate by e to the power of its step, which is shortened to a limit. */
  static double[] moved(double[] point, double[] step, double limit) {
    double scale = Math.min(1, limit / Arrays.stream(step).map(Math::abs).max().orElse(0));
    return IntStream.range(0, point.length)
        .mapToDouble(x -> point[x] * Math.exp(scale * step[x]))
        .toArray();
  }
}

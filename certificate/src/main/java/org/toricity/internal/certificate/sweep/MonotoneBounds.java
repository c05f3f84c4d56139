package org.toricity.internal.certificate.sweep;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.certificate.sweep.SmoothValues.Value;

/**
 * Bounds on rows by monotonicity. Where a row rises or falls with a variable on a whole cell, its
 * least value is taken at one end of that side. So is that of its gains over its losses. For one
 * thread.
 */
public final class MonotoneBounds {
  /**
   * How a row changes with its variables.
   *
   * @param slopes by the coordinates of {@link Slopes}
   * @param logarithmic whether they are those of the logarithm of its gains over its losses
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  public record Trend(int row, Range[] slopes, boolean logarithmic) {}

  private final Dependencies graph;
  private final Slopes onCell;
  private final SmoothValues atCorner;

  /** For each variable of the row of the last corner, the nodes of that row in which it occurs. */
  private int[][] dependants = {};

  MonotoneBounds(Dependencies graph, @Nullable Value[] constants) {
    this.graph = graph;
    this.onCell = new Slopes(graph, constants);
    this.atCorner = new SmoothValues(graph, constants);
  }

  /** Returns true only if a row has a value on the whole cell, and one sign. */
  boolean excludes(LogCell cell, int row) {
    if (!isContinuous(cell, row)) {
      return false;
    }
    return onCell.value(row).sign() != 0
        || onCell
            .ofQuotient(row)
            .filter(slopes -> excludes(cell, new Trend(row, slopes, true)))
            .isPresent()
        || excludes(cell, new Trend(row, onCell.ofSum(row), false));
  }

  private boolean excludes(LogCell cell, Trend trend) {
    return excess(cell, trend, 1) > 1 || excess(cell, trend, -1) > 1;
  }

  /** Returns the trend of a row, if it is continuous on a cell. */
  public Optional<Trend> trend(LogCell cell, int row) {
    return isContinuous(cell, row)
        ? onCell
            .ofQuotient(row)
            .map(slopes -> new Trend(row, slopes, true))
            .or(() -> Optional.of(new Trend(row, onCell.ofSum(row), false)))
        : Optional.empty();
  }

  /**
   * Moves to the corner at which a row times a sign is least. Above 1, the result shows it to be
   * positive there.
   */
  public double excess(LogCell cell, Trend trend, int sign) {
    int[] variables = graph.variables[trend.row];
    dependants = graph.dependantsWithin(trend.row);
    for (int i = 0; i < variables.length; i++) {
      atCorner.set(
          variables[i],
          least(cell.values(variables[i]), sign > 0 ? trend.slopes[i] : trend.slopes[i].negate()),
          dependants[i]);
    }
    return excess(trend.row, sign);
  }

  /**
   * Returns the excess at the last corner with other values for one variable. Nothing rests on it.
   */
  public double excessWith(int row, int sign, int variable, Range values) {
    Value before = atCorner.side(variable);
    int[] nodes = dependants[Arrays.binarySearch(graph.variables[row], variable)];
    atCorner.set(variable, new Value(values, before.sign()), nodes);
    double excess = excess(row, sign);
    atCorner.set(variable, before, nodes);
    return excess;
  }

  /**
   * Returns a bound from below on a row's terms of one sign over the others. A quotient above 1 is
   * so before rounding.
   */
  private double excess(int row, int sign) {
    double gains = 0;
    double losses = 0;
    for (int term : graph.operands[row]) {
      Range range = atCorner.of(term).range();
      double least = sign > 0 ? range.lower() : -range.upper();
      gains = least > 0 ? Range.sumBelow(gains, least) : gains;
      losses = least > 0 ? losses : Range.sumBelow(losses, least);
    }
    return gains / Math.abs(losses);
  }

  /** An end that is zero or infinite is no value, and the whole side then stays. */
  private static Value least(Value side, Range slope) {
    boolean rises = slope.lower() >= 0;
    boolean falls = slope.upper() <= 0;
    Range range = side.range();
    if ((side.sign() < 0 ? falls : rises) && isValue(range.lower(), side)) {
      return Value.of(Range.of(range.lower()));
    }
    if ((side.sign() < 0 ? rises : falls) && isValue(range.upper(), side)) {
      return Value.of(Range.of(range.upper()));
    }
    return rises && falls && side.sign() != 0 ? Value.of(Range.of(side.sign())) : side;
  }

  private static boolean isValue(double end, Value side) {
    return Double.isFinite(end) && (end != 0 || side.sign() == 0);
  }

  /** Returns true only if a row has a value on a whole cell, and is continuous there. */
  public boolean isContinuous(LogCell cell, int row) {
    for (int variable : graph.variables[row]) {
      onCell.set(variable, cell.values(variable));
    }
    return onCell.value(row).isKnown();
  }
}

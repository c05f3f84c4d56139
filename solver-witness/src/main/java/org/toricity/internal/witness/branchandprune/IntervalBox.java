package org.toricity.internal.witness.branchandprune;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The positive points between bounds, of which a lower one may be 0 and an upper one infinite. */
final class IntervalBox {
  final double[] lower;
  final double[] upper;

  /** Each bound is 0, infinite, or between this number and its reciprocal. */
  final double range;

  private IntervalBox(double[] lower, double[] upper, double range) {
    this.lower = lower;
    this.upper = upper;
    this.range = range;
  }

  static IntervalBox orthant(int size, double range) {
    IntervalBox cell = new IntervalBox(new double[size], new double[size], range);
    Arrays.fill(cell.upper, Double.POSITIVE_INFINITY);
    return cell;
  }

  IntervalBox copy() {
    return new IntervalBox(lower.clone(), upper.clone(), range);
  }

  /** Returns the least cell of a smaller range that holds this one. */
  IntervalBox within(double smallerRange) {
    IntervalBox wider = orthant(size(), smallerRange);
    for (int j = 0; j < size(); j++) {
      wider.meet(j, lower[j], upper[j]);
    }
    return wider;
  }

  int size() {
    return lower.length;
  }

  /** Intersects one side with an interval, rounded into range; returns false if nothing is left. */
  boolean meet(int variable, double from, double to) {
    if (to <= 0
        || from == Double.POSITIVE_INFINITY
        || from > upper[variable]
        || to < lower[variable]
        || from > to) {
      return false;
    }
    if (from > lower[variable] && from >= 1 / range) {
      lower[variable] = Math.min(from, range);
    }
    if (to < upper[variable] && to <= range) {
      upper[variable] = Math.max(to, 1 / range);
    }
    return true;
  }

  double ratio(int variable) {
    return upper[variable] / lower[variable];
  }

  /** Returns the logarithm of the ratio of the bounds. */
  double width(int variable) {
    return Math.log(ratio(variable));
  }

  /** Returns the greatest width. */
  double width() {
    double ratio = 1;
    for (int j = 0; j < size(); j++) {
      ratio = Math.max(ratio, upper[j] / lower[j]);
    }
    return Math.log(ratio);
  }

  /** Returns the geometric mean of the bounds, or a point well inside if there is none. */
  double middle(int variable) {
    double from = lower[variable];
    double to = upper[variable];
    if (to == Double.POSITIVE_INFINITY) {
      return from == 0 ? 1 : Math.min(range, 100 * from);
    }
    return from == 0 ? Math.max(1 / range, to / 100) : Math.sqrt(from * to);
  }

  boolean meets(IntervalBox other) {
    return IntStream.range(0, size())
        .allMatch(j -> lower[j] <= other.upper[j] && other.lower[j] <= upper[j]);
  }

  boolean contains(IntervalBox other) {
    for (int j = 0; j < size(); j++) {
      if (other.lower[j] < lower[j] || other.upper[j] > upper[j]) {
        return false;
      }
    }
    return true;
  }
}

package org.toricity.internal.witness.branchandprune;

/**
 * Bounds on the positive x between two numbers at which a polynomial is not positive. Its
 * coefficients, the constant one first, may be minus infinity.
 */
final class RootBounds {
  private static final int HALVINGS = 14;
  private static final double OUTWARD = 1 + Constraint.MARGIN;

  private RootBounds() {}

  /** Returns a lower bound, which is infinite if there is no such x. */
  static double lower(double[] coefficients, double from, double to, double range) {
    double[] reversed = new double[coefficients.length];
    for (int k = 0; k < reversed.length; k++) {
      reversed[k] = coefficients[reversed.length - 1 - k];
    }
    return 1 / (upper(reversed, 1 / to / OUTWARD, OUTWARD / from, range) * OUTWARD);
  }

  /** Returns an upper bound, which is 0 if there is no such x. */
  static double upper(double[] coefficients, double from, double to, double range) {
    int turn = coefficients.length - 1;
    boolean rises = false;
    for (; turn >= 0 && coefficients[turn] >= 0; turn--) {
      rises |= coefficients[turn] > 0;
    }
    if (!rises || turn < 0) {
      return rises ? 0 : to;
    }
    if (coefficients.length == 2) {
      return Math.max(-coefficients[0] / coefficients[1] * OUTWARD, Double.MIN_NORMAL);
    }
    double low = Math.max(from, 1 / range);
    double high = Math.min(to, range);
    if (!isPositiveFrom(high, to, coefficients, turn)) {
      return to;
    }
    if (isPositiveFrom(low, to, coefficients, turn)) {
      return low == from ? 0 : low;
    }
    for (int i = 0; i < HALVINGS; i++) {
      double middle = Math.sqrt(low * high);
      if (isPositiveFrom(middle, to, coefficients, turn)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /**
   * Divided by the power of the last negative coefficient, each term rises with x, but for the
   * positive ones before it. So each is least at one end of the interval.
   */
  private static boolean isPositiveFrom(double x, double to, double[] coefficients, int turn) {
    double above = 0;
    for (int k = coefficients.length - 1; k > turn; k--) {
      above = (above + coefficients[k]) * x;
    }
    double falling = 0;
    double negative = 0;
    for (int k = 0; k <= turn; k++) {
      falling = falling / to + Math.max(coefficients[k], 0);
      negative = negative / x + Math.max(-coefficients[k], 0);
    }
    return above + falling > negative * OUTWARD + 1e-290;
  }
}

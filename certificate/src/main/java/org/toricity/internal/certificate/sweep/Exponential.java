package org.toricity.internal.certificate.sweep;

import java.util.stream.IntStream;

/**
 * Bounds on exp and ln from the four operations on doubles, each of which errs by u = 2^-53 at
 * most.
 */
final class Exponential {
  private static final double LN_2 = 0.6931471805599453;
  private static final double LARGEST = 700;
  private static final int TERMS = 14;
  private static final double[] RECIPROCALS =
      IntStream.range(0, 2 * TERMS).mapToDouble(k -> 1.0 / k).toArray();

  /** 32 u. */
  private static final double ERROR = 0x1p-48;

  private Exponential() {}

  /**
   * Returns a lower bound for the side -1, and an upper one for 1. In x = k ln 2 + r, the error of
   * r is below 4 u (|x| + 1). As |r| < 0.35, the series is cut off below u, and its rounding is
   * below 100 u.
   */
  static double exp(double x, int side) {
    if (x == 0) {
      return 1;
    }
    if (Math.abs(x) > LARGEST) {
      return x * side < 0 ? exp(-side * LARGEST, side) : x > 0 ? Range.INFINITY : 0;
    }
    int k = (int) Math.rint(x / LN_2);
    double r = x - k * LN_2;
    double sum = 1;
    for (int i = TERMS; i > 0; i--) {
      sum = 1 + sum * (r * RECIPROCALS[i]);
    }
    return Math.scalb(sum, k) * (1 + side * (Math.abs(x) + 8) * ERROR);
  }

  /**
   * The same for ln. With x = 2^k m and z = (m - 1)/(m + 1), it is k ln 2 + 2 artanh z. As |z| <=
   * 1/5, the series is cut off below u, and all rounding is below 16 u (|ln x| + 1).
   */
  static double ln(double x, int side) {
    if (x == 1) {
      return 0;
    }
    if (x < Double.MIN_NORMAL) {
      return side < 0 ? -Range.INFINITY : ln(Double.MIN_NORMAL, side);
    }
    if (x == Range.INFINITY) {
      return x;
    }
    int k = Math.getExponent(x) + (Math.scalb(x, -Math.getExponent(x)) > 1.5 ? 1 : 0);
    double m = Math.scalb(x, -k);
    double z = (m - 1) / (m + 1);
    double sum = 0;
    for (int i = 2 * TERMS - 1; i > 0; i -= 2) {
      sum = RECIPROCALS[i] + sum * z * z;
    }
    double value = k * LN_2 + 2 * z * sum;
    return value + side * (Math.abs(value) + 1) * ERROR;
  }
}

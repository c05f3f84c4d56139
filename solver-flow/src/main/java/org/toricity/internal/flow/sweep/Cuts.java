package org.toricity.internal.flow.sweep;

/** The places at which sides are cut, as logarithms. */
final class Cuts {
  /** A narrower side is not cut, as rounding would soon be all that is left of it. */
  static final double LEAST_WIDTH = 1e-7;

  /** Beyond this, products leave the range of doubles. */
  static final double FARTHEST = 300;

  private Cuts() {}

  /** Returns a short decimal within a twentieth of a length from a number. */
  static double near(double value, double length) {
    double scale = 1;
    while (scale * length < 10 && scale < 1e12) {
      scale *= 10;
    }
    return Math.rint(value * scale) / scale;
  }
}

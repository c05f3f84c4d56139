package org.toricity.internal.flow.sweep;

import java.util.Arrays;
import org.toricity.internal.certificate.sweep.LogCell;
import org.toricity.internal.certificate.sweep.Range;

/**
 * Measures the sides of cells, which may have no ends. What lies far from the typical size counts
 * ever less.
 */
final class Reach {
  /** A slice is worth a step if it has this share of the width. */
  static final double LEAST_SHARE = 0.05;

  /** Where a side has no end, slices are sought within this distance of the typical logarithm. */
  static final double DISTANCE = 60;

  /** Near the typical logarithm, a slice of this width is always worth a step. */
  private static final double WORTHWHILE = 0.1;

  /** Up to about this distance from it, lengths count in full. */
  private static final double SCALE = 3;

  /** No side counts as wider. */
  private static final double WIDEST = 10;

  /**
   * The cuts for a slice at one end.
   *
   * @param first that of the thinnest one that is worth a step, or NaN if there is none
   * @param far the other end
   */
  record Span(double first, double far) {}

  private final double[] typical;

  /** Takes a positive size for each variable. */
  Reach(double[] typical) {
    this.typical = Arrays.stream(typical).map(Math::log).toArray();
  }

  Span of(LogCell cell, int x, boolean below) {
    Range bounds = cell.side(x).logarithm();
    double centre = centre(cell, x);
    double from =
        Double.isFinite(bounds.lower())
            ? bounds.lower()
            : Math.min(centre, bounds.upper()) - DISTANCE;
    double to =
        Double.isFinite(bounds.upper())
            ? bounds.upper()
            : Math.max(centre, bounds.lower()) + DISTANCE;
    double end = below ? from : to;
    double least =
        Math.min(LEAST_SHARE * (to - from), WORTHWHILE * (1 + Math.abs(end - centre) / WIDEST));
    double cut =
        Cuts.near(
            Double.isFinite(below ? bounds.lower() : bounds.upper())
                ? end + (below ? least : -least)
                : end,
            least);
    return new Span(
        to - from < Cuts.LEAST_WIDTH || Math.abs(cut) > Cuts.FARTHEST ? Double.NaN : cut,
        below ? to : from);
  }

  /** Returns how far out a side begins that has one end; for others, 0. */
  double depth(LogCell cell, int x) {
    Range side = cell.side(x).logarithm();
    return Double.isFinite(side.lower()) == Double.isFinite(side.upper())
        ? 0
        : Double.isFinite(side.lower())
            ? side.lower() - centre(cell, x)
            : centre(cell, x) - side.upper();
  }

  /** A side that reaches far out counts as ever narrower, as others may be to blame for it. */
  double width(LogCell cell, int x) {
    Range side = compressed(cell, x);
    return Math.min(
        WIDEST,
        Double.isFinite(side.width())
            ? side.width()
            : 2 * WIDEST / (1 + Math.max(0, Math.max(side.lower(), -side.upper())) / SCALE));
  }

  /** Returns the middle of a side, or a place well within one that has no end. */
  double middle(LogCell cell, int x) {
    Range side = compressed(cell, x);
    double stride = SCALE * Math.log(2);
    double middle =
        Double.isFinite(side.width())
            ? (side.lower() + side.upper()) / 2
            : Double.isFinite(side.lower())
                ? Math.max(0, side.lower() + stride)
                : Math.min(0, side.upper() - stride);
    return centre(cell, x) + Math.copySign(SCALE * Math.expm1(Math.abs(middle) / SCALE), middle);
  }

  private Range compressed(LogCell cell, int x) {
    Range side = cell.side(x).logarithm();
    return new Range(
        compressed(side.lower() - centre(cell, x)), compressed(side.upper() - centre(cell, x)));
  }

  private static double compressed(double distance) {
    return Math.copySign(SCALE * Math.log1p(Math.abs(distance) / SCALE), distance);
  }

  private double centre(LogCell cell, int x) {
    return cell.ratios() == 0 ? typical[x] : 0;
  }
}

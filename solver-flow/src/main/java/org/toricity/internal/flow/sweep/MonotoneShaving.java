package org.toricity.internal.flow.sweep;

import java.util.Optional;
import org.toricity.internal.certificate.sweep.LogCell;
import org.toricity.internal.certificate.sweep.MonotoneBounds;
import org.toricity.internal.certificate.sweep.Range;
import org.toricity.internal.certificate.sweep.SweepRules;

/**
 * Cuts slices off a cell by one row that is continuous there. With the other variables at their
 * most favourable ends, the logarithm of gains over losses is nearly linear in that of a variable,
 * so few secants find its zero.
 */
final class MonotoneShaving {
  private static final int MOST_SECANTS = 12;

  /** A cut is near enough when this share of what is left could still go. */
  private static final double TOLERANCE = 0.03;

  /** Keeps a cut clear of rounding. */
  private static final double LEAST_EXCESS = 1e-11;

  private final SweepRules rules;
  private final MonotoneBounds bounds;
  private final Reach reach;
  private final SweepProof steps;

  MonotoneShaving(SweepRules rules, Reach reach, SweepProof steps) {
    this.rules = rules;
    this.bounds = rules.monotone();
    this.reach = reach;
    this.steps = steps;
  }

  /** Returns what is left of a cell. */
  Optional<LogCell> of(LogCell start, SweepRow row, MonotoneBounds.Trend trend) {
    LogCell cell = start;
    for (int sign = 1; sign >= -1; sign -= 2) {
      double least = Math.log(bounds.excess(cell, trend, sign));
      if (least > LEAST_EXCESS && rules.excludes(cell, row.node())) {
        steps.add("row", row.index());
        return Optional.empty();
      }
      for (int i = 0; i < row.variables().length; i++) {
        int x = row.variables()[i];
        Range slope = trend.slopes()[i];
        double most =
            least + slope.magnitude() * cell.side(x).logarithm().width() * (1 - Reach.LEAST_SHARE);
        if (cell.side(x).sign() == 0
            || slope.magnitude() == 0
            || (trend.logarithmic()
                && most < 0
                && Double.isFinite(most)
                && slope.lower() * slope.upper() >= 0)) {
          continue;
        }
        boolean rises = sign > 0 ? slope.lower() >= 0 : slope.upper() <= 0;
        boolean falls = sign > 0 ? slope.upper() <= 0 : slope.lower() >= 0;
        for (int side = rises ? 1 : 0; side < (falls ? 1 : 2); side++) {
          cell = shave(cell, new Slice(row, sign, x, side == 0, rises || falls), least);
        }
      }
    }
    return Optional.of(cell);
  }

  /**
   * The end of a side on which a row may have a sign.
   *
   * @param monotone whether the row is nearest to zero at the cut
   */
  private record Slice(SweepRow row, int sign, int variable, boolean below, boolean monotone) {}

  private LogCell shave(LogCell cell, Slice slice, double atFarEnd) {
    Reach.Span span = reach.of(cell, slice.variable, slice.below);
    double cut = span.first();
    double excess = Double.isNaN(cut) ? 0 : excess(cell, slice, cut);
    if (!(excess > LEAST_EXCESS)) {
      return cell;
    }
    double kept = span.far();
    double lack = atFarEnd;
    for (int i = 0; i < MOST_SECANTS; i++) {
      double share = excess / (excess - lack);
      boolean secant = lack < 0 && share > 0 && i % 3 < 2;
      double step = (secant ? share : 0.5) * (kept - cut);
      double tolerance =
          Math.max(Cuts.LEAST_WIDTH, Math.min(0.1, TOLERANCE * Math.abs(span.far() - cut)));
      if (Math.abs(kept - cut) < tolerance || (Math.abs(step) < tolerance && excess < tolerance)) {
        break;
      }
      double next =
          Cuts.near(
              cut
                  + step
                  - (secant ? Math.copySign(Math.min(tolerance / 3, Math.abs(step) / 2), step) : 0),
              tolerance);
      double there = excess(cell, slice, next);
      if (there > LEAST_EXCESS) {
        cut = next;
        excess = there;
      } else {
        kept = next;
        lack = there;
      }
    }
    Range side = cell.side(slice.variable).logarithm();
    if (cut <= side.lower()
        || cut >= side.upper()
        || !rules.excludes(cell.part(slice.variable, cut, slice.below), slice.row.node())) {
      return cell;
    }
    steps.cut(slice.variable, cut, slice.below);
    steps.add("row", slice.row.index());
    return cell.part(slice.variable, cut, !slice.below);
  }

  private double excess(LogCell cell, Slice slice, double cut) {
    LogCell.Side side = cell.side(slice.variable);
    double at = side.sign() * Math.exp(cut);
    double end =
        slice.monotone
            ? at
            : side.sign()
                * Math.exp(slice.below ? side.logarithm().lower() : side.logarithm().upper());
    return Math.log(
        bounds.excessWith(
            slice.row.node(),
            slice.sign,
            slice.variable,
            new Range(Math.min(at, end), Math.max(at, end))));
  }
}

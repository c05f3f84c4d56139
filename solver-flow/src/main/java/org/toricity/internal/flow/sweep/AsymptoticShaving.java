package org.toricity.internal.flow.sweep;

import java.util.Arrays;
import java.util.Optional;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.sweep.LogCell;
import org.toricity.internal.certificate.sweep.SweepRules;

/**
 * Cuts slices off a cell by bisection, for a row that may jump there, or has variables that tend to
 * zero or infinity.
 */
final class AsymptoticShaving {
  private static final int MOST_BISECTIONS = 10;

  private final SweepRules rules;
  private final Reach reach;
  private final SweepProof steps;

  /** By row and coordinate. */
  private final Backoff[][] backoffs;

  AsymptoticShaving(SweepRules rules, int rows, int size, Reach reach, SweepProof steps) {
    this.rules = rules;
    this.reach = reach;
    this.steps = steps;
    this.backoffs = new Backoff[rows][size];
    Arrays.stream(backoffs).forEach(row -> Arrays.setAll(row, x -> new Backoff(3, 4)));
  }

  /** Returns what is left of a cell, given the coordinates on which a row depends. */
  Optional<LogCell> of(LogCell start, SweepRow row, int[] coordinates) {
    if (rules.excludes(start, row.node())) {
      steps.add("row", row.index());
      return Optional.empty();
    }
    LogCell cell = start;

    for (int x : coordinates) {
      LogCell.Side before = cell.side(x);
      if (before.signs() != SignAnalysis.ZERO && backoffs[row.index()][x].isDue()) {
        cell = shave(shave(shaveSigns(cell, row, x), row, x, true), row, x, false);
        backoffs[row.index()][x].record(!cell.side(x).equals(before));
      }
    }
    return Optional.of(cell);
  }

  private LogCell shaveSigns(LogCell start, SweepRow row, int x) {
    LogCell cell = start;
    for (int signum = -1; signum <= 1; signum++) {
      int sign = SignAnalysis.of(signum);
      int signs = cell.side(x).signs();
      if ((signs & sign) != 0
          && signs != sign
          && rules.excludes(cell.withSigns(x, sign), row.node())) {
        steps.add("sign", x, signum);
        steps.add("row", row.index());
        cell = cell.withSigns(x, ~sign);
      }
    }
    return cell;
  }

  private LogCell shave(LogCell cell, SweepRow row, int x, boolean below) {
    Reach.Span span = reach.of(cell, x, below);
    double cut = span.first();
    if (cell.side(x).signs() == SignAnalysis.ZERO
        || Double.isNaN(cut)
        || !rules.excludesByPowers(cell.part(x, cut, below), row.node())) {
      return cell;
    }
    double kept = span.far();
    for (int i = 0;
        i < MOST_BISECTIONS
            && Math.abs(kept - cut)
                > Math.max(
                    Cuts.LEAST_WIDTH,
                    Math.min(0.5, Reach.LEAST_SHARE / 2 * Math.abs(span.far() - cut)));
        i++) {
      double middle = Cuts.near((cut + kept) / 2, Math.abs(kept - cut));
      if (rules.excludesByPowers(cell.part(x, middle, below), row.node())) {
        cut = middle;
      } else {
        kept = middle;
      }
    }
    steps.cut(x, cut, below);
    steps.add("row", row.index());
    return cell.part(x, cut, !below);
  }
}

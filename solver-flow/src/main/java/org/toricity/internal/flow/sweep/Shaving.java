package org.toricity.internal.flow.sweep;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.sweep.CellValues;
import org.toricity.internal.certificate.sweep.LogCell;
import org.toricity.internal.certificate.sweep.Range;
import org.toricity.internal.certificate.sweep.Row;

/** Cuts slices off a cell on which some row is not zero, and writes down the steps. */
final class Shaving {
  /** A slice is worth a step if it has this share of the width. */
  private static final double LEAST_SHARE = 0.1;

  /** Where a side has no end, slices are sought within this distance of the typical logarithm. */
  static final double REACH = 60;

  private static final int MOST_BISECTIONS = 14;
  private static final int MOST_PASSES = 25;
  private static final int LONGEST_REST = 12;

  private final CellValues values;
  private final List<Row> rows;
  private final List<BitSet> variables;
  private final double[] typical;
  private final List<List<Object>> steps;
  private final Budget budget;

  /**
   * By row and coordinate: how often in a row nothing could be shaved, and how many turns are still
   * to be skipped for that.
   */
  private final int[][] misses;

  private final int[][] rests;

  Shaving(
      CellValues values,
      List<Row> rows,
      double[] typical,
      List<List<Object>> steps,
      Budget budget) {
    this.values = values;
    this.rows = rows;
    this.variables = rows.stream().map(values::variables).toList();
    this.typical = typical;
    this.steps = steps;
    this.budget = budget;
    this.misses = new int[rows.size()][typical.length];
    this.rests = new int[rows.size()][typical.length];
  }

  /**
   * Returns what is left of a cell, in which some coordinates have changed since it was last
   * shaved.
   */
  Optional<LogCell> of(LogCell start, BitSet changed) {
    LogCell cell = start;
    List<BitSet> coordinates =
        start.ratios() == 0
            ? variables
            : variables.stream().map(own -> coordinates(start, own)).toList();
    BitSet stale = new BitSet();
    IntStream.range(0, rows.size())
        .filter(row -> coordinates.get(row).intersects(changed) || coordinates.get(row).isEmpty())
        .forEach(stale::set);
    for (int pass = 0; pass < MOST_PASSES && !stale.isEmpty(); pass++) {
      for (int row = stale.nextSetBit(0); row >= 0; row = stale.nextSetBit(row + 1)) {
        budget.check();
        stale.clear(row);
        if (values.excludes(cell, rows.get(row))) {
          steps.add(List.of("row", row));
          return Optional.empty();
        }
        for (int x : coordinates.get(row).stream().toArray()) {
          if (rests[row][x]-- > 0 && Double.isFinite(cell.side(x).logarithm().width())) {
            continue;
          }
          LogCell.Side before = cell.side(x);
          cell = shave(shave(cell, row, x, true), row, x, false);
          misses[row][x] = cell.side(x).equals(before) ? misses[row][x] + 1 : 0;
          rests[row][x] = Math.min(misses[row][x] / 3, LONGEST_REST);
          if (!cell.side(x).equals(before)) {
            IntStream.range(0, rows.size())
                .filter(other -> coordinates.get(other).get(x))
                .forEach(stale::set);
          }
        }
      }
    }
    return Optional.of(cell);
  }

  private static BitSet coordinates(LogCell cell, BitSet variables) {
    BitSet all = new BitSet();
    IntStream.range(0, cell.size())
        .filter(i -> variables.stream().anyMatch(x -> cell.depends(x, i)))
        .forEach(all::set);
    return all;
  }

  private LogCell shave(LogCell cell, int row, int x, boolean below) {
    LogCell.Side side = cell.side(x);
    if (side.signs() == SignAnalysis.ZERO) {
      return cell;
    }
    if (side.sign() == 0) {
      for (int signum = -1; signum <= 1; signum++) {
        int sign = SignAnalysis.of(signum);
        if ((side.signs() & sign) != 0 && values.excludes(cell.withSigns(x, sign), rows.get(row))) {
          steps.addAll(List.of(List.of("sign", x, signum), List.of("row", row)));
          return shave(cell.withSigns(x, ~sign), row, x, below);
        }
      }
    }
    Range bounds = side.logarithm();
    double centre = cell.ratios() == 0 ? typical[x] : 0;
    double from =
        Double.isFinite(bounds.lower()) ? bounds.lower() : Math.min(centre, bounds.upper()) - REACH;
    double to =
        Double.isFinite(bounds.upper()) ? bounds.upper() : Math.max(centre, bounds.lower()) + REACH;
    double end = below ? from : to;
    double kept = below ? to : from;
    double least = Math.min(LEAST_SHARE * (to - from), 1 + LEAST_SHARE * Math.abs(end - centre));
    double cut =
        Cuts.near(
            Double.isFinite(below ? bounds.lower() : bounds.upper())
                ? end + (below ? least : -least)
                : end,
            least);
    if (to - from < Cuts.LEAST_WIDTH
        || Math.abs(cut) > Cuts.FARTHEST
        || !values.excludes(cell.part(x, cut, below), rows.get(row))) {
      return cell;
    }
    double far = kept;
    for (int i = 0;
        i < MOST_BISECTIONS
            && Math.abs(kept - cut)
                > Math.max(Cuts.LEAST_WIDTH, Math.min(0.3, LEAST_SHARE / 2 * Math.abs(far - cut)));
        i++) {
      double middle = Cuts.near((cut + kept) / 2, Math.abs(kept - cut));
      if (values.excludes(cell.part(x, middle, below), rows.get(row))) {
        cut = middle;
      } else {
        kept = middle;
      }
    }
    steps.addAll(List.of(Cuts.step(x, cut, below), List.of("row", row)));
    return cell.part(x, cut, !below);
  }
}

package org.toricity.internal.flow.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.sweep.LogCell;
import org.toricity.internal.certificate.sweep.MonotoneBounds;
import org.toricity.internal.certificate.sweep.SweepRules;

/** Has the rows cut slices off a cell, each again when one of its variables has changed. */
final class Propagation {
  private static final int MOST_PASSES = 25;
  private static final int MOST_SLOW_PASSES = 6;

  /** An elasticity that seems larger is overestimated. */
  private static final double STEEPEST = 10;

  private final SweepRules rules;
  private final List<SweepRow> rows = new ArrayList<>();
  private final MonotoneShaving monotone;
  private final AsymptoticShaving asymptotic;
  private final Budget budget;
  private final SweepProof steps;
  private final Reach reach;
  private final Backoff[] backoffs;

  /** For each variable, the rows in which it occurs. */
  private final BitSet[] holders;

  /** The rows that each kind of shaving has yet to try. */
  private final BitSet stale = new BitSet();

  private final BitSet staleAsymptotically = new BitSet();

  /** Takes the node of each row of the proof. */
  Propagation(
      SweepRules rules,
      List<Integer> nodes,
      int size,
      Reach reach,
      SweepProof steps,
      Budget budget) {
    this.rules = rules;
    this.budget = budget;
    this.steps = steps;
    this.reach = reach;
    this.backoffs =
        Stream.generate(() -> new Backoff(2, 20)).limit(nodes.size()).toArray(Backoff[]::new);
    this.monotone = new MonotoneShaving(rules, reach, steps);
    this.asymptotic = new AsymptoticShaving(rules, nodes.size(), size, reach, steps);
    this.holders = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
    for (int node : new LinkedHashSet<>(nodes)) {
      Arrays.stream(rules.variables(node)).forEach(x -> holders[x].set(rows.size()));
      rows.add(new SweepRow(nodes.indexOf(node), node, rules.variables(node)));
    }
  }

  /** Returns what is left of a cell that was shaved before some coordinates changed. */
  Optional<LogCell> of(LogCell start, IntPredicate changed) {
    int[] coordinates = IntStream.range(0, start.size()).filter(changed).toArray();
    // A row with no variable is tried only then.
    stale.set(0, rows.size(), coordinates.length == start.size());
    staleAsymptotically.set(0, rows.size(), coordinates.length == start.size());
    Arrays.stream(coordinates).forEach(coordinate -> wake(start, coordinate));
    Optional<LogCell> cell = Optional.of(start);
    for (int round = 0;
        round < MOST_SLOW_PASSES && cell.isPresent() && !staleAsymptotically.isEmpty();
        round++) {
      for (int pass = 0; pass < MOST_PASSES && cell.isPresent() && !stale.isEmpty(); pass++) {
        cell = pass(cell.get(), stale, this::shaveQuickly);
      }
      cell = cell.flatMap(left -> pass(left, staleAsymptotically, this::shaveSlowly));
    }
    return cell;
  }

  private Optional<LogCell> pass(
      LogCell start, BitSet due, BiFunction<LogCell, SweepRow, Optional<LogCell>> shaving) {
    budget.check();
    LogCell cell = start;
    for (int k = due.nextSetBit(0); k >= 0; k = due.nextSetBit(k + 1)) {
      Optional<LogCell> left = shaving.apply(cell, rows.get(k));
      if (left.isEmpty()) {
        return left;
      }
      for (int x : coordinates(cell, rows.get(k))) {
        if (left.get().differsIn(x, cell)) {
          wake(cell, x);
        }
      }
      due.clear(k);
      cell = left.get();
    }
    return Optional.of(cell);
  }

  private Optional<LogCell> shaveQuickly(LogCell cell, SweepRow row) {
    if (cell.ratios() > 0 || (!backoffs[row.index()].isDue() && isBounded(cell, row))) {
      return Optional.of(cell);
    }
    Optional<MonotoneBounds.Trend> trend = rules.monotone().trend(cell, row.node());
    int before = steps.size();
    Optional<LogCell> left =
        trend.isPresent() ? monotone.of(cell, row, trend.get()) : Optional.of(cell);
    backoffs[row.index()].record(steps.size() > before);
    return left;
  }

  private Optional<LogCell> shaveSlowly(LogCell cell, SweepRow row) {
    return isBounded(cell, row) && rules.monotone().isContinuous(cell, row.node())
        ? Optional.of(cell)
        : asymptotic.of(cell, row, coordinates(cell, row));
  }

  private static boolean isBounded(LogCell cell, SweepRow row) {
    boolean bounded = cell.ratios() == 0;
    for (int x : row.variables()) {
      LogCell.Side side = cell.side(x);
      bounded &=
          side.signs() == SignAnalysis.ZERO
              || (side.sign() != 0 && Double.isFinite(side.logarithm().width()));
    }
    return bounded;
  }

  private void wake(LogCell cell, int coordinate) {
    for (int x = 0; x < holders.length; x++) {
      if (cell.ratios() == 0 ? x == coordinate : cell.depends(x, coordinate)) {
        stale.or(holders[x]);
        staleAsymptotically.or(holders[x]);
      }
    }
  }

  private static int[] coordinates(LogCell cell, SweepRow row) {
    return cell.ratios() == 0
        ? row.variables()
        : IntStream.range(0, cell.size())
            .filter(i -> Arrays.stream(row.variables()).anyMatch(x -> cell.depends(x, i)))
            .toArray();
  }

  /** Returns for each coordinate its shares in the uncertainty of the rows, added up. */
  double[] smears(LogCell cell) {
    double[] smears = new double[cell.size()];
    double[] widths =
        IntStream.range(0, cell.size())
            .mapToDouble(x -> cell.side(x).signs() == SignAnalysis.ZERO ? 0 : reach.width(cell, x))
            .toArray();
    for (SweepRow row : rows) {
      Optional<MonotoneBounds.Trend> trend =
          cell.ratios() == 0 ? rules.monotone().trend(cell, row.node()) : Optional.empty();
      int[] coordinates = coordinates(cell, row);
      double[] parts = new double[coordinates.length];
      double total = 0;
      for (int i = 0; i < parts.length; i++) {
        parts[i] =
            widths[coordinates[i]]
                * (trend.isEmpty()
                    ? 1
                    : Math.min(
                        trend.get().slopes()[i].magnitude(),
                        trend.get().logarithmic() ? STEEPEST : 1e100));
        total += parts[i];
      }
      for (int i = 0; i < parts.length && total > 0; i++) {
        smears[coordinates[i]] += parts[i] / total;
      }
    }
    return smears;
  }
}

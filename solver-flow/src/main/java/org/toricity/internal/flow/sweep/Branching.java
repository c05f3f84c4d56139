package org.toricity.internal.flow.sweep;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.sweep.LogCell;

/** Chooses how to split a cell that cannot be pruned. */
final class Branching {
  private static final int MOST_RATIOS = 8;

  /**
   * A side that begins so far out, and has no end, leads into a corner. No one distance suits all
   * models.
   */
  static final List<Double> CORNERS = List.of(4.0, 9.0, 2.0, 20.0);

  /** Once the hubs are narrow, the other variables follow with little splitting. */
  private static final double SPOKE_WEIGHT = 0.2;

  /** A cell, with the coordinate at which it was split off (or -1) and the size of its parent. */
  record Part(LogCell cell, int split, double before) {
    static Part fresh(LogCell cell) {
      return new Part(cell, -1, 0);
    }
  }

  private final double corner;
  private final Reach reach;
  private final SweepProof steps;
  private final Set<Integer> hubs;

  /** For each coordinate, how much its splits have lately narrowed the others. */
  private final double[] gains;

  /** Takes the hubs: variables of which each flux lacks at most one. */
  Branching(int size, Set<Integer> hubs, int attempt, Reach reach, SweepProof steps) {
    this.corner = CORNERS.get(attempt);
    this.hubs = hubs;
    this.reach = reach;
    this.steps = steps;
    this.gains = DoubleStream.generate(() -> size).limit(size).toArray();
  }

  /** Takes note of what pruning has left of a part. */
  void learn(Part part, Optional<LogCell> left) {
    if (part.split >= 0) {
      double gain =
          left.map(cell -> part.before - volume(cell, part.split)).orElse((double) gains.length);
      gains[part.split] += (Math.min(gain, gains.length) - gains[part.split]) / 4;
    }
  }

  /**
   * Returns two parts in their order, or none if no split is left. The smears say how much each
   * side matters to the rows.
   */
  List<Part> split(LogCell cell, double[] smears) {
    List<Part> charts = blowUp(cell);
    return !charts.isEmpty()
        ? charts
        : IntStream.range(0, cell.size())
            .boxed()
            .filter(x -> canSplit(cell, x))
            .max(
                Comparator.comparingDouble(
                    x ->
                        (hubs.contains(x) ? 1 : SPOKE_WEIGHT)
                            * (0.1 + Math.max(0, gains[x]))
                            * Math.sqrt((1e-3 + smears[x]) * reach.width(cell, x))))
            .map(x -> halves(cell, x))
            .orElse(List.of());
  }

  private boolean canSplit(LogCell cell, int x) {
    return cell.side(x).signs() != SignAnalysis.ZERO
        && cell.side(x).logarithm().width() >= Cuts.LEAST_WIDTH
        && Math.abs(reach.middle(cell, x)) <= Cuts.FARTHEST;
  }

  private List<Part> halves(LogCell cell, int x) {

    LogCell.Side side = cell.side(x);
    Stream<LogCell> halves;
    if (side.sign() == 0) {
      int signum = (side.signs() & SignAnalysis.ZERO) != 0 ? 0 : -1;
      steps.add("sign", x, signum);
      halves =
          Stream.of(
              cell.withSigns(x, SignAnalysis.of(signum)),
              cell.withSigns(x, ~SignAnalysis.of(signum)));
    } else {
      double cut = Cuts.near(reach.middle(cell, x), Math.min(1, side.logarithm().width()));
      // The bounded part goes first, since steady states are found there.
      boolean below = Double.isFinite(side.logarithm().lower());
      steps.cut(x, cut, below);
      halves = Stream.of(cell.part(x, cut, below), cell.part(x, cut, !below));
    }
    return halves.map(half -> new Part(half, x, volume(cell, x))).toList();
  }

  private List<Part> blowUp(LogCell cell) {
    int[] far =
        IntStream.range(0, cell.size())
            .filter(x -> cell.side(x).sign() != 0 && reach.depth(cell, x) > corner)
            .boxed()
            .sorted(Comparator.comparingDouble(x -> -reach.depth(cell, x)))
            .mapToInt(x -> x)
            .toArray();
    if (far.length < 2 || reach.depth(cell, far[0]) < 3 * corner || cell.ratios() == MOST_RATIOS) {
      return List.of();
    }
    int s = Double.isFinite(cell.side(far[0]).logarithm().upper()) ? 1 : -1;
    int t = Double.isFinite(cell.side(far[1]).logarithm().upper()) ? 1 : -1;
    steps.add("ratio", far[0], s, far[1], t);
    return List.of(
        Part.fresh(cell.ratio(far[0], s, far[1], t)), Part.fresh(cell.ratio(far[1], t, far[0], s)));
  }

  /** Returns the logarithm of the volume, without one coordinate. */
  private static double volume(LogCell cell, int except) {
    return IntStream.range(0, cell.size())
        .filter(x -> x != except && cell.side(x).signs() != SignAnalysis.ZERO)
        .mapToDouble(
            x ->
                Math.log(
                    Math.max(
                        Cuts.LEAST_WIDTH,
                        Math.min(cell.side(x).logarithm().width(), 4 * Reach.DISTANCE))))
        .sum();
  }
}

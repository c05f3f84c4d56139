package org.toricity.internal.flow.sweep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.FluxSystem;
import org.toricity.internal.certificate.enclosure.FluxPoint;
import org.toricity.internal.certificate.flux.Combination;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.sweep.LogCell;
import org.toricity.internal.certificate.sweep.Range;
import org.toricity.internal.certificate.sweep.Row;
import org.toricity.internal.certificate.sweep.SweepRules;

/**
 * Splits a cell until each part is seen to hold no steady state but a known one. It can pause and
 * go on.
 */
public final class BranchAndPrune {
  /** How far the search has got. */
  public enum State {
    RUNNING,
    SWEPT,
    FAILED
  }

  /** A longer proof would make a certificate of many megabytes. */
  private static final int MOST_STEPS = 1_000_000;

  private static final int MOST_RATIOS = 8;

  /** Newton's method is tried on cells whose sides are narrower than this. */
  private static final double NEWTON_WIDTH = 3;

  /** A side that begins so far out, and has no end, leads into a corner. */
  private static final double CORNER = 20;

  /** A cell, with the coordinate at which it was split off (or -1) and the size of its parent. */
  private record Part(LogCell cell, int split, double before) {}

  private final SweepRules rules;
  private final List<Combination> rows;
  private final Shaving shaving;
  private final double[] typical;

  /** For each coordinate, how much its splits have lately narrowed the others. */
  private final double[] gains;

  private final List<List<Object>> steps = new ArrayList<>();
  private final Deque<Part> open = new ArrayDeque<>();
  private State state = State.RUNNING;

  /**
   * Prepares the search.
   *
   * @param signs of the fluxes on the cell
   * @param typical a positive size for each variable
   */
  public BranchAndPrune(
      FluxSystem system,
      SignAnalysis signs,
      LogCell whole,
      Optional<FluxPoint.Box> point,
      double[] typical,
      Budget budget) {
    this.rules = new SweepRules(system, whole, point);
    this.rows = RowSums.of(system, signs, budget);
    this.typical = Arrays.stream(typical).map(Math::log).toArray();
    this.shaving =
        new Shaving(
            rules.values(),
            rows.stream().map(row -> Row.of(system, row)).toList(),
            this.typical,
            steps,
            budget);
    this.gains = DoubleStream.generate(() -> whole.size()).limit(whole.size()).toArray();
    open.push(new Part(whole, -1, 0));
  }

  /**
   * Goes on until a pause is due. A cell that resists ends the search, and its middle is handed
   * over as a likely steady state.
   */
  public State advance(Budget pause, Consumer<double[]> suspects) {
    while (state == State.RUNNING && !pause.expired()) {
      Part part = open.pop();
      Optional<LogCell> left = prune(part);
      if (part.split >= 0) {
        double gain =
            left.map(cell -> part.before - volume(cell, part.split)).orElse((double) gains.length);
        gains[part.split] += (Math.min(gain, gains.length) - gains[part.split]) / 4;
      }
      if (left.isPresent()
          && (steps.size() > MOST_STEPS || !(blowUp(left.get()) || split(left.get())))) {
        state = State.FAILED;
        left.filter(cell -> cell.ratios() == 0).map(this::middle).ifPresent(suspects);
      } else if (open.isEmpty()) {
        state = State.SWEPT;
      }
    }
    return state;
  }

  /** Returns the members of the proof, once all is swept. */
  public Map<String, Object> proof() {
    return new TreeMap<>(
        Map.of("rows", rows.stream().map(Combination::toJson).toList(), "steps", steps));
  }

  private Optional<LogCell> prune(Part part) {
    BitSet changed = new BitSet();
    changed.set(Math.max(0, part.split), part.split < 0 ? gains.length : part.split + 1);
    Optional<LogCell> left = shaving.of(part.cell, changed);
    while (left.isPresent() && width(left.get()) < NEWTON_WIDTH) {
      LogCell cell = left.get();
      left = rules.newton(cell);
      if (left.isEmpty()) {
        steps.add(List.of("newton"));
      } else if (volume(left.get(), -1) < volume(cell, -1) - 0.1 * gains.length
          && width(cell) > Cuts.LEAST_WIDTH) {
        steps.add(List.of("narrow"));
      } else if (rules.holdsNoOther(cell)) {
        steps.add(List.of("known"));
        return Optional.empty();
      } else {
        return Optional.of(cell);
      }
    }
    return left;
  }

  private boolean blowUp(LogCell cell) {
    int[] far =
        IntStream.range(0, cell.size())
            .filter(x -> cell.side(x).sign() != 0 && depth(cell, x) > CORNER)
            .boxed()
            .sorted(Comparator.comparingDouble(x -> -depth(cell, x)))
            .mapToInt(x -> x)
            .toArray();
    if (far.length < 2 || depth(cell, far[0]) < 3 * CORNER || cell.ratios() == MOST_RATIOS) {
      return false;
    }
    int s = Double.isFinite(cell.side(far[0]).logarithm().upper()) ? 1 : -1;
    int t = Double.isFinite(cell.side(far[1]).logarithm().upper()) ? 1 : -1;
    steps.add(List.of("ratio", far[0], s, far[1], t));
    open.push(new Part(cell.ratio(far[1], t, far[0], s), -1, 0));
    open.push(new Part(cell.ratio(far[0], s, far[1], t), -1, 0));
    return true;
  }

  private boolean split(LogCell cell) {
    Optional<Integer> best =
        IntStream.range(0, cell.size())
            .boxed()
            .filter(x -> urgency(cell, x) > 0)
            .max(Comparator.comparingDouble(x -> urgency(cell, x)));
    best.ifPresent(
        x -> {
          int signs = cell.side(x).signs();
          int signum = (signs & SignAnalysis.ZERO) != 0 ? 0 : -1;
          double cut = Cuts.near(middle(cell, x), Math.min(1, cell.side(x).logarithm().width()));
          boolean bySign = cell.side(x).sign() == 0;
          // The bounded part goes first, since steady states are found there.
          boolean below = Double.isFinite(cell.side(x).logarithm().lower());
          steps.add(bySign ? List.of("sign", x, signum) : Cuts.step(x, cut, below));
          open.push(
              new Part(
                  bySign ? cell.withSigns(x, ~SignAnalysis.of(signum)) : cell.part(x, cut, !below),
                  x,
                  volume(cell, x)));
          open.push(
              new Part(
                  bySign ? cell.withSigns(x, SignAnalysis.of(signum)) : cell.part(x, cut, below),
                  x,
                  volume(cell, x)));
        });
    return best.isPresent();
  }

  /** A side that reaches far out is split ever more reluctantly, as others may be to blame. */
  private double urgency(LogCell cell, int x) {
    double width = cell.side(x).logarithm().width();
    if (cell.side(x).signs() == SignAnalysis.ZERO
        || width < Cuts.LEAST_WIDTH
        || Math.abs(middle(cell, x)) > Cuts.FARTHEST) {
      return 0;
    }
    return (0.1 + Math.max(0, gains[x]))
        * (Double.isFinite(width) ? Math.min(width, 10) : 40 / (1 + Math.max(0, depth(cell, x))));
  }

  /** Returns how far out a side begins that has one end; for others, 0. */
  private double depth(LogCell cell, int x) {
    Range side = cell.side(x).logarithm();
    double centre = cell.ratios() == 0 ? typical[x] : 0;
    return Double.isFinite(side.lower()) == Double.isFinite(side.upper())
        ? 0
        : Double.isFinite(side.lower()) ? side.lower() - centre : centre - side.upper();
  }

  private double middle(LogCell cell, int x) {
    Range side = cell.side(x).logarithm();
    double centre = cell.ratios() == 0 ? typical[x] : 0;
    double stride = 2 + Math.max(0, depth(cell, x));
    if (Double.isFinite(side.width())) {
      return (side.lower() + side.upper()) / 2;
    }
    return Double.isFinite(side.lower())
        ? Math.max(centre, side.lower() + stride)
        : Math.min(centre, side.upper() - stride);
  }

  private double[] middle(LogCell cell) {
    return IntStream.range(0, cell.size())
        .mapToDouble(x -> cell.side(x).sign() * Math.exp(middle(cell, x)))
        .toArray();
  }

  private static double width(LogCell cell) {
    return widths(cell, -1).max().orElse(0);
  }

  /** Returns the logarithm of the volume, without one coordinate. */
  private static double volume(LogCell cell, int except) {
    return widths(cell, except)
        .map(width -> Math.log(Math.max(Cuts.LEAST_WIDTH, Math.min(width, 4 * Shaving.REACH))))
        .sum();
  }

  private static DoubleStream widths(LogCell cell, int except) {
    return IntStream.range(0, cell.size())
        .filter(x -> x != except)
        .mapToDouble(
            x -> cell.side(x).signs() == SignAnalysis.ZERO ? 0 : cell.side(x).logarithm().width());
  }
}

package org.toricity.internal.flow.sweep;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.FluxSystem;
import org.toricity.api.Monomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.algebra.polynomial.NonlinearVariables;
import org.toricity.internal.certificate.enclosure.FluxPoint;
import org.toricity.internal.certificate.flux.Combination;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.sweep.IdealMember;
import org.toricity.internal.certificate.sweep.LogCell;
import org.toricity.internal.certificate.sweep.RowGraph;
import org.toricity.internal.certificate.sweep.SweepRules;
import org.toricity.internal.flow.sweep.Branching.Part;

/**
 * Splits a cell until each part is seen to hold no steady state but a known one. It can pause and
 * go on.
 */
public final class BranchAndPrune {
  /** How many ways to split there are. */
  public static final int ATTEMPTS = Branching.CORNERS.size();

  /** How far the search has got. */
  public enum State {
    RUNNING,
    SWEPT,
    FAILED
  }

  /** A longer proof would make a certificate of many megabytes. */
  private static final int MOST_STEPS = 1_000_000;

  /**
   * A search that gets this deep, and two more for each variable, has run into a corner that it
   * cannot resolve.
   */
  private static final int DEPTH = 30;

  /**
   * Newton's method is tried on cells whose sides are narrower than this, and always where they are
   * below 1.
   */
  private static final double NEWTON_WIDTH = 12;

  /** It is repeated while it takes this share off the mean side. */
  private static final double PROGRESS = 0.05;

  /** The known point is hardly ever seen to be alone in a wider cell. */
  private static final double KNOWN_WIDTH = 3;

  private final SweepRules rules;
  private final List<Combination> rows;
  private final List<IdealMember> members;
  private final Reach reach;
  private final Propagation propagation;
  private final Branching branching;
  private final Backoff newton = new Backoff(1, 8);
  private final SweepProof steps = new SweepProof();
  private final Deque<Part> open = new ArrayDeque<>();
  private State state = State.RUNNING;

  /**
   * Prepares the search.
   *
   * @param polynomials the same system, or just its variables
   * @param signs of the fluxes on the cell
   * @param typical a positive size for each variable
   * @param attempt from 0; each splits in another way
   */
  public BranchAndPrune(
      FluxSystem system,
      PolynomialSystem polynomials,
      SignAnalysis signs,
      LogCell whole,
      Optional<FluxPoint.Box> point,
      double[] typical,
      int attempt,
      Budget budget) {
    this.rows = RowSums.of(system, signs, budget);
    this.members =
        system.balances().stream().allMatch(signs::binds)
            ? List.of()
            : ShortenedEquations.of(polynomials, budget);
    RowGraph graph =
        new RowGraph(
            system, signs, rows, members.stream().map(member -> member.in(polynomials)).toList());
    this.rules = new SweepRules(graph, whole, point);
    this.reach = new Reach(typical);
    this.propagation = new Propagation(rules, graph.rows(), whole.size(), reach, steps, budget);
    this.branching = new Branching(whole.size(), hubs(system, signs), attempt, reach, steps);
    open.push(Part.fresh(whole));
  }

  private Set<Integer> hubs(FluxSystem system, SignAnalysis signs) {
    List<Monomial> products =
        IntStream.range(0, system.fluxes().size())
            .filter(column -> signs.flux(column) != SignAnalysis.ZERO)
            .mapToObj(
                column ->
                    Arrays.stream(rules.variables(system.fluxes().get(column)))
                        .mapToObj(x -> Monomial.of(x, 1))
                        .reduce(Monomial.ONE, Monomial::multiply))
            .toList();
    return NonlinearVariables.of(products, system.size());
  }

  /**
   * Goes on until a pause is due. A cell that resists ends the search, and its middle is handed
   * over as a likely steady state.
   */
  public State advance(Budget pause, Consumer<double[]> suspects) {
    while (state == State.RUNNING && !pause.expired()) {
      Part part = open.pop();

      Optional<LogCell> left = prune(part);
      branching.learn(part, left);
      List<Part> parts =
          left.filter(cell -> steps.size() <= MOST_STEPS && open.size() <= DEPTH + 2 * cell.size())
              .map(cell -> branching.split(cell, propagation.smears(cell)))
              .orElse(List.of());
      if (!parts.isEmpty()) {
        open.push(parts.get(1));
        open.push(parts.get(0));
      } else if (left.isPresent()) {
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
        Map.of(
            "rows",
            rows.stream().map(Combination::toJson).toList(),
            "members",
            members.stream().map(IdealMember::toJson).toList(),
            "steps",
            steps.toJson()));
  }

  private Optional<LogCell> prune(Part part) {
    Optional<LogCell> left =
        propagation.of(part.cell(), x -> part.split() < 0 || x == part.split());
    for (double progress = 1;
        progress >= PROGRESS && left.filter(this::isNewtonDue).isPresent(); ) {
      LogCell cell = left.get();
      Optional<LogCell> narrowed = rules.newton(cell);
      progress =
          narrowed
              .map(
                  less ->
                      IntStream.range(0, cell.size())
                          .mapToDouble(x -> progress(cell, less, x))
                          .average()
                          .orElse(0))
              .orElse(1.0);
      newton.record(progress >= PROGRESS);
      if (narrowed.isEmpty()
          || (progress < PROGRESS && width(cell) < KNOWN_WIDTH && rules.holdsNoOther(cell))) {
        steps.add(narrowed.isEmpty() ? "newton" : "known");
        return Optional.empty();
      }
      if (progress >= PROGRESS / 10) {
        steps.add("narrow");
        left =
            propagation.of(narrowed.get(), x -> progress(cell, narrowed.get(), x) > 2 * PROGRESS);
      }
    }
    return left;
  }

  private boolean isNewtonDue(LogCell cell) {
    return width(cell) < 1 || (width(cell) < NEWTON_WIDTH && newton.isDue());
  }

  /**
   * Returns the share by which a side has shrunk. Of a wide one, only a part counts as the whole.
   */
  private static double progress(LogCell before, LogCell after, int x) {
    double width = before.side(x).logarithm().width();
    return before.side(x).sign() == 0 || width < Cuts.LEAST_WIDTH
        ? 0
        : Math.min(1, (width - after.side(x).logarithm().width()) / Math.min(width, 3));
  }

  private double[] middle(LogCell cell) {
    return IntStream.range(0, cell.size())
        .mapToDouble(x -> cell.side(x).sign() * Math.exp(reach.middle(cell, x)))
        .toArray();
  }

  private static double width(LogCell cell) {
    return IntStream.range(0, cell.size())
        .mapToObj(cell::side)
        .filter(side -> side.signs() != SignAnalysis.ZERO)
        .mapToDouble(side -> side.logarithm().width())
        .max()
        .orElse(0);
  }
}

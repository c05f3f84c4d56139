package org.toricity.internal.flow;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.FluxSystem;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.work.Reporter;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.sweep.LogCell;
import org.toricity.internal.flow.sweep.BranchAndPrune;

/**
 * Drives branch and prune: on the stratum, and on the points at which an open variable is not zero.
 */
final class Sweeps {
  /** With more variables, no search ends. */
  private static final int MOST_VARIABLES = 120;

  /** What one search is about. It starts anew when any of that changes. */
  private record Goal(
      Set<Integer> zeros, OptionalInt variable, Optional<SteadyStates.Point> point) {}

  private final FluxSystem system;
  private final Reporter reporter;
  private final StateSearch points;
  private final Budget budget;
  private final Map<Goal, BranchAndPrune> running = new HashMap<>();

  /** How many attempts at each goal have ended. */
  private final Map<Goal, Integer> ended = new HashMap<>();

  Sweeps(FluxSystem system, Reporter reporter, StateSearch points, Budget budget) {
    this.system = system;
    this.reporter = reporter;
    this.points = points;
    this.budget = budget;
  }

  /**
   * Returns whether the stratum has an isolated point, which may yet be shown to be its only one.
   */
  boolean mayShowUniqueness() {
    return reporter.lacksShape()
        && reporter.support().cardinality() <= MOST_VARIABLES
        && point()
            .filter(SteadyStates.Point::isIsolated)
            .filter(
                point ->
                    hasAttemptLeft(
                        new Goal(reporter.vanishing(), OptionalInt.empty(), Optional.of(point))))
            .isPresent();
  }

  private Optional<SteadyStates.Point> point() {
    return points.states().inStratum().stream()
        .filter(found -> found.box().isPresent())
        .findFirst();
  }

  private boolean hasAttemptLeft(Goal goal) {
    return ended.getOrDefault(goal, 0) < BranchAndPrune.ATTEMPTS;
  }

  /** Gives the stratum some time, and the open variables as much between them. */
  void advance(Duration time) {
    if (reporter.support().cardinality() > MOST_VARIABLES) {
      return;
    }
    Optional<SteadyStates.Point> point = point();
    if (reporter.lacksShape() && point.map(SteadyStates.Point::isIsolated).orElse(true)) {
      advance(new Goal(reporter.vanishing(), OptionalInt.empty(), point), budget.slice(time));
    }
    Set<Integer> open = reporter.known().open(reporter.domain());
    for (int variable : open) {
      if (reporter.isOpen(variable)) {
        advance(
            new Goal(reporter.vanishing(), OptionalInt.of(variable), Optional.empty()),
            budget.slice(time.dividedBy(open.size())));
      }
    }
    running.keySet().removeIf(goal -> !goal.zeros.equals(reporter.vanishing()));
  }

  private void advance(Goal goal, Budget pause) {
    if (!hasAttemptLeft(goal)) {
      return;
    }
    BranchAndPrune search = running.computeIfAbsent(goal, this::start);
    BranchAndPrune.State state = search.advance(pause, points::near);
    if (state != BranchAndPrune.State.RUNNING) {
      running.remove(goal);
      ended.merge(
          goal, state == BranchAndPrune.State.SWEPT ? BranchAndPrune.ATTEMPTS : 1, Integer::sum);
    }
    if (state == BranchAndPrune.State.SWEPT) {
      Map<String, Object> proof = search.proof();
      proof.put("zeros", goal.zeros);
      goal.point.ifPresent(point -> proof.put("point", point.toJson()));
      Evidence evidence = Certificates.evidence("branch and prune", "sweep", proof);
      Finding finding =
          goal.variable.isPresent()
              ? new Finding.Vanishing(reporter.domain(), Set.of(goal.variable.getAsInt()), evidence)
              : new Finding.Stratum(
                  reporter.domain(),
                  goal.zeros,
                  goal.point.isPresent() ? Shape.COSET : Shape.EMPTY,
                  evidence);
      if (Certificates.accepts(reporter.known(), finding)) {
        reporter.accept(finding);
      }
    }
  }

  private BranchAndPrune start(Goal goal) {
    Set<Integer> nonZero =
        (goal.variable.isPresent() ? goal.variable.stream() : IntStream.range(0, system.size()))
            .boxed()
            .collect(Collectors.toSet());
    double[] typical =
        goal.point
            .map(
                point ->
                    Arrays.stream(point.coordinates()).map(x -> x == 0 ? 1 : Math.abs(x)).toArray())
            .orElseGet(points::typical);
    return new BranchAndPrune(
        system,
        reporter.known().system(),
        new SignAnalysis(system, reporter.domain(), goal.zeros, goal.variable.isEmpty()),
        LogCell.of(system.size(), reporter.domain(), goal.zeros, nonZero),
        goal.point.flatMap(SteadyStates.Point::box),
        typical,
        ended.getOrDefault(goal, 0),
        budget);
  }
}

package org.toricity.internal.nativeqe.search;

import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.internal.nativeqe.point.Point;

/**
 * Decides an existential formula in rounds. Each has more time than the last and may take costlier
 * steps, so no hard case keeps the search from an easy solution in another.
 */
public final class Decider {
  private static final Duration FIRST_ROUND = Duration.ofSeconds(1);
  private static final double FIRST_COST = 2000;

  private Decider() {}

  /**
   * Returns a solution, with a value for each variable, or nothing if there is none.
   *
   * @throws Budget.Exceeded if the time runs out
   */
  public static Optional<Point> solve(Formula formula, Workspace workspace) {
    Random random = new Random(1);
    Set<Formula> refuted = new HashSet<>();
    Point origin = Point.origin(workspace.budget());
    Duration allowed = workspace.budget().remaining();
    double cost = FIRST_COST;
    for (int round = 0; ; round++) {
      workspace.budget().check();
      Duration time = FIRST_ROUND.plus(allowed.minus(workspace.budget().remaining()));
      Round effort = new Round(cost, round % 2 == 1, random, refuted);
      SearchResult outcome =
          SearchResult.within(
              time,
              workspace,
              part ->
                  new DepthFirstSearch(part, effort, DepthFirstSearch.Mode.EXACT)
                      .start(formula, origin));
      if (outcome.settled()) {
        return Optional.ofNullable(outcome.solution());
      }
      cost *= 2;
    }
  }
}

package org.toricity.internal.nativeqe.search;

import java.time.Duration;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.internal.nativeqe.point.Point;

/**
 * The result of a search that may give up.
 *
 * @param solution a solution, or null
 * @param settled whether there is a solution or a proof that there is none
 */
record SearchResult(@Nullable Point solution, boolean settled) {
  static final SearchResult REFUTED = new SearchResult(null, true);
  static final SearchResult OPEN = new SearchResult(null, false);

  static SearchResult solved(Point solution) {
    return new SearchResult(solution, true);
  }

  /** Gives work a part of the time, and leaves the question open if that is not enough. */
  static SearchResult within(
      Duration limit, Workspace workspace, Function<Workspace, SearchResult> work) {
    try {
      return work.apply(workspace.slice(limit));
    } catch (Budget.Exceeded e) {
      workspace.budget().check();
      return OPEN;
    }
  }

  SearchResult map(UnaryOperator<Point> extension) {
    return solution == null ? this : solved(extension.apply(solution));
  }
}

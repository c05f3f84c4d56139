package org.toricity.internal.nativeqe.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.toricity.api.Formula;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.nativeqe.point.Point;

/**
 * Looks for solutions by searches that guess, in about as much time as the exact search has had.
 * Conditions that only say that something is not zero are left out and checked afterwards: at a
 * generic point they hold if they hold anywhere near.
 */
final class RandomDescents {
  private static final int ATTEMPTS = 8;

  private final Workspace workspace;
  private final Round effort;
  private final Duration allowed;
  private Duration used = Duration.ZERO;

  RandomDescents(Workspace workspace, Round effort) {
    this.workspace = workspace;
    this.effort = effort;
    this.allowed = workspace.budget().remaining();
  }

  /**
   * Returns a solution; or a refutation, if one needs no guess; or else leaves the formula open.
   */
  SearchResult attempt(Formula formula, Point base) {
    Duration before = workspace.budget().remaining();
    Duration share = allowed.minus(before).plus(allowed.dividedBy(2)).minus(used.multipliedBy(2));
    if (share.isNegative()) {
      return SearchResult.OPEN;
    }
    SearchResult outcome =
        SearchResult.within(share, workspace, part -> relax(formula, base, part));
    used = used.plus(before.minus(workspace.budget().remaining()));
    return outcome;
  }

  private SearchResult relax(Formula formula, Point base, Workspace part) {
    List<Formula> core = new ArrayList<>();
    List<Formula> generic = new ArrayList<>();
    for (Formula conjunct : Formulas.conjuncts(formula)) {
      (Formulas.size(conjunct) > 1 && Formulas.isGeneric(conjunct) ? generic : core).add(conjunct);
    }
    List<Formula> parts = Formulas.independentParts(Formulas.and(core), new BitSet());
    for (int i = 0; i < ATTEMPTS; i++) {
      SearchResult outcome =
          solveAll(parts, base, part)
              .map(point -> new Samples(effort.random()).fill(point, formula.freeVariables()));
      Point point = outcome.solution();
      if (point == null || point.evidentlySatisfies(Formulas.and(generic))) {
        return outcome;
      }
      // Another try helps where there was a choice among roots; the exact search is slow just
      // there.
      if (point.isRational()) {
        break;
      }
    }
    return SearchResult.OPEN;
  }

  private SearchResult solveAll(List<Formula> independent, Point base, Workspace part) {
    SearchResult outcome = SearchResult.solved(base);
    for (Formula formula : independent) {
      Point point = outcome.solution();
      outcome = point == null ? outcome : persist(formula, point, part);
    }
    return outcome;
  }

  /** Guessing early keeps degrees low, and guessing late respects hidden dependencies: try both. */
  private SearchResult persist(Formula formula, Point base, Workspace part) {
    SearchResult outcome = SearchResult.OPEN;
    for (int i = 0; i < ATTEMPTS && !outcome.settled(); i++) {
      DepthFirstSearch.Mode mode =
          i % 2 == 0 ? DepthFirstSearch.Mode.GUESS_LATE : DepthFirstSearch.Mode.GUESS_EARLY;
      Duration limit = part.budget().remaining().dividedBy(2);
      outcome =
          SearchResult.within(
              limit, part, slice -> new DepthFirstSearch(slice, effort, mode).solve(formula, base));
    }
    return outcome;
  }
}

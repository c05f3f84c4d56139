package org.toricity.internal.prover;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Query;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.algebra.work.Reporter;
import org.toricity.internal.prover.calculus.Calculus;

/**
 * The entry to the exact search. Its effort is counted in steps, so its findings are repeatable.
 */
public final class Prover {
  private static final long FIRST_STEPS = 10_000;
  private static final int GROWTH = 3;
  private static final int LAST_ROUND = 7;

  /** The rounds up to this are worth their other choice of pivots, even if effort was left over. */
  private static final int SURE_ROUNDS = 3;

  /** A quick look eliminates beyond binomials only in systems with at most so many terms. */
  private static final int QUICK_TERMS = 60;

  /** With more open variables than this, each gets less, so that a round takes about as long. */
  private static final int FULL_SHARES = 4;

  private Prover() {}

  /**
   * Takes a quick look, with no factoring: enough for systems that row reduction makes binomial.
   * Looks for vanishing variables only if the stratum turns out to be empty.
   *
   * @param steps bounds each part of the work, in operations on terms
   */
  public static void glance(Query query, long steps, Budget budget, Consumer<Finding> findings) {
    Effort effort = new Effort(budget);
    FactConclusions conclusions =
        new FactConclusions(new Calculus(query.system(), effort), new Reporter(query, findings));
    WuElimination elimination =
        new WuElimination(CaseFactors::none, new PivotChoice(0), QUICK_TERMS);
    StratumSearch stratum = new StratumSearch(conclusions, elimination);
    stratum.run(steps);
    if (conclusions.reporter().known().stratum(query.domain()).isPresent()) {
      OpenVariables open = new OpenVariables(conclusions, elimination, steps * GROWTH);
      open.propagate();
      effort.within(steps, () -> open.search(steps / 8, PointFinder.NONE, 1));
      stratum.run(steps);
    }
  }

  /**
   * Works once on everything that a query leaves open: the stratum, and each open variable.
   *
   * @param round from 0; each allows three times the effort of the one before, up to a bound
   * @param finder is asked for points on the zero patterns that have no rational one in sight
   * @return whether a later round could get further
   */
  public static boolean settle(
      Query query, int round, Budget budget, PointFinder finder, Consumer<Finding> findings) {
    Domain domain = query.domain();
    Effort effort = new Effort(budget);
    FactConclusions conclusions =
        new FactConclusions(new Calculus(query.system(), effort), new Reporter(query, findings));
    WuElimination elimination = elimination(round, effort);
    int level = Math.min(round, LAST_ROUND);
    long steps = steps(round);
    long share = steps * FULL_SHARES / Math.max(FULL_SHARES, query.known().open(domain).size());
    Map<Set<Integer>, Optional<Finding.Kept>> asked = new HashMap<>();

    StratumSearch stratum = new StratumSearch(conclusions, elimination);
    stratum.run(steps * GROWTH);
    new OpenVariables(conclusions, elimination, steps * GROWTH)
        .search(
            Math.max(share, FIRST_STEPS * (level + 1)),
            zeros -> asked.computeIfAbsent(zeros, finder::find),
            1 << level);
    if (!conclusions.reporter().known().vanishing(domain).equals(query.known().vanishing(domain))) {
      stratum.run(steps * GROWTH);
    }

    boolean unfinished =
        effort.exhaustions() > 0 || !conclusions.reporter().known().open(domain).isEmpty();
    return !conclusions.reporter().isDecided()
        && round < LAST_ROUND
        && (round < SURE_ROUNDS || unfinished);
  }

  static long steps(int round) {
    return FIRST_STEPS * (long) Math.pow(GROWTH, Math.min(round, LAST_ROUND));
  }

  static WuElimination elimination(int round, Effort effort) {
    // The library that factors takes longer to load than the first round takes to run.
    return new WuElimination(
        round == 0 ? CaseFactors::none : new CaseFactors(effort)::proper,
        new PivotChoice(round % 2 == 0 ? 0 : round),
        Integer.MAX_VALUE);
  }
}

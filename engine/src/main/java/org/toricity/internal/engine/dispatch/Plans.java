package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.toricity.api.Domain;
import org.toricity.api.Knowledge;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.internal.engine.dispatch.Plan.Chain;
import org.toricity.internal.engine.dispatch.Plan.Deferred;
import org.toricity.internal.engine.dispatch.Plan.Race;
import org.toricity.internal.engine.dispatch.Plan.Run;
import org.toricity.internal.engine.dispatch.Plan.Share;

/**
 * The plans of the strategies.
 *
 * @param chosen the ids of the solvers that may be used, in order
 */
record Plans(Solvers solvers, List<String> chosen, Domain domain) {
  /** What a solver gets before another process is started for the same query. */
  private static final Duration STAGGER = Duration.ofMillis(750);

  /** What the quick solvers get instead, if that process would take the core from them. */
  private static final Duration HEAD_START = Duration.ofSeconds(3);

  Plan chain(PolynomialSystem system) {
    return inTurn(able(system, domain).stream().<Plan>map(id -> new Run(id, domain)).toList());
  }

  /** Each plan gets an equal share of the time that the earlier ones have left. */
  private static Plan inTurn(List<Plan> plans) {
    List<Plan> steps = new ArrayList<>();
    for (Plan plan : plans) {
      steps.add(new Share(plan, 1.0 / (plans.size() - steps.size())));
    }
    return new Chain(steps);
  }

  Plan race() {
    return new Race(chosen.stream().<Plan>map(id -> new Run(id, domain)).toList(), Duration.ZERO);
  }

  /**
   * The quick solvers settle most queries before any other is even loaded, and most of the rest if
   * they keep their core. So they run on in the first lane. The others join one by one if the query
   * has a core to spare, and else take turns.
   */
  Plan auto(Duration limit, int cores) {
    Plan quick =
        new Chain(
            chosen.stream().filter(solvers::isQuick).<Plan>map(id -> new Run(id, domain)).toList());
    if (cores == 1) {
      return new Race(
          List.of(quick, new Deferred(known -> inTurn(lanes(known)))),
          shorter(HEAD_START, limit.dividedBy(3)));
    }
    Duration stagger = shorter(STAGGER, limit.dividedBy(2L * chosen.size()));
    return new Race(
        List.of(quick, new Deferred(known -> new Race(lanes(known), stagger))), stagger);
  }

  private List<Plan> lanes(Knowledge known) {
    return chosen.stream()
        .filter(id -> !solvers.isQuick(id))
        .filter(
            id ->
                accepts(id, known.system(), domain)
                    || accepts(id, new Relaxation(known.system()).system(), Domain.COMPLEX))
        .<Plan>map(id -> new Deferred(later -> lane(id, later)))
        .toList();
  }

  private static Duration shorter(Duration first, Duration second) {
    return first.compareTo(second) <= 0 ? first : second;
  }

  /**
   * Over the real domains, solvers for the complex numbers run too: what vanishes there vanishes
   * everywhere, and a saturated ideal rids the real solvers of the denominators. They are not shown
   * the inequalities.
   */
  private Plan lane(String id, Knowledge known) {
    if (accepts(id, known.system(), domain)) {
      return new Run(id, domain);
    }
    return new Chain(
        List.of(new Run(id, Domain.COMPLEX), new Deferred(later -> retry(known, later))));
  }

  /** Starts the solvers again from new knowledge, if there is any that they can use. */
  private Plan retry(Knowledge before, Knowledge after) {
    boolean news =
        !before.vanishing(domain).equals(after.vanishing(domain))
            || !before.easiest(domain).equals(after.easiest(domain));
    return news ? chain(after.system()) : new Chain(List.of());
  }

  /** Returns the chosen solvers that accept a query, and those that will have to say why not. */
  List<String> able(PolynomialSystem system, Domain over) {
    return chosen.stream().filter(id -> accepts(id, system, over)).toList();
  }

  private boolean accepts(String id, PolynomialSystem system, Domain over) {
    try {
      return solvers.get(id).capabilities().accepts(system, over);
    } catch (SolverFailure reportedWhenItRuns) {
      return true;
    }
  }
}

package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Knowledge;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.internal.engine.backend.View;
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

  /**
   * Elimination seldom ends for more variables than this, so the flux form then gets most of the
   * time.
   */
  private static final double ELIMINABLE = 150;

  /**
   * The share of the time for a first look: at the polynomials of a large model, or the fluxes of a
   * small one.
   */
  private static final double GLANCE = 0.15;

  Plan chain(Knowledge subject) {
    return inTurn(able(subject, domain).stream().<Plan>map(id -> new Run(id, domain)).toList());
  }

  /** Each plan gets an equal share of the time that the earlier ones have left. */
  private static Plan inTurn(List<Plan> plans) {
    List<Plan> steps = new ArrayList<>();
    for (Plan plan : plans) {
      steps.add(new Share(plan, 1.0 / (plans.size() - steps.size())));
    }
    return new Chain(steps);
  }

  Plan quick() {
    return quick(id -> true);
  }

  /**
   * Each but the last gets a third of the time that is left, so that none keeps the next from its
   * turn.
   */
  private Plan quick(Predicate<String> fits) {
    List<String> quick = chosen.stream().filter(solvers::isQuick).filter(fits).toList();
    return new Chain(
        IntStream.range(0, quick.size())
            .<Plan>mapToObj(
                i -> new Share(new Run(quick.get(i), domain), i + 1 < quick.size() ? 1.0 / 3 : 1))
            .toList());
  }

  Plan race() {
    return new Race(chosen.stream().<Plan>map(id -> new Run(id, domain)).toList(), Duration.ZERO);
  }

  /**
   * The quick solvers settle most queries before any other is even loaded, and most of the rest if
   * they keep their core. So they run on in the first lane. In the second, those for the flux form
   * go on alone, and then the others join: one by one if the query has a core to spare, and else in
   * turns. A large model with one core has no use for two lanes, and gets its flux form early.
   */
  Plan auto(Knowledge subject, Duration limit, int cores) {
    double size = subject.variables().size();
    double share = Math.max(GLANCE, size * size / (size * size + ELIMINABLE * ELIMINABLE));
    Plan first =
        quick(
            id ->
                size > ELIMINABLE || !subject.hasPolynomials() || !solvers.get(id).acceptsFluxes());
    Plan onFluxes =
        new Deferred(known -> known.hasPolynomials() ? onFluxes() : new Chain(List.of()));
    Duration stagger = shorter(STAGGER, limit.dividedBy(2L * chosen.size()));
    Plan others =
        new Deferred(known -> cores == 1 ? inTurn(lanes(known)) : new Race(lanes(known), stagger));
    if (cores == 1 && size > ELIMINABLE && subject.hasPolynomials()) {

      return new Chain(
          List.of(
              new Share(quick(), GLANCE),
              new Share(onFluxes, share),
              new Race(List.of(quick(), others), HEAD_START)));
    }
    return new Race(
        List.of(first, new Chain(List.of(new Share(onFluxes, share), others, onFluxes))),
        cores == 1 ? shorter(HEAD_START, limit.dividedBy(3)) : stagger);
  }

  private Plan onFluxes() {
    return new Chain(
        chosen.stream()
            .filter(id -> solvers.isQuick(id) && solvers.get(id).acceptsFluxes())
            .<Plan>map(id -> new Run(id, domain, View.FLUXES_ALONE))
            .toList());
  }

  private List<Plan> lanes(Knowledge known) {
    return chosen.stream()
        .filter(id -> !solvers.isQuick(id))
        .filter(
            id ->
                accepts(id, known, domain)
                    || (known.hasPolynomials()
                        && accepts(
                            id,
                            Knowledge.of(new Relaxation(known.system()).system(), List.of()),
                            Domain.COMPLEX)))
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
    if (accepts(id, known, domain)) {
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
    return news ? chain(after) : new Chain(List.of());
  }

  /** Returns the chosen solvers that accept a query, and those that will have to say why not. */
  List<String> able(Knowledge subject, Domain over) {
    return chosen.stream().filter(id -> accepts(id, subject, over)).toList();
  }

  private boolean accepts(String id, Knowledge subject, Domain over) {
    try {
      return solvers.get(id).capabilities().accepts(subject, over);
    } catch (SolverFailure reportedWhenItRuns) {
      return true;
    }
  }
}

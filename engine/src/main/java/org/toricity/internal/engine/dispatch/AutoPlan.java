package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.FluxNode;
import org.toricity.api.Knowledge;
import org.toricity.internal.engine.backend.View;
import org.toricity.internal.engine.dispatch.Plan.Chain;
import org.toricity.internal.engine.dispatch.Plan.Deferred;
import org.toricity.internal.engine.dispatch.Plan.Limited;
import org.toricity.internal.engine.dispatch.Plan.Race;
import org.toricity.internal.engine.dispatch.Plan.Restarting;
import org.toricity.internal.engine.dispatch.Plan.Run;
import org.toricity.internal.engine.dispatch.Plan.Share;

/**
 * The automatic strategy. The quick solvers settle most queries before any other is even loaded,
 * and most of the rest if they keep their core. So they run in the first lane. In the second, after
 * a pause, those for the flux form go on alone, and then the workers join.
 */
final class AutoPlan {
  /** What a solver gets before another process is started for the same query. */
  private static final Duration STAGGER = Duration.ofMillis(750);

  /** What the first lane gets instead, if the second would take the core from it. */
  private static final Duration HEAD_START = Duration.ofMillis(1500);

  /** The time in which the first lane settles nine queries in ten. */
  private static final Duration FIRST_LOOK = Duration.ofMillis(100);

  /** The same for a tiny system, once the classes are loaded. */
  private static final Duration TINY_LOOK = Duration.ofMillis(25);

  /** The time in which the flux form settles nearly all of the small models that it can. */
  private static final Duration RATES_LOOK = Duration.ofSeconds(3);

  /** The same for plain polynomials, whose flux form has nothing but their monomials. */
  private static final Duration MONOMIALS_LOOK = Duration.ofMillis(300);

  /**
   * At this many variables, the flux form gets half the time of the second lane. The workers seldom
   * decide more.
   */
  private static final double EVEN = 12;

  private static final double LEAST_FLUX_SHARE = 0.15;

  /** With no more variables, the complete methods of the workers are the likeliest to end. */
  private static final int TINY = 3;

  /** With more variables, the flux form comes before the search on the polynomials. */
  private static final int LARGE = 250;

  /** The share of the time for a look at another domain, or at the polynomials of a large model. */
  private static final double GLANCE = 0.15;

  /** The share for a quick solver that others follow. */
  private static final double TURN = 1.0 / 3;

  private final Plans plans;
  private final Domain domain;
  private final Knowledge subject;
  private final int cores;
  private final List<String> quick;

  AutoPlan(Plans plans, Knowledge subject, int cores) {
    this.plans = plans;
    this.domain = plans.domain();
    this.subject = subject;
    this.cores = cores;
    this.quick = plans.chosen().stream().filter(plans.solvers()::isQuick).toList();
  }

  /**
   * Returns the plan for a time limit. The domains that are asked next get a glance, as they may
   * settle this one.
   */
  Plan within(Duration limit, List<Domain> next) {
    Duration stagger = shorter(STAGGER, limit.dividedBy(2L * plans.chosen().size()));
    Duration pause = cores == 1 ? shorter(HEAD_START, limit.dividedBy(3)) : stagger;
    if (!subject.hasPolynomials()) {
      return new Race(
          List.of(inOrder(quick, domain), workers(stagger)),
          cores == 1 ? pause.multipliedBy(2) : pause);
    }
    double size = subject.variables().size();
    if (size <= TINY) {
      return tiny(stagger, pause);
    }
    List<Plan> second = new ArrayList<>();
    next.forEach(
        other -> second.add(new Share(inOrder(onPolynomials(), other), GLANCE / next.size())));
    if (domain != Domain.POSITIVE && hasRates() && !subject.system().denominators().isEmpty()) {
      // A lift over the complex numbers needs both forms.
      second.add(new Share(inOrder(onFluxes(), domain), GLANCE));
    }
    second.addAll(
        List.of(
            new Share(
                onFluxesAlone(),
                Math.max(LEAST_FLUX_SHARE, size * size / (size * size + EVEN * EVEN))),
            workers(stagger),
            onFluxesAlone()));
    if (size > LARGE && cores == 1) {
      return new Chain(
          List.of(
              new Share(inOrder(quick, domain), GLANCE),
              new Share(onFluxesAlone(), 1 - GLANCE),
              new Race(
                  List.of(inOrder(onPolynomials(), domain), workers(stagger)),
                  pause.multipliedBy(2))));
    }
    return new Race(
        List.of(size > LARGE ? inOrder(quick, domain) : small(), new Chain(second)), pause);
  }

  /**
   * Returns the plan that derives a positive answer again from the flux form, all of whose proofs
   * are certified.
   */
  Plan certification() {
    return new Chain(List.of(new Share(inOrder(onFluxes(), domain), 0.5), onFluxesAlone()));
  }

  /** A worker starts almost at once if it has a core, and the others then leave it both. */
  private Plan tiny(Duration stagger, Duration pause) {
    if (cores == 1) {
      return new Race(
          List.of(small(), new Race(List.of(workers(stagger), onFluxesAlone()), pause)), pause);
    }
    Duration start = stagger.multipliedBy(2);
    return new Race(
        List.of(
            new Limited(small(), stagger.dividedBy(2)),
            new Race(
                List.of(workers(start), new Race(List.of(small(), onFluxesAlone()), pause)),
                start)),
        shorter(pause, TINY_LOOK));
  }

  /**
   * On the polynomials, a positive point is proved to be the only one with no certificate. So the
   * flux form tries first.
   */
  private Plan small() {
    Plan search = inOrder(onPolynomials(), domain);
    return domain != Domain.POSITIVE || onFluxes().isEmpty()
        ? search
        : new Chain(
            List.of(
                new Limited(search, FIRST_LOOK),
                new Share(
                    new Limited(
                        inOrder(onFluxes(), domain), hasRates() ? RATES_LOOK : MONOMIALS_LOOK),
                    TURN),
                search));
  }

  /** Whether the flux form has more than the monomials of the equations. */
  private boolean hasRates() {
    return subject.fluxes().stream()
        .anyMatch(
            fluxes ->
                fluxes.nodes().stream().anyMatch(FluxNode::isNegativePower)
                    || fluxes.balances().stream().anyMatch(row -> row.variable().isPresent()));
  }

  private Plan inOrder(List<String> ids, Domain over) {
    return new Chain(
        IntStream.range(0, ids.size())
            .<Plan>mapToObj(
                i ->
                    i + 1 < ids.size()
                        ? new Share(new Run(ids.get(i), over), TURN)
                        : new Restarting(new Run(ids.get(i), over)))
            .toList());
  }

  private Plan onFluxesAlone() {
    return new Chain(
        onFluxes().stream()
            .<Plan>map(id -> new Restarting(new Run(id, domain, View.FLUXES_ALONE)))
            .toList());
  }

  private List<String> onFluxes() {
    return quick.stream().filter(id -> plans.solvers().get(id).acceptsFluxes()).toList();
  }

  private List<String> onPolynomials() {
    return quick.stream().filter(id -> !plans.solvers().get(id).acceptsFluxes()).toList();
  }

  /** They join one by one if the query has a core to spare, and else take turns. */
  private Plan workers(Duration stagger) {
    return new Deferred(
        known -> cores == 1 ? Plans.inTurn(lanes(known)) : new Race(lanes(known), stagger));
  }

  private List<Plan> lanes(Knowledge known) {
    return plans.chosen().stream()
        .filter(id -> !quick.contains(id))
        .filter(
            id ->
                plans.accepts(id, known, domain)
                    || (known.hasPolynomials()
                        && plans.accepts(
                            id,
                            Knowledge.of(new Relaxation(known.system()).system(), List.of()),
                            Domain.COMPLEX)))

        // With no denominator to saturate, a solver for the domain itself need not wait for the
        // others.
        .sorted(
            Comparator.comparing(
                id ->
                    known.variables().size() <= TINY
                        && known.system().denominators().isEmpty()
                        && !plans.accepts(id, known, domain)))
        .<Plan>map(id -> new Deferred(later -> lane(id, later)))
        .toList();
  }

  /**
   * Over the real domains, solvers for the complex numbers run too: what vanishes there vanishes
   * everywhere, and a saturated ideal rids the real solvers of the denominators. They are not shown
   * the inequalities.
   */
  private Plan lane(String id, Knowledge known) {
    return plans.accepts(id, known, domain)
        ? new Run(id, domain)
        : new Chain(
            List.of(new Run(id, Domain.COMPLEX), new Deferred(later -> retry(known, later))));
  }

  /** Starts the solvers again from new knowledge, if there is any that they can use. */
  private Plan retry(Knowledge before, Knowledge after) {
    boolean news =
        !before.vanishing(domain).equals(after.vanishing(domain))
            || !before.easiest(domain).equals(after.easiest(domain));
    return news ? plans.chain(after) : Plans.NOTHING;
  }

  private static Duration shorter(Duration first, Duration second) {
    return first.compareTo(second) <= 0 ? first : second;
  }
}

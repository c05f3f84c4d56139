package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.internal.engine.backend.Role;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.internal.engine.backend.View;
import org.toricity.query.Options;
import org.toricity.query.Strategy;

/** The work on one system, which keeps its findings from one domain to the next. */
final class Inquiry {
  /** What the search for a certificate gets, unless certificates are asked for. */
  private static final Duration CERTIFICATE_TIME = Duration.ofMillis(700);

  private final Solvers solvers;
  private final List<String> chosen;
  private final Options options;
  private final Knowledge subject;

  private final Ledger ledger;
  private final Map<Domain, Duration> spent = new EnumMap<>(Domain.class);
  private final Set<Domain> outOfTime = EnumSet.noneOf(Domain.class);
  private final Map<Domain, Outcome> crossChecked = new EnumMap<>(Domain.class);

  Inquiry(Solvers solvers, Options options, Knowledge subject) {

    this.solvers = solvers;
    this.chosen = solvers.select(options.solvers());
    this.options = options;
    this.subject = subject;
    this.ledger = new Ledger(subject);
  }

  /** Records a finding that was made elsewhere. */
  void assume(String solver, Finding finding) {
    ledger.add(new Contribution(solver, finding, false));
  }

  /** Works on a domain until it is settled, the solvers give up or the budget expires. */
  void pursue(Domain domain, Budget budget) {
    pursue(domain, budget, List.of());
  }

  /** The same, given the domains that will be asked about next. */
  void pursue(Domain domain, Budget budget, List<Domain> next) {
    long start = System.nanoTime();
    Plans plans = new Plans(solvers, chosen, domain);
    AutoPlan auto = new AutoPlan(plans, subject, options.cores());
    switch (options.strategy()) {
      case AUTO ->
          new Execution(solvers, ledger, domain).run(auto.within(budget.remaining(), next), budget);
      case CHAIN -> new Execution(solvers, ledger, domain).run(plans.chain(subject), budget);
      case RACE -> new Execution(solvers, ledger, domain).run(plans.race(), budget);
      case CROSS_CHECK ->
          crossChecked.put(domain, crossCheck(plans.able(subject, domain), domain, budget));
    }
    if (options.strategy() == Strategy.AUTO && !options.decompose() && !budget.expired()) {
      seekCertificate(
          auto.certification(),
          domain,
          options.certificates() ? budget : budget.slice(CERTIFICATE_TIME));
    }
    spent.merge(domain, Duration.ofNanos(System.nanoTime() - start), Duration::plus);
    if (budget.expired()) {
      outOfTime.add(domain);
    }
  }

  /**
   * Has a positive answer that lacks a certificate derived again, from the certified findings
   * alone.
   */
  private void seekCertificate(Plan plan, Domain domain, Budget budget) {
    if (domain != Domain.POSITIVE
        || !subject.hasPolynomials()
        || ledger.known().verdict(domain).isEmpty()
        || ledger.certified().verdict(domain).isPresent()) {
      return;
    }
    Ledger own = new Ledger(subject);
    List<Contribution> given = ledger.entries().stream().filter(Contribution::certified).toList();
    given.forEach(own::add);
    new Execution(solvers, own, domain).run(plan, budget);
    own.entries().stream().skip(given.size()).forEach(ledger::add);
  }

  /** Returns what is known by now, which work on another domain may have added to. */
  Outcome outcome(Domain domain) {
    Outcome checked = crossChecked.get(domain);
    return checked != null
        ? checked
        : Outcomes.of(
            ledger,
            domain,
            spent.getOrDefault(domain, Duration.ZERO),
            outOfTime.contains(domain),
            Map.of());
  }

  /** Each solver fills a ledger of its own; contradictions show when those are merged. */
  private Outcome crossCheck(List<String> able, Domain domain, Budget budget) {
    long start = System.nanoTime();
    Map<String, Ledger> ledgers = new LinkedHashMap<>();
    Optional<String> plain =
        able.stream().filter(this::isDecider).reduce((first, second) -> second);
    able.forEach(id -> ledgers.put(id, new Ledger(subject)));
    List<Outcome> alone =
        Parallel.map(
            able,
            able.size(),
            id -> {
              Ledger own = Objects.requireNonNull(ledgers.get(id));
              new Execution(solvers, own, domain)
                  .run(
                      new Plan.Run(
                          id, domain, plain.equals(Optional.of(id)) ? View.PLAIN : View.WHOLE),
                      budget);
              return Outcomes.of(
                  own,
                  domain,
                  Duration.ofNanos(System.nanoTime() - start),
                  budget.expired(),
                  Map.of());
            });
    Ledger merged = new Ledger(subject);
    ledger.entries().forEach(merged::add);
    Map<String, Outcome> opinions = new LinkedHashMap<>();
    ledgers.forEach(
        (id, own) -> {
          own.entries().forEach(merged::add);
          own.failures().forEach(merged::fail);
          opinions.put(id, alone.get(opinions.size()));
        });
    return Outcomes.of(
            merged, domain, Duration.ofNanos(System.nanoTime() - start), budget.expired(), opinions)
        .requiring(options.confirmations());
  }

  private boolean isDecider(String id) {
    try {
      return solvers.get(id).capabilities().roles().contains(Role.DECIDE);
    } catch (SolverFailure reportedWhenItRuns) {
      return false;
    }
  }
}

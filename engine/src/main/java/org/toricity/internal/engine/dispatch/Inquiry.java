package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.query.Options;
import org.toricity.query.Strategy;

/** The work on one system, which keeps its findings from one domain to the next. */
final class Inquiry {
  private final Solvers solvers;
  private final List<String> chosen;
  private final Strategy strategy;
  private final PolynomialSystem system;
  private final int cores;
  private final Ledger ledger;
  private final Map<Domain, Duration> spent = new EnumMap<>(Domain.class);
  private final Set<Domain> outOfTime = EnumSet.noneOf(Domain.class);
  private final Map<Domain, Outcome> crossChecked = new EnumMap<>(Domain.class);

  Inquiry(Solvers solvers, Options options, PolynomialSystem system) {
    this.cores = options.cores();
    this.solvers = solvers;
    this.chosen = solvers.select(options.solvers());
    this.strategy = options.strategy();
    this.system = system;
    this.ledger = new Ledger(system);
  }

  /** Records a finding that was made elsewhere. */
  void assume(String solver, Finding finding) {
    ledger.add(new Contribution(solver, finding, false));
  }

  /** Works on a domain until it is settled, the solvers give up or the budget expires. */
  void pursue(Domain domain, Budget budget) {
    long start = System.nanoTime();
    Plans plans = new Plans(solvers, chosen, domain);
    switch (strategy) {
      case AUTO ->
          new Execution(solvers, ledger, domain).run(plans.auto(budget.remaining(), cores), budget);
      case CHAIN -> new Execution(solvers, ledger, domain).run(plans.chain(system), budget);
      case RACE -> new Execution(solvers, ledger, domain).run(plans.race(), budget);
      case CROSS_CHECK ->
          crossChecked.put(domain, crossCheck(plans.able(system, domain), domain, budget));
    }
    spent.merge(domain, Duration.ofNanos(System.nanoTime() - start), Duration::plus);
    if (budget.expired()) {
      outOfTime.add(domain);
    }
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
    able.forEach(id -> ledgers.put(id, new Ledger(system)));
    List<Outcome> alone =
        Parallel.map(
            able,
            able.size(),
            id -> {
              Ledger own = Objects.requireNonNull(ledgers.get(id));
              new Execution(solvers, own, domain).run(new Plan.Run(id, domain), budget);
              return Outcomes.of(
                  own,
                  domain,
                  Duration.ofNanos(System.nanoTime() - start),
                  budget.expired(),
                  Map.of());
            });
    Ledger merged = new Ledger(system);
    ledger.entries().forEach(merged::add);
    Map<String, Outcome> opinions = new LinkedHashMap<>();
    ledgers.forEach(
        (id, own) -> {
          own.entries().forEach(merged::add);
          own.failures().forEach(merged::fail);
          opinions.put(id, alone.get(opinions.size()));
        });
    return Outcomes.of(
        merged, domain, Duration.ofNanos(System.nanoTime() - start), budget.expired(), opinions);
  }
}

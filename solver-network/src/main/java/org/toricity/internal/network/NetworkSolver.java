package org.toricity.internal.network;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pf4j.Extension;
import org.toricity.api.Budget;
import org.toricity.api.Classifier;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.FluxSystem;
import org.toricity.api.Query;
import org.toricity.internal.algebra.work.Reporter;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.Subject;
import org.toricity.internal.certificate.network.MassActionStratum;

/**
 * Applies theorems about networks, in time about linear in their size. Every finding is certified.
 */
@Extension
public final class NetworkSolver implements Classifier {
  /** Each theorem is only a shortcut, so it gets one part in so many of the time that is left. */
  private static final int SHARE = 4;

  @Override
  public String id() {
    return "network";
  }

  @Override
  public String description() {
    return "The flux cone, complex balance and linear blocks";
  }

  @Override
  public Set<Domain> domains() {
    return Set.of(Domain.POSITIVE);
  }

  @Override
  public boolean acceptsInequalities() {
    return true;
  }

  @Override
  public boolean acceptsFluxes() {
    return true;
  }

  @Override
  public void classify(Query query, Budget budget, Consumer<Finding> findings) {
    FluxSystem system = Subject.fluxesOf(query.known());
    Reporter reporter = new Reporter(query, findings);
    attempt(budget, share -> IdleFluxes.vanishing(system, reporter.vanishing(), share), reporter);
    if (!reporter.isDecided() && reporter.lacksShape()) {
      attempt(budget, share -> IdleFluxes.empty(system, reporter.vanishing(), share), reporter);
    }
    if (!reporter.isDecided() && reporter.lacksShape()) {
      MassActionStratum.of(system, reporter.vanishing())
          .ifPresent(
              stratum -> {
                attempt(budget, share -> ComplexBalance.coset(stratum, share), reporter);
                if (reporter.lacksShape()) {
                  attempt(budget, share -> LinearBlock.coset(stratum, share), reporter);
                }
              });
    }
  }

  /** Reports what a method proposes, if the checker accepts its proof. */
  private static void attempt(
      Budget budget, Function<Budget, Optional<Finding>> method, Reporter reporter) {
    try {
      method
          .apply(budget.slice(budget.remaining().dividedBy(SHARE)))
          .filter(finding -> Certificates.accepts(reporter.known(), finding))
          .ifPresent(reporter);
    } catch (Budget.Exceeded late) {
      budget.check();
    }
  }
}

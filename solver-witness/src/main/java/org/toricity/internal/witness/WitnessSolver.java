package org.toricity.internal.witness;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.pf4j.Extension;
import org.toricity.api.Budget;
import org.toricity.api.Classifier;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Query;
import org.toricity.internal.algebra.work.Reporter;

/** Finds points numerically, proves that they exist, and reasons from them. */
@Extension
public final class WitnessSolver implements Classifier {
  @Override
  public String id() {
    return "witness";
  }

  @Override
  public String description() {
    return "certified numerical points and the search over zero patterns";
  }

  @Override
  public Set<Domain> domains() {
    return EnumSet.allOf(Domain.class);
  }

  @Override
  public boolean acceptsInequalities() {
    return true;
  }

  @Override
  public void classify(Query query, Budget budget, Consumer<Finding> findings) {
    Reporter reporter = new Reporter(query, findings);
    PolynomialSystem easiest =
        query
            .known()
            .easiest(query.system().inequalities().isEmpty() ? Domain.COMPLEX : Domain.REAL);
    if (query.system().denominators().isEmpty() || !easiest.denominators().isEmpty()) {
      investigate(reporter, budget);
      return;
    }
    // Points at which a denominator is zero are in reach only once it is saturated away.
    try {
      investigate(reporter, budget.slice(budget.remaining().dividedBy(2)));
    } catch (Budget.Exceeded e) {
      budget.check();
    }
    Query saturated = new Query(query.domain(), Knowledge.of(easiest, reporter.known().findings()));
    investigate(new Reporter(saturated, found -> findings.accept(uncertified(found))), budget);
  }

  /** A proof about an equivalent system is no certificate for the given one. */
  private static Finding uncertified(Finding finding) {
    Evidence evidence = Evidence.proved(finding.evidence().method());
    if (finding instanceof Finding.Kept kept) {
      return new Finding.Kept(kept.domain(), kept.variables(), kept.point(), evidence);
    }
    if (finding instanceof Finding.Vanishing vanishing) {
      return new Finding.Vanishing(vanishing.domain(), vanishing.variables(), evidence);
    }
    Finding.Stratum stratum = (Finding.Stratum) finding;
    return new Finding.Stratum(
        stratum.domain(), stratum.zeros(), stratum.shape(), stratum.binomials(), evidence);
  }

  private static void investigate(Reporter reporter, Budget budget) {
    boolean moreVanish = true;
    while (moreVanish && !reporter.isDecided()) {
      moreVanish = new StratumStrategy(reporter, budget).run();
    }
  }
}

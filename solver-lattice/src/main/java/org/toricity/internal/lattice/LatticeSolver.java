package org.toricity.internal.lattice;

import java.util.Set;
import java.util.function.Consumer;
import org.pf4j.Extension;
import org.toricity.api.Budget;
import org.toricity.api.Classifier;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.Query;
import org.toricity.internal.prover.Prover;

/**
 * Recognises the systems that are binomial away from the axes, in time about linear in their size,
 * and gives up early on the others. Every finding is certified.
 */
@Extension
public final class LatticeSolver implements Classifier {
  private static final long STEPS = 20_000;
  private static final long STEPS_PER_TERM = 60;

  @Override
  public String id() {
    return "lattice";
  }

  @Override
  public String description() {
    return "Row reduction and binomial substitution";
  }

  @Override
  public Set<Domain> domains() {
    return Set.of(Domain.values());
  }

  @Override
  public boolean acceptsInequalities() {
    return true;
  }

  @Override
  public void classify(Query query, Budget budget, Consumer<Finding> findings) {
    long terms = query.system().equations().stream().mapToLong(Polynomial::size).sum();
    Prover.glance(query, STEPS + STEPS_PER_TERM * terms, budget, findings);
  }
}

package org.toricity.internal.flow;

import java.util.Set;
import java.util.function.Consumer;
import org.pf4j.Extension;
import org.toricity.api.Budget;
import org.toricity.api.Classifier;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Query;
import org.toricity.internal.algebra.work.Reporter;

/** Classifies from the flux form, whatever the rate laws. Every finding is certified. */
@Extension
public final class FlowSolver implements Classifier {
  /** The sparse factors of a larger system could fill the heap. */
  private static final int MOST_VARIABLES = 8_000;

  @Override
  public String id() {
    return "flow";
  }

  @Override
  public String description() {
    return "Steady states along the dynamics, enclosed; the lifted system; branch and prune";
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
  public boolean acceptsFluxes() {
    return true;
  }

  @Override
  public void classify(Query query, Budget budget, Consumer<Finding> findings) {
    if (query.known().variables().size() <= MOST_VARIABLES) {
      new FlowStrategy(new Reporter(query, findings), budget).run();
    }
  }
}

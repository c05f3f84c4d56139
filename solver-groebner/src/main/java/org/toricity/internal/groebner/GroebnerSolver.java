package org.toricity.internal.groebner;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.pf4j.Extension;
import org.toricity.api.BasisEngine;
import org.toricity.api.Budget;
import org.toricity.api.Classifier;
import org.toricity.api.Decomposer;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Prime;
import org.toricity.api.Query;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.cell.AlgebraicCell;
import org.toricity.internal.groebner.cell.MinimalPrimes;
import org.toricity.internal.groebner.classify.ComplexClassification;
import org.toricity.internal.groebner.ideal.Ideal;

/** The solver that works with ideals, over the complex numbers. It is complete. */
@Extension
public final class GroebnerSolver implements Classifier, BasisEngine, Decomposer {
  /** Creates the solver, which has no state. */
  public GroebnerSolver() {}

  @Override
  public String id() {
    return "groebner";
  }

  @Override
  public String description() {
    return "Exact elimination and multi-modular F4: saturation, radicals and minimal primes";
  }

  @Override
  public Set<Domain> domains() {
    return Set.of(Domain.COMPLEX);
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public void classify(Query query, Budget budget, Consumer<Finding> findings) {
    ComplexClassification.run(query.known(), budget, findings);
  }

  @Override
  public List<Polynomial> basis(PolynomialSystem system, Budget budget) {
    return Ideal.of(system, new Effort(budget)).basis();
  }

  @Override
  public boolean decompose(PolynomialSystem system, Budget budget, Consumer<Prime> primes) {
    MinimalPrimes.forEach(AlgebraicCell.of(system, budget), budget, primes);
    return true;
  }
}

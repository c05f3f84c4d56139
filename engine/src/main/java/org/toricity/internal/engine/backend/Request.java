package org.toricity.internal.engine.backend;

import java.util.function.Consumer;
import org.toricity.api.BasisEngine;
import org.toricity.api.Budget;
import org.toricity.api.Classifier;
import org.toricity.api.Decomposer;
import org.toricity.api.Formula;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.QuantifierEliminator;
import org.toricity.api.Query;
import org.toricity.api.RealDecider;
import org.toricity.api.Solver;
import org.toricity.internal.engine.real.DeciderClassifier;

/** One call to a solver, as a value that can be sent to another process. */
public sealed interface Request {
  /**
   * Makes the call.
   *
   * @param items takes what the solver reports on the way
   * @return the solver's result
   */
  Object run(Solver solver, Budget budget, Consumer<Object> items);

  /** Asks what the solver declares; the result is a {@link Capabilities}. */
  record Describe() implements Request {
    @Override
    public Object run(Solver solver, Budget budget, Consumer<Object> items) {
      return Capabilities.of(solver);
    }
  }

  /** {@link Classifier#classify}. */
  record Classify(Query query, boolean plain) implements Request {
    @Override
    public Object run(Solver solver, Budget budget, Consumer<Object> items) {
      Classifier classifier = Capabilities.classifierOf(solver).orElseThrow();
      (plain && classifier instanceof DeciderClassifier adapted
              ? new DeciderClassifier(adapted.decider(), false)
              : classifier)
          .classify(query, budget, items::accept);
      return true;
    }
  }

  /** {@link RealDecider#decide}. */
  record Decide(Formula formula) implements Request {
    @Override
    public Object run(Solver solver, Budget budget, Consumer<Object> items) {
      return ((RealDecider) solver).decide(formula, budget);
    }
  }

  /** {@link QuantifierEliminator#eliminate}. */
  record Eliminate(Formula formula, Formula assumption) implements Request {
    @Override
    public Object run(Solver solver, Budget budget, Consumer<Object> items) {
      return ((QuantifierEliminator) solver).eliminate(formula, assumption, budget);
    }
  }

  /** {@link Decomposer#decompose}. */
  record Decompose(PolynomialSystem system) implements Request {
    @Override
    public Object run(Solver solver, Budget budget, Consumer<Object> items) {
      return ((Decomposer) solver).decompose(system, budget, items::accept);
    }
  }

  /** {@link BasisEngine#basis}. */
  record Basis(PolynomialSystem system) implements Request {
    @Override
    public Object run(Solver solver, Budget budget, Consumer<Object> items) {
      return ((BasisEngine) solver).basis(system, budget);
    }
  }
}

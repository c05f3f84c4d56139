package org.toricity.api;

import java.util.Set;
import java.util.function.Consumer;

/** A solver that finds facts about the set V of a system. */
public interface Classifier extends Solver {
  /** Returns the domains that it may be asked about. */
  Set<Domain> domains();

  /** Returns whether it may be given systems with inequalities. */
  default boolean acceptsInequalities() {
    return false;
  }

  /**
   * Returns whether it works from {@link Query#fluxes}. Only such a classifier is asked about a
   * model that has no polynomials, for which {@link Query#system} has the variables and no
   * condition.
   */
  default boolean acceptsFluxes() {
    return false;
  }

  /** Returns whether it decides every query that it accepts, given enough time and memory. */
  default boolean isComplete() {
    return false;
  }

  /**
   * Reports findings as they are made, so that they count even if the time runs out. Returning with
   * few or none is the ordinary way to say "I cannot tell". A finding is never a guess.
   *
   * @param query the system, the domain and what is known
   * @param budget the time that may be used
   * @param findings takes the findings, from one thread at a time
   */
  void classify(Query query, Budget budget, Consumer<Finding> findings);
}

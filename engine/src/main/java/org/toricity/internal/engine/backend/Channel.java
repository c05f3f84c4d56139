package org.toricity.internal.engine.backend;

import java.util.function.Consumer;
import org.toricity.api.Budget;

/** The way to a solver. */
public interface Channel extends AutoCloseable {
  /**
   * Runs a request.
   *
   * @param items takes what the solver reports on the way
   * @throws Budget.Exceeded if the time runs out
   * @throws SolverFailure if the solver throws, crashes or runs out of memory
   */
  Object call(Request request, Budget budget, Consumer<Object> items);

  /** Ends whatever the channel has started. */
  @Override
  default void close() {}
}

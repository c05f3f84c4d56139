package org.toricity.internal.engine.backend;

import java.util.Objects;
import java.util.function.Consumer;
import org.toricity.api.Budget;
import org.toricity.api.Solver;

/** Calls a solver on the caller's thread. Nothing here can stop one that ignores its budget. */
public final class LocalChannel implements Channel {
  private final Solver solver;
  private boolean prepared;

  public LocalChannel(Solver solver) {
    this.solver = solver;
  }

  @Override
  public Object call(Request request, Budget budget, Consumer<Object> items) {
    try {
      prepare();
      return Objects.requireNonNull(request.run(solver, budget, items), "the result is null");
    } catch (Budget.Exceeded outOfTime) {
      throw outOfTime;
    } catch (Throwable thrown) {
      throw SolverFailure.of(thrown);
    }
  }

  private synchronized void prepare() {
    if (!prepared) {
      solver.prepare();
      prepared = true;
    }
  }
}

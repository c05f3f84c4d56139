package org.toricity.internal.engine.backend;

import java.util.LinkedHashSet;
import java.util.List;
import org.toricity.query.RefusedException;

/** The solvers that a run can draw on. */
public interface Solvers {
  /** Returns the ids, cheapest solver first. */
  List<String> ids();

  /** Returns whether a solver came with the program. */
  boolean isBundled(String id);

  /** Returns whether a solver runs in this process, without loading it. */
  boolean isQuick(String id);

  /**
   * Returns the solver of one of the {@link #ids}, and loads it if need be.
   *
   * @throws SolverFailure if it cannot be loaded
   */
  Backend get(String id);

  /**
   * Returns the first solver that has a role, among those chosen or, if none is, among all.
   *
   * @throws RefusedException if there is none, or a chosen one is unknown
   */
  default Backend first(Role role, List<String> chosen) {
    for (String id : select(chosen)) {
      if (get(id).capabilities().roles().contains(role)) {
        return get(id);
      }
    }
    throw new RefusedException(
        (chosen.isEmpty()
                ? "no installed solver "
                : "no solver among " + String.join(", ", chosen) + " ")
            + role.phrase()
            + "; 'toricity solvers' shows what each can do");
  }

  /**
   * Returns the chosen ids without repeats or, if none is chosen, all.
   *
   * @throws RefusedException if a chosen one is unknown
   */
  default List<String> select(List<String> chosen) {
    for (String id : chosen) {
      if (!ids().contains(id)) {
        throw new RefusedException(
            "unknown solver '" + id + "'; the solvers are " + String.join(", ", ids()));
      }
    }
    return chosen.isEmpty() ? ids() : List.copyOf(new LinkedHashSet<>(chosen));
  }
}

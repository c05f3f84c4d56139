package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.toricity.api.Domain;
import org.toricity.api.Knowledge;
import org.toricity.internal.engine.backend.View;

/** A strategy as data: a tree that says which solvers run when, and for how long. */
sealed interface Plan {
  /** One solver over one domain. It is passed over if it does not accept the query. */
  record Run(String solver, Domain domain, View view) implements Plan {
    Run(String solver, Domain domain) {
      this(solver, domain, View.WHOLE);
    }
  }

  /** One after the other, each starting from what the earlier ones found. */
  record Chain(List<Plan> steps) implements Plan {}

  /**
   * Side by side.
   *
   * @param stagger how long each lane waits for the one before it, unless that ends sooner
   */
  record Race(List<Plan> lanes, Duration stagger) implements Plan {}

  /** A plan that gets no more than a time. */
  record Limited(Plan plan, Duration limit) implements Plan {}

  /**
   * A solver that starts anew when another has found something, as it sees only what was known at
   * its start.
   */
  record Restarting(Run run) implements Plan {}

  /** A plan that gets a share of the time that is left. */
  record Share(Plan plan, double share) implements Plan {}

  /** A plan that is made when its turn comes, from what is known by then. */
  record Deferred(Function<Knowledge, Plan> choice) implements Plan {}
}

package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.toricity.api.Domain;
import org.toricity.api.Knowledge;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.internal.engine.dispatch.Plan.Chain;
import org.toricity.internal.engine.dispatch.Plan.Race;
import org.toricity.internal.engine.dispatch.Plan.Run;
import org.toricity.internal.engine.dispatch.Plan.Share;

/**
 * The plans of the plain strategies.
 *
 * @param chosen the ids of the solvers that may be used, in order
 */
record Plans(Solvers solvers, List<String> chosen, Domain domain) {
  static final Plan NOTHING = new Chain(List.of());

  Plan chain(Knowledge subject) {
    return inTurn(able(subject, domain).stream().<Plan>map(id -> new Run(id, domain)).toList());
  }

  /** Each plan gets an equal share of the time that the earlier ones have left. */
  static Plan inTurn(List<Plan> plans) {
    List<Plan> steps = new ArrayList<>();
    for (Plan plan : plans) {
      steps.add(new Share(plan, 1.0 / (plans.size() - steps.size())));
    }
    return new Chain(steps);
  }

  Plan race() {
    return new Race(chosen.stream().<Plan>map(id -> new Run(id, domain)).toList(), Duration.ZERO);
  }

  /** Returns the chosen solvers that accept a query, and those that will have to say why not. */
  List<String> able(Knowledge subject, Domain over) {
    return chosen.stream().filter(id -> accepts(id, subject, over)).toList();
  }

  boolean accepts(String id, Knowledge subject, Domain over) {
    try {
      return solvers.get(id).capabilities().accepts(subject, over);
    } catch (SolverFailure reportedWhenItRuns) {
      return true;
    }
  }
}

package org.toricity.internal.survey.store;

import java.util.List;
import org.toricity.query.Strategy;

/**
 * What a run was allowed to spend on a result. None of it changes the right answer.
 *
 * @param seconds the time limit
 * @param megabytes the memory limit
 * @param solvers the ids of those that it could use
 * @param version that of the program
 */
public record Allowance(
    double seconds, long megabytes, Strategy strategy, List<String> solvers, String version) {
  boolean isCrossCheck() {
    return strategy == Strategy.CROSS_CHECK;
  }

  boolean hasSameMeans(Allowance other) {
    return strategy == other.strategy
        && solvers.equals(other.solvers)
        && version.equals(other.version);
  }
}

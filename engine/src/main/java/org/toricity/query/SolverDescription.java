package org.toricity.query;

import java.util.List;

/**
 * What a solver says of itself.
 *
 * @param summary what it is, in one line
 * @param abilities what it does, such as "classifies over real, positive", for people to read
 */
public record SolverDescription(String summary, List<String> abilities) {
  /** Copies the list. */
  public SolverDescription {
    abilities = List.copyOf(abilities);
  }
}

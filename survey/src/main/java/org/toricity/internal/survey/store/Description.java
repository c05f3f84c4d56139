package org.toricity.internal.survey.store;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A model as it was read.
 *
 * @param title the name that it gives itself; empty if there is none
 * @param labels what people call each of the variables
 * @param equations its system, as polynomial text
 */
public record Description(
    String title,
    boolean massAction,
    List<String> variables,
    List<String> labels,
    String equations,
    List<String> warnings) {

  /** Returns what people call some of the variables. */
  public List<String> labelsOf(List<String> some) {
    Set<String> wanted = Set.copyOf(some);
    return IntStream.range(0, labels.size())
        .filter(i -> wanted.contains(variables.get(i)))
        .mapToObj(labels::get)
        .toList();
  }
}

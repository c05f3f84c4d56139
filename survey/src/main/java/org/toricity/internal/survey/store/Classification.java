package org.toricity.internal.survey.store;

import java.util.List;

/** A letter, and the names of the kept variables. */
public record Classification(String letter, List<String> kept) {
  /** Returns the letter and the number of kept variables, such as {@code c:5}. */
  @Override
  public String toString() {
    return letter + ":" + kept.size();
  }
}

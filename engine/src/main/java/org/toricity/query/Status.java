package org.toricity.query;

import java.util.Locale;

/** How a query ended. */
public enum Status {
  /** There is a whole answer. */
  DECIDED,
  /** The time ran out, or no solver could tell. */
  UNDECIDED,
  /** The question has no meaning, or no chosen solver accepts it. */
  REFUSED,
  /** Findings contradict each other, so some solver is wrong. */
  DISAGREEMENT;

  /** Returns the name in lower case, as JSON spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

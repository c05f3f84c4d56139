package org.toricity.query;

import java.util.Locale;

/** How several solvers share one query. */
public enum Strategy {
  /** Chains the cheap solvers, then races the rest on the open questions. */
  AUTO,
  /** In the given order, each solver starting from what the earlier ones found. */
  CHAIN,
  /** All at once; the first whole answer wins and the others stop. */
  RACE,
  /** Each alone, with no finding of another; their findings are compared. */
  CROSS_CHECK;

  /** Returns the name as the command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

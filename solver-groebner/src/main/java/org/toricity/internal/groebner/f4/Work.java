package org.toricity.internal.groebner.f4;

/** The unit in which this solver spends its effort: about a nanosecond. */
public final class Work {
  public static final long MILLISECOND = 1_000_000;

  private Work() {}
}

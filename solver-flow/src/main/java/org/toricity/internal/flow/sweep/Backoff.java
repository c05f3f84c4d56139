package org.toricity.internal.flow.sweep;

/** Lets an attempt that keeps failing skip ever more of its turns. */
final class Backoff {
  private final int missesPerSkip;
  private final int longest;
  private int misses;
  private int skips;

  /** Takes how many misses in a row earn one more skipped turn, and the most turns to skip. */
  Backoff(int missesPerSkip, int longest) {
    this.missesPerSkip = missesPerSkip;
    this.longest = longest;
  }

  /** Takes a turn, and returns whether to use it. */
  boolean isDue() {
    return skips-- <= 0;
  }

  void record(boolean success) {
    misses = success ? 0 : misses + 1;
    skips = Math.min(misses / missesPerSkip, longest);
  }
}

package org.toricity.internal.parametric.network;

import java.util.Optional;

/**
 * What is known of one property.
 *
 * @param truth whether it holds; empty if undecided
 * @param reason the theorem or the witness behind it
 */
public record Ruling(Optional<Boolean> truth, String reason) {
  static Ruling yes(String reason) {
    return new Ruling(Optional.of(true), reason);
  }

  static Ruling no(String reason) {
    return new Ruling(Optional.of(false), reason);
  }

  static Ruling undecided(String reason) {
    return new Ruling(Optional.empty(), reason);
  }

  /** Returns whether the property is proved. */
  public boolean isYes() {
    return truth.orElse(false);
  }

  /** Returns whether the property is proved or refuted. */
  public boolean isDecided() {
    return truth.isPresent();
  }
}

package org.toricity.internal.engine.backend;

/** A job that a solver can do, one for each interface of the SPI. */
public enum Role {
  CLASSIFY("classifies"),
  DECIDE("decides real formulas"),
  ELIMINATE("eliminates quantifiers"),
  DECOMPOSE("finds prime components"),
  BASIS("computes Gröbner bases");

  private final String phrase;

  Role(String phrase) {
    this.phrase = phrase;
  }

  /** Returns the job as what a solver does, such as "classifies". */
  public String phrase() {
    return phrase;
  }
}

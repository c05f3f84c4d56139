package org.toricity.internal.formats.reading;

import java.util.List;
import java.util.Optional;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.formats.graph.Quantity;

/**
 * One condition on a steady state: a sum of rates stands in a relation to zero.
 *
 * @param origin what it stands for, such as {@code dX/dt}; empty if the user wrote it as it is
 * @param unknown the name of what changes at this rate, if anything does
 * @param relation {@code EQ}, {@code NE} or {@code GE}
 */
public record Condition(
    String origin, Optional<String> unknown, List<Summand> summands, Relation relation, int line) {
  /**
   * A multiple of a rate.
   *
   * @param reaction the name of the reaction whose rate it is; empty if there is none
   */
  public record Summand(Rational coefficient, String reaction, Quantity rate) {
    /** Returns a value that is no reaction's rate. */
    public static Summand of(Quantity value) {
      return new Summand(Rational.ONE, "", value);
    }
  }

  /** Returns the condition that the rate of change of an unknown is zero. */
  public static Condition steady(String unknown, List<Summand> summands, int line) {
    return new Condition("d" + unknown + "/dt", Optional.of(unknown), summands, Relation.EQ, line);
  }

  /** Returns a condition on a plain value. */
  public static Condition of(String origin, Quantity value, Relation relation, int line) {
    return new Condition(origin, Optional.empty(), List.of(Summand.of(value)), relation, line);
  }

  static List<Quantity> rates(List<Condition> conditions) {
    return conditions.stream()
        .flatMap(condition -> condition.summands().stream())
        .map(Summand::rate)
        .toList();
  }
}

package org.toricity.api;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One row of the matrix N of a {@link FluxSystem}: a linear combination of fluxes that must be
 * zero.
 *
 * @param variable the variable whose rate of change this is. There is none for a plain equation, or
 *     for a species on which no rate depends, since that is no variable.
 * @param coefficients the non-zero entries, by ascending position in {@link FluxSystem#fluxes}
 */
public record Balance(OptionalInt variable, Map<Integer, Rational> coefficients) {
  /** Copies the coefficients in order, without those that are zero. */
  public Balance {
    Objects.requireNonNull(variable);
    SortedMap<Integer, Rational> sorted = new TreeMap<>(coefficients);
    sorted.values().removeIf(Rational::isZero);
    coefficients = Collections.unmodifiableSortedMap(sorted);
  }
}

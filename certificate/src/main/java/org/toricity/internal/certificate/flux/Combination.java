package org.toricity.internal.certificate.flux;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/** A linear combination of the rows of a flux form. */
public record Combination(Map<Integer, Rational> weights) {
  /** Reads {@code [["weight", row], ...]}. */
  public static Combination read(Json json, FluxSystem system) throws Rejection {
    return new Combination(FluxJson.entries(json, system.balances().size()));
  }

  /** Returns the form in which it is written. */
  public List<List<Object>> toJson() {
    return FluxJson.entries(weights);
  }

  /** Returns the non-zero coefficient of each flux. */
  public Map<Integer, Rational> columns(FluxSystem system) {
    Map<Integer, Rational> sums = new TreeMap<>();
    weights.forEach(
        (row, weight) ->
            system
                .balances()
                .get(row)
                .coefficients()
                .forEach(
                    (column, entry) -> sums.merge(column, entry.multiply(weight), Rational::add)));
    sums.values().removeIf(Rational::isZero);
    return sums;
  }
}

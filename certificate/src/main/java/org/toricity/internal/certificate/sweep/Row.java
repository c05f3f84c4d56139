package org.toricity.internal.certificate.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.flux.Combination;
import org.toricity.internal.certificate.flux.FluxMultiple;
import org.toricity.internal.certificate.interval.Interval;

/** A combination of the rows of a flux form, with its proportional fluxes added up. */
public record Row(List<Summand> summands) {
  /** A number that is not zero, times a product of nodes. */
  public record Summand(Range coefficient, List<Integer> nodes) {}

  /** Returns the rows themselves. */
  public static List<Row> all(FluxSystem system) {
    return IntStream.range(0, system.balances().size())
        .mapToObj(row -> of(system, new Combination(Map.of(row, Rational.ONE))))
        .toList();
  }

  public static Row of(FluxSystem system, Combination rows) {
    Map<List<Integer>, Rational> sums = new LinkedHashMap<>();
    rows.columns(system)
        .forEach(
            (column, weight) -> {
              FluxMultiple flux = FluxMultiple.of(system, column);
              sums.merge(flux.nodes(), flux.factor().multiply(weight), Rational::add);
            });
    sums.values().removeIf(Rational::isZero);
    return new Row(
        sums.entrySet().stream()
            .map(sum -> new Summand(Range.of(Interval.of(sum.getValue())), sum.getKey()))
            .toList());
  }
}

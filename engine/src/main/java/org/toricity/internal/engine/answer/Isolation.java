package org.toricity.internal.engine.answer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.FluxSystem;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.sweep.LogCell;
import org.toricity.internal.certificate.sweep.RowGraph;
import org.toricity.internal.certificate.sweep.SweepRules;

/**
 * Tells whether a positive steady state is the only one near it. A positive coset is connected, so
 * it is then that point.
 */
final class Isolation {
  /** The test is dense, and an answer should not wait for it. */
  private static final int MOST_VARIABLES = 150;

  /** Far more than the error of a logarithm. */
  private static final double MARGIN = 1e-10;

  private Isolation() {}

  static boolean isProved(FluxSystem system, List<Enclosure> point) {
    if (point.size() > MOST_VARIABLES) {
      return false;
    }
    Map<Boolean, Set<Integer>> zero =
        IntStream.range(0, point.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(x -> point.get(x).signum() == 0, Collectors.toSet()));
    Set<Integer> support = zero.getOrDefault(false, Set.of());
    LogCell cell =
        LogCell.of(point.size(), Domain.POSITIVE, zero.getOrDefault(true, Set.of()), support);
    for (int x : support) {
      double lower = Math.log(point.get(x).lower().doubleValue()) - MARGIN;
      double upper = Math.log(point.get(x).upper().doubleValue()) + MARGIN;
      if (!Double.isFinite(upper - lower)) {
        return false;
      }
      cell = cell.part(x, lower, false).part(x, upper, true);
    }
    SignAnalysis signs =
        new SignAnalysis(system, Domain.POSITIVE, zero.getOrDefault(true, Set.of()), true);
    return new SweepRules(new RowGraph(system, signs, List.of(), List.of()), cell, Optional.empty())
        .isInjective(cell);
  }
}

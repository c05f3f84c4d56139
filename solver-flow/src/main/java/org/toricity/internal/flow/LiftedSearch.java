package org.toricity.internal.flow;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.FluxSystem;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.work.Reporter;
import org.toricity.internal.certificate.flux.Lift;
import org.toricity.internal.prover.Refuter;
import org.toricity.internal.prover.calculus.Fact;
import org.toricity.internal.prover.calculus.Proof;

/**
 * Has the prover show, on the {@link Lift} of a system, that variables vanish or a stratum is
 * empty.
 *
 * @param domain that of the query, or the complex numbers
 */
record LiftedSearch(
    FluxSystem system, Domain domain, Reporter reporter, StateSearch points, Budget budget) {
  private static final String METHOD = "zero patterns of the lifted system";

  void run(int round) {
    Set<Integer> zeros = reporter.known().vanishing(domain);
    if (!reporter.isDecided()
        && reporter.lacksShape()
        && zeros.equals(reporter.vanishing())
        && !reporter.known().hasFullPoint(reporter.domain())) {
      refuteStratum(zeros, round);
    }
    Set<Integer> open = reporter.known().open(reporter.domain());
    if (open.isEmpty()) {
      return;
    }
    Refuter refuter = refuter(new Lift(system, domain, zeros, false), Set.of(), round);
    for (int variable : open) {
      if (reporter.isOpen(variable)) {
        refuter
            .refute(
                Set.of(variable),
                pattern -> points.withZeros(pattern) && !reporter.isOpen(variable))
            .ifPresent(
                absurd ->
                    reporter.accept(
                        new Finding.Vanishing(domain, Set.of(variable), evidence(zeros, absurd))));
      }
    }
  }

  private void refuteStratum(Set<Integer> zeros, int round) {
    Set<Integer> support = reporter.support().stream().boxed().collect(Collectors.toSet());
    refuter(new Lift(system, domain, zeros, true), support, round)
        .refute(Set.of(), pattern -> true)
        .ifPresent(
            absurd ->
                reporter.accept(
                    new Finding.Stratum(domain, zeros, Shape.EMPTY, evidence(zeros, absurd))));
  }

  private Refuter refuter(Lift lift, Set<Integer> nonzero, int round) {
    Set<Integer> all = new TreeSet<>(nonzero);
    all.addAll(lift.units());
    return new Refuter(lift.system(), domain, all, round, budget);
  }

  private static Evidence evidence(Set<Integer> zeros, Fact absurd) {
    return Proof.evidence(METHOD, Map.of("kind", "lifted", "zeros", zeros, "absurd", absurd));
  }
}

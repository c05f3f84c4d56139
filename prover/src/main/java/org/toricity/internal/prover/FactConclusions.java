package org.toricity.internal.prover;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.work.Reporter;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;
import org.toricity.internal.prover.calculus.Proof;

/** Turns facts into findings. */
final class FactConclusions {
  private final Calculus calculus;
  private final Reporter reporter;

  FactConclusions(Calculus calculus, Reporter reporter) {
    this.calculus = calculus;
    this.reporter = reporter;
  }

  Reporter reporter() {
    return reporter;
  }

  Calculus calculus() {
    return calculus;
  }

  /** Reports facts {@code x = 0} that rest on no assumption, each for its largest domain. */
  void vanishing(Collection<Fact> zeros) {
    Map<Domain, List<Fact>> byDomain = new EnumMap<>(Domain.class);
    for (Fact zero : zeros) {
      if (calculus.assumptionsOf(zero).findAny().isPresent()) {
        throw new IllegalStateException("a vanishing variable rests on an assumption");
      }
      byDomain.computeIfAbsent(domains(List.of(zero)).get(0), none -> new ArrayList<>()).add(zero);
    }
    byDomain.forEach(
        (over, facts) -> {
          Set<Integer> variables = new HashSet<>();
          facts.forEach(zero -> variables.add(zero.variables().nextSetBit(0)));
          Map<String, Object> proof = Map.of("kind", "vanishing", "zeros", facts);
          reporter.accept(
              new Finding.Vanishing(over, variables, Proof.evidence("zero patterns", proof)));
        });
  }

  /** Reports that the stratum of a domain is empty, if an absurdity rests on its pattern alone. */
  void empty(Domain asked, Fact absurd) {
    if (!absurd.isAbsurd()) {
      throw new IllegalStateException("an empty stratum rests on no absurdity");
    }
    Set<Integer> zeros = reporter.known().vanishing(asked);
    Evidence evidence =
        Proof.evidence("exact elimination", Map.of("kind", "empty", "absurd", absurd));
    domains(List.of(absurd), zeros).stream()
        .findFirst()
        .ifPresent(
            over -> reporter.accept(new Finding.Stratum(over, zeros, Shape.EMPTY, evidence)));
  }

  /**
   * Returns the domains, the largest first, in which facts hold on the stratum of some zeros, and
   * in which just these are known to vanish.
   */
  List<Domain> domains(List<Fact> facts, Set<Integer> zeros) {
    boolean assumesPatternOnly =
        facts.stream()
            .flatMap(calculus::assumptionsOf)
            .allMatch(
                assumed ->
                    assumed.size() == 1
                        && assumed.isEquation()
                            == assumed.polynomial().withZeros(zeros::contains).isZero());
    return domains(facts).stream()
        .filter(over -> assumesPatternOnly && reporter.known().vanishing(over).equals(zeros))
        .toList();
  }

  private List<Domain> domains(List<Fact> facts) {
    return Stream.of(Domain.values())
        .filter(
            over -> over != Domain.COMPLEX || reporter.known().system().inequalities().isEmpty())
        .filter(over -> facts.stream().allMatch(fact -> fact.domain().contains(over)))
        .toList();
  }
}

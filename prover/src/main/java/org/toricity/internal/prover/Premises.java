package org.toricity.internal.prover;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Shape;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;
import org.toricity.internal.prover.calculus.SignRules;

/** Starts a branch from a system and the variables that are known to vanish. */
final class Premises {
  private Premises() {}

  /** Signs cannot be used at a pole, so where there may be one the complex rules are tried too. */
  static List<Domain> ruleSets(PolynomialSystem system, Domain domain) {
    boolean poles =
        system.denominators().stream()
            .anyMatch(d -> SignRules.termwiseSign(d, domain) == 0 || d.constantTerm().isZero());
    return poles && domain != Domain.COMPLEX ? List.of(domain, Domain.COMPLEX) : List.of(domain);
  }

  /** Returns the branch of all points of V at which some variables are not zero. */
  static Branch of(Calculus calculus, Knowledge known, Domain domain, Set<Integer> nonzero) {
    PolynomialSystem system = calculus.system();
    List<Fact> facts = new ArrayList<>(vanishing(calculus, known, domain));
    nonzero.forEach(variable -> facts.add(calculus.assumeNonzero(Polynomial.variable(variable))));
    IntStream.range(0, system.equations().size()).mapToObj(calculus::equation).forEach(facts::add);
    if (domain != Domain.COMPLEX) {
      IntStream.range(0, system.inequalities().size())
          .mapToObj(calculus::inequality)
          .forEach(facts::add);
    }
    Branch branch = new Branch(calculus, domain);
    branch.replace(List.of(), facts);
    return branch;
  }

  /** Adds that some further variable is zero, if the stratum is known to be empty. */
  static void imposeEmptyStratum(Branch branch, Knowledge known) {
    known
        .stratum(branch.domain())
        .filter(stratum -> stratum.shape() == Shape.EMPTY)
        .filter(stratum -> stratum.zeros().stream().allMatch(branch.pattern()::isZero))
        .map(
            stratum ->
                branch
                    .calculus()
                    .empty(stratum, stratum.zeros().stream().map(branch.pattern()::fact).toList()))
        .ifPresent(branch::impose);
  }

  /** Adds that a polynomial is not zero, and says so, if the signs of its terms show it. */
  static boolean imposeEvident(Branch branch, Polynomial polynomial) {
    Polynomial rest = polynomial.withZeros(branch.pattern()::isZero);
    int sign = branch.pattern().evidentSign(rest);
    if (sign != 0) {
      branch.impose(branch.pattern().sign(sign > 0 ? rest : rest.negate()));
    }
    return sign != 0;
  }

  /** Cites for each variable a finding with a proof if there is one, over the largest domain. */
  private static Collection<Fact> vanishing(Calculus calculus, Knowledge known, Domain domain) {
    Map<Integer, Fact> zeros = new TreeMap<>();
    known.findings().stream()
        .filter(finding -> finding.domain().contains(domain))
        .filter(Finding.Vanishing.class::isInstance)
        .map(Finding.Vanishing.class::cast)
        .sorted(
            Comparator.comparing((Finding found) -> !found.evidence().isCertified())
                .thenComparing(Finding::domain))
        .forEach(
            found ->
                found
                    .variables()
                    .forEach(v -> zeros.computeIfAbsent(v, x -> calculus.vanishing(x, found))));
    return zeros.values();
  }
}

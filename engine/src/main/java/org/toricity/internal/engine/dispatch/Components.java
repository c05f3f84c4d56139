package org.toricity.internal.engine.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Prime;
import org.toricity.api.Shape;
import org.toricity.api.Verdict;
import org.toricity.internal.algebra.toric.BasisShape;

/** What follows from primality about a component, and from the components about their union. */
final class Components {
  private Components() {}

  /** Returns the variables that lie in a prime. */
  static Set<Integer> zeros(Prime prime) {
    Set<Integer> zeros = new TreeSet<>();
    for (Polynomial generator : prime.equations()) {
      if (generator.size() == 1) {
        generator.variables().stream().forEach(zeros::add);
      }
    }
    return zeros;
  }

  /** Returns a prime as a system: its binomials if it has such, and else its few equations. */
  static PolynomialSystem system(Prime prime, List<String> names) {
    return binomialBasis(prime)
        .map(basis -> PolynomialSystem.of(names, basis))
        .orElseGet(
            () -> new PolynomialSystem(names, prime.equations(), prime.denominators(), List.of()));
  }

  /**
   * Classifies a prime over the complex numbers by the form of its basis (Algorithm 2). A prime is
   * radical and saturated by every variable outside it, so nothing remains to compute.
   */
  static List<Finding> overComplex(Prime prime, List<String> names, Evidence evidence) {
    Set<Integer> zeros = zeros(prime);
    List<Finding> findings =
        new ArrayList<>(List.of(new Finding.Vanishing(Domain.COMPLEX, zeros, evidence)));
    if (zeros.size() == names.size()) {
      return findings;
    }
    Optional<List<Polynomial>> binomials =
        binomialBasis(prime).map(basis -> basis.stream().filter(p -> p.size() == 2).toList());
    Shape shape = binomials.map(BasisShape::of).orElse(Shape.OTHER);
    findings.add(new Finding.Stratum(Domain.COMPLEX, zeros, shape, binomials, evidence));
    if (shape == Shape.OTHER && prime.basis().isPresent() && !prime.denominators().isEmpty()) {
      findings.add(
          new Finding.Equivalent(
              Domain.COMPLEX, PolynomialSystem.of(names, prime.basis().get()), evidence));
    }
    return findings;
  }

  /**
   * Classifies over the reals a prime that is not binomial, if its variety is rational. The real
   * points are then dense in it, and the closure of a coset would be a coset.
   */
  static Optional<Finding> overReal(Prime prime, Evidence evidence, Budget budget) {
    return binomialBasis(prime).isEmpty() && RationalChart.exists(prime, budget)
        ? Optional.of(new Finding.Stratum(Domain.REAL, zeros(prime), Shape.OTHER, evidence))
        : Optional.empty();
  }

  private static Optional<List<Polynomial>> binomialBasis(Prime prime) {
    return prime.basis().filter(basis -> basis.stream().allMatch(p -> p.size() <= 2));
  }

  /**
   * Returns what all the components together say about the whole variety: its kept variables, and
   * its shape unless several components have points with all of those non-zero.
   */
  static List<Finding> union(
      PolynomialSystem system, Domain domain, List<Outcome.Part> parts, Evidence evidence) {
    List<Finding> findings = new ArrayList<>();
    Set<Integer> zeros = new TreeSet<>(IntStream.range(0, system.size()).boxed().toList());
    for (Outcome.Part part : parts) {
      Optional<Verdict> verdict = part.answer().verdict();
      if (verdict.isEmpty()) {
        return List.of();
      }
      for (int variable : verdict.get().kept()) {
        if (zeros.remove(variable)) {
          findings.add(new Finding.Kept(domain, Set.of(variable), List.of(), evidence));
        }
      }
    }
    findings.add(new Finding.Vanishing(domain, zeros, evidence));
    List<Finding.Stratum> full =
        parts.stream()
            .flatMap(part -> part.answer().known().stratum(domain).stream())
            .filter(stratum -> stratum.zeros().equals(zeros) && stratum.shape() != Shape.EMPTY)
            .toList();
    if (full.isEmpty()) {
      findings.add(new Finding.Stratum(domain, zeros, Shape.EMPTY, evidence));
    } else if (full.size() == 1) {
      findings.add(
          new Finding.Stratum(
              domain, zeros, full.get(0).shape(), full.get(0).binomials(), evidence));
    }
    return findings;
  }
}

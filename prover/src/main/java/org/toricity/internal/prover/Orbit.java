package org.toricity.internal.prover;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Shape;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.branch.Pivot;
import org.toricity.internal.prover.branch.Substitution;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;
import org.toricity.internal.prover.calculus.Proof;

/**
 * Shows that a real stratum with a point is a coset though its constants are irrational: scalings
 * make the free variables 1, and each pivot then allows at most one value.
 */
final class Orbit {
  private final Branch branch;
  private final Calculus calculus;
  private final List<Integer> free;
  private final List<Fact> cited = new ArrayList<>();

  /** Takes the solved branch of a stratum over a real domain. */
  Orbit(Branch branch) {
    this.branch = branch;
    this.calculus = branch.calculus();
    Set<Integer> pivots = branch.pivots().stream().map(Pivot::variable).collect(Collectors.toSet());
    this.free =
        IntStream.range(0, calculus.system().size())
            .filter(x -> !branch.pattern().isZero(x) && !pivots.contains(x))
            .boxed()
            .toList();
  }

  /** Returns the finding, if there is just one orbit. The stratum must be known to have a point. */
  Optional<Finding> finding(Set<Integer> zeros) {
    Optional<List<Map<String, Object>>> scalings = Scalings.of(branch, free);
    if (scalings.isEmpty()) {
      return Optional.empty();
    }
    List<Map<String, Object>> values = new ArrayList<>();
    Set<Integer> determined = new HashSet<>(free);
    for (int k = branch.pivots().size() - 1; k >= 0; k--) {
      Pivot pivot = branch.pivots().get(k);
      determined.add(pivot.variable());
      Optional<Map<String, Object>> value = value(pivot);
      if (value.isEmpty()
          || !pivot.equation().variables().stream().allMatch(determined::contains)) {
        return Optional.empty();
      }
      values.add(value.get());
    }
    Map<String, Object> proof =
        Map.of("kind", "orbit", "scalings", scalings.get(), "values", values);
    Evidence evidence = Proof.evidence("exact elimination and Descartes' rule", proof);
    return shape(zeros)
        .filter(
            shape -> cited.stream().flatMap(calculus::assumptionsOf).allMatch(this::holdsOnSlice))
        .map(shape -> new Finding.Stratum(branch.domain(), zeros, shape, evidence));
  }

  private Optional<Map<String, Object>> value(Pivot pivot) {
    Fact equation = calculus.closure(pivot.equation());
    if (pivot.degree() == 1 || pivot.hasOneRootAtMost(branch)) {
      List<Fact> lines =
          Stream.concat(
                  Stream.of(equation), pivot.safeguard().stream().filter(s -> pivot.degree() == 1))
              .toList();
      cited.addAll(lines);
      return Optional.of(Map.of("variable", pivot.variable(), "lines", lines));
    }
    List<Fact> conditions = branch.conditions().stream().map(this::onSlice).toList();
    return Univariate.of(branch, onSlice(equation), conditions)
        .filter(facts -> facts.variable() == pivot.variable())
        .flatMap(Univariate::solutions)
        .filter(solutions -> solutions.count() <= 1 && cited.addAll(solutions.facts()))
        .map(
            solutions ->
                Map.of(
                    "variable",
                    pivot.variable(),
                    "lines",
                    solutions.facts(),
                    "cuts",
                    solutions.cuts()));
  }

  private Fact onSlice(Fact fact) {
    Fact rest = fact;
    for (int variable : free) {
      rest =
          new Substitution(branch, new Pivot(variable, isOne(variable))).apply(rest).orElseThrow();
    }
    return rest;
  }

  private Fact isOne(int variable) {
    return calculus.assumeZero(Polynomial.variable(variable).subtract(Polynomial.ONE));
  }

  private boolean holdsOnSlice(Fact assumption) {
    return assumption.isEquation()
        ? free.stream().map(this::isOne).anyMatch(assumption::equals)
        : assumption.size() == 1
            && branch.pattern().evidentSign(assumption.polynomial().pow(2)) != 0;
  }

  /** A coset is a group if it holds the point of ones, which is in doubt only at a pole. */
  private Optional<Shape> shape(Set<Integer> zeros) {
    PolynomialSystem system = calculus.system();
    ToIntFunction<Polynomial> atOnes =
        p -> p.withZeros(zeros::contains).evaluate(x -> Rational.ONE).signum();
    if (!system.equations().stream().mapToInt(atOnes).allMatch(Relation.EQ::holds)
        || !system.inequalities().stream().mapToInt(atOnes).allMatch(Relation.GE::holds)) {
      return Optional.of(Shape.COSET);
    }
    return Optional.of(Shape.GROUP)
        .filter(
            group -> system.denominators().stream().mapToInt(atOnes).allMatch(Relation.NE::holds));
  }
}

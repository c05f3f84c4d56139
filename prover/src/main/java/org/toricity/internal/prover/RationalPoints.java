package org.toricity.internal.prover;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Finding;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Term;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.branch.Pivot;
import org.toricity.internal.prover.calculus.Costs;
import org.toricity.internal.prover.calculus.Proof;

/** Finds rational points of V by giving values to the free variables of a solved branch. */
final class RationalPoints {
  private static final int TRIES = 12;

  private RationalPoints() {}

  /** Returns a point of the branch's domain that passes a test, checked against the system. */
  static Optional<Finding.Kept> find(Branch branch, Predicate<Set<Integer>> wanted) {
    Random random = new Random(branch.pivots().size());
    for (int attempt = 0; attempt < TRIES && branch.equations().isEmpty(); attempt++) {
      int spread = attempt;
      Optional<Finding.Kept> found =
          extend(branch, () -> value(random, spread, branch.domain()))
              .filter(point -> wanted.test(support(point)) && isSolution(branch, point))
              .map(RationalPoints::finding);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The first point is of ones. Later ones spread ever wider, as the sign conditions may need. */
  private static Rational value(Random random, int spread, Domain domain) {
    if (spread == 0) {
      return Rational.ONE;
    }
    int sign = domain != Domain.POSITIVE && spread > TRIES / 2 && random.nextBoolean() ? -1 : 1;
    return Rational.of(sign * (1L + random.nextInt(9)))
        .multiply(Rational.of(10).pow(random.nextInt(2 * spread - 1) - spread + 1));
  }

  private static Optional<List<Rational>> extend(Branch branch, Supplier<Rational> free) {
    List<Rational> point = new ArrayList<>();
    for (int variable = 0; variable < branch.calculus().system().size(); variable++) {
      point.add(branch.pattern().isZero(variable) ? Rational.ZERO : free.get());
    }
    for (int k = branch.pivots().size() - 1; k >= 0; k--) {
      Pivot pivot = branch.pivots().get(k);
      List<Rational> coefficients =
          pivot.equation().polynomial().coefficients(pivot.variable()).stream()
              .map(coefficient -> evaluate(branch, coefficient, point))
              .toList();
      Optional<Rational> root = root(coefficients);
      if (root.isEmpty()) {
        return Optional.empty();
      }
      point.set(pivot.variable(), root.get());
    }
    return Optional.of(point);
  }

  /** Solves a linear equation; of any other it sees only the root 1. */
  private static Optional<Rational> root(List<Rational> coefficients) {
    if (coefficients.size() == 2 && !coefficients.get(1).isZero()) {
      return Optional.of(coefficients.get(0).divide(coefficients.get(1)).negate());
    }
    boolean one = coefficients.stream().reduce(Rational.ZERO, Rational::add).isZero();
    return one ? Optional.of(Rational.ONE) : Optional.empty();
  }

  private static boolean isSolution(Branch branch, List<Rational> point) {
    PolynomialSystem system = branch.calculus().system();
    ToIntFunction<Polynomial> sign = polynomial -> evaluate(branch, polynomial, point).signum();
    return (branch.domain() != Domain.POSITIVE || point.stream().allMatch(x -> x.signum() >= 0))
        && system.inequalities().stream().mapToInt(sign).allMatch(Relation.GE::holds)
        && system.denominators().stream().mapToInt(sign).allMatch(Relation.NE::holds)
        && system.equations().stream().mapToInt(sign).allMatch(Relation.EQ::holds);
  }

  private static Rational evaluate(Branch branch, Polynomial polynomial, List<Rational> point) {
    Rational sum = Rational.ZERO;
    for (Term term : polynomial.terms()) {
      Monomial monomial = term.monomial();
      long bits = Costs.bits(sum);
      for (int i = 0; i < monomial.size(); i++) {
        bits += (long) monomial.exponentAt(i) * Costs.bits(point.get(monomial.variableAt(i)));
      }
      Costs.requireRoom(1, bits);
      branch.calculus().effort().spend(1 + bits / 256 + bits * bits / (1024 * 1024));
      sum = sum.add(Polynomial.of(List.of(term)).evaluate(point::get));
    }
    return sum;
  }

  private static Set<Integer> support(List<Rational> point) {
    return IntStream.range(0, point.size())
        .filter(x -> !point.get(x).isZero())
        .boxed()
        .collect(Collectors.toSet());
  }

  private static Finding.Kept finding(List<Rational> point) {
    return new Finding.Kept(
        point.stream().allMatch(x -> x.signum() >= 0) ? Domain.POSITIVE : Domain.REAL,
        support(point),
        point.stream().map(Enclosure::of).toList(),
        Proof.evidence("exact point", Map.of("kind", "solution", "point", point)));
  }
}

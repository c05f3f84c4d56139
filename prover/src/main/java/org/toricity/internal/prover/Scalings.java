package org.toricity.internal.prover;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.prover.branch.Branch;

/** The scalings that keep a stratum: weights for which every polynomial is homogeneous. */
final class Scalings {
  private Scalings() {}

  /**
   * Returns, for each free variable, weights that move it and no other free one, if there are such
   * and they can take the variable from any value in the domain to 1.
   */
  static Optional<List<Map<String, Object>>> of(Branch branch, List<Integer> free) {
    PolynomialSystem system = branch.calculus().system();
    PolynomialSystem onStratum = system.map(p -> p.withZeros(branch.pattern()::isZero));
    boolean finite =
        onStratum.denominators().stream().allMatch(d -> branch.pattern().evidentSign(d) != 0);
    PolynomialSystem kept = finite ? onStratum : system;
    List<SparseVector> rows = new ArrayList<>(free.stream().map(SparseVector::unit).toList());
    Stream.concat(kept.equations().stream(), kept.inequalities().stream())
        .flatMap(Scalings::differences)
        .distinct()
        .forEach(rows::add);

    Effort effort = branch.calculus().effort();
    List<Map<String, Object>> scalings = new ArrayList<>();
    for (int i = 0; i < free.size(); i++) {
      effort.spend(4L * rows.size());
      int variable = free.get(i);
      Optional<SparseVector> weights =
          Matrices.solve(rows, SparseVector.unit(i), effort.budget())
              .map(SparseVector::primitive)
              .filter(w -> branch.domain() == Domain.POSITIVE || suitsSigns(w, variable, kept));
      if (weights.isEmpty()) {
        return Optional.empty();
      }
      List<Integer> dense =
          IntStream.range(0, system.size())
              .mapToObj(x -> weights.get().get(x).numerator().intValueExact())
              .toList();
      scalings.add(Map.of("variable", variable, "weights", dense));
    }
    return Optional.of(scalings);
  }

  /** Whether a negative factor reaches negative values of the variable and keeps inequalities. */
  private static boolean suitsSigns(SparseVector weights, int variable, PolynomialSystem system) {
    return weights.get(variable).equals(Rational.ONE)
        && system.inequalities().stream()
            .flatMap(inequality -> inequality.terms().stream())
            .noneMatch(
                term ->
                    weights.dot(SparseVector.exponents(term.monomial())).numerator().testBit(0));
  }

  private static Stream<SparseVector> differences(Polynomial polynomial) {
    return polynomial.terms().stream()
        .skip(1)
        .map(
            term ->
                SparseVector.exponents(term.monomial())
                    .subtract(SparseVector.exponents(polynomial.leadingTerm().monomial())));
  }
}

package org.toricity.internal.algebra.toric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.lattice.HermiteForm;
import org.toricity.internal.algebra.lattice.SmithForm;
import org.toricity.internal.algebra.lattice.Unimodular;
import org.toricity.internal.algebra.linear.SparseVector;

/**
 * Parametrizes the solutions of {@code x^A = c}. With the Smith form {@code L A R = D}, the
 * substitution {@code x = y^R} leaves {@code y_i^(d_i) = (c^L)_i} for the first coordinates of y,
 * and the others free.
 */
final class Parametrization {
  /** In descending order, so that the later variables are solved for and the first stay free. */
  private final List<Integer> variables;

  private final Domain domain;
  private final Budget budget;
  private final List<LaurentBinomial> relations;
  private final SmithForm smith;
  private final List<Radical> roots = new ArrayList<>();

  /** The values of the coordinates of y that are not free. */
  private final List<MonomialCoordinate> bound = new ArrayList<>();

  Parametrization(
      List<LaurentBinomial> relations, Set<Integer> kept, Domain domain, Budget budget) {
    this.variables = kept.stream().sorted(Comparator.reverseOrder()).toList();
    this.domain = domain;
    this.budget = budget;
    this.relations = relations;
    List<SparseVector> rows =
        relations.stream()
            .map(
                r ->
                    r.exponents()
                        .rename(
                            i -> Collections.binarySearch(variables, i, Comparator.reverseOrder())))
            .toList();
    this.smith = SmithForm.of(rows, variables.size(), budget);
  }

  Coset coset() {
    List<Rational> values =
        smith.left().apply(LaurentBinomial.valuesOf(relations), LaurentBinomial.VALUES, budget);
    for (int i = 0; i < smith.rank(); i++) {
      bound.add(solve(Radical.of(smith.divisors().get(i).intValueExact(), values.get(i), domain)));
    }
    List<MonomialCoordinate> y = new ArrayList<>(bound);
    y.addAll(Collections.nCopies(variables.size() - smith.rank(), MonomialCoordinate.ONE));
    List<MonomialCoordinate> point = smith.right().apply(y, MonomialCoordinate::times, budget);
    Map<Integer, MonomialCoordinate> x = new TreeMap<>();
    for (int i = 0; i < point.size(); i++) {
      x.put(variables.get(i), point.get(i));
    }
    List<SparseVector> directions = directions();
    for (int parameter = 0; parameter < directions.size(); parameter++) {
      sweep(x, directions.get(parameter), parameter);
    }
    x.replaceAll((variable, coordinate) -> coordinate.reduced(roots));
    List<Integer> basis = directions.stream().map(direction -> direction.indexAt(0)).toList();
    return new Coset(
        simplestRelations(), basis, List.copyOf(roots), Collections.unmodifiableMap(x));
  }

  private MonomialCoordinate solve(Radical root) {
    Optional<Rational> value = root.rationalValue();
    if (value.isPresent()) {
      return new MonomialCoordinate(value.get(), SparseVector.ZERO, SparseVector.ZERO);
    }
    roots.add(root);
    return new MonomialCoordinate(
        Rational.ONE, SparseVector.unit(roots.size() - 1), SparseVector.ZERO);
  }

  /** Returns the Hermite basis of the integer kernel, whose pivots are independent variables. */
  private List<SparseVector> directions() {
    Unimodular columns = smith.right().transpose();
    return HermiteForm.of(
            IntStream.range(smith.rank(), variables.size())
                .mapToObj(i -> columns.row(i, budget).rename(variables::get))
                .toList(),
            budget)
        .basis();
  }

  /**
   * Moves a point along a direction, scaled so that a pivot of exponent 1 is the parameter itself.
   */
  private void sweep(
      Map<Integer, MonomialCoordinate> point, SparseVector direction, int parameter) {
    MonomialCoordinate step =
        new MonomialCoordinate(Rational.ONE, SparseVector.ZERO, SparseVector.unit(parameter));
    if (direction.valueAt(0).equals(Rational.ONE)) {
      step =
          step.times(
              BigInteger.ONE.negate(), Objects.requireNonNull(point.get(direction.indexAt(0))));
    }
    for (int i = 0; i < direction.size(); i++) {
      budget.check();
      int variable = direction.indexAt(i);
      MonomialCoordinate start = Objects.requireNonNull(point.get(variable));
      point.put(variable, start.times(direction.valueAt(i).numerator(), step));
    }
  }

  /** Where every root is rational, the saturated lattice describes the coset: x = y for x² = y². */
  private List<LaurentBinomial> simplestRelations() {
    if (!roots.isEmpty() || smith.divisors().stream().allMatch(BigInteger.ONE::equals)) {
      return relations;
    }
    Unimodular inverse = smith.right().inverse();
    List<LaurentBinomial> saturated = new ArrayList<>();
    for (int i = 0; i < smith.rank(); i++) {
      saturated.add(
          new LaurentBinomial(
                  inverse.row(i, budget).rename(variables::get), bound.get(i).constant())
              .oriented());
    }
    return saturated;
  }
}

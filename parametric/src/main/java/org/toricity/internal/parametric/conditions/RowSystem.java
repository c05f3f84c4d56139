package org.toricity.internal.parametric.conditions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.lattice.HermiteForm;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.parametric.Overlaps;

/** A system of {@link ParametricRow}s, whose solutions have no zero unknown. */
record RowSystem(
    List<ParametricRow> equations,
    List<ParametricRow> denominators,
    List<ParametricRow> inequalities) {
  static RowSystem of(PolynomialSystem system, int unknowns) {
    Function<List<Polynomial>, List<ParametricRow>> split =
        list -> list.stream().map(polynomial -> ParametricRow.of(polynomial, unknowns)).toList();
    return new RowSystem(
        split.apply(system.equations()),
        split.apply(system.denominators()),
        split.apply(system.inequalities()));
  }

  List<ParametricRow> rows() {
    return Stream.of(equations, denominators, inequalities).flatMap(List::stream).toList();
  }

  BitSet unknowns() {
    BitSet unknowns = new BitSet();
    rows().forEach(row -> unknowns.or(row.unknowns()));
    return unknowns;
  }

  BitSet parameters() {
    BitSet parameters = new BitSet();
    rows()
        .forEach(
            row ->
                row.terms()
                    .values()
                    .forEach(coefficient -> parameters.or(coefficient.variables())));
    return parameters;
  }

  RowSystem map(UnaryOperator<ParametricRow> map) {
    return lists(rows -> rows.stream().map(map).toList());
  }

  /**
   * Returns systems with disjoint unknowns whose product this is. A product of cosets is a coset,
   * and only such a product.
   */
  List<RowSystem> factors() {
    List<RowSystem> factors = new ArrayList<>();
    for (BitSet part :
        Overlaps.merge(
            rows().stream().map(ParametricRow::unknowns).filter(set -> !set.isEmpty()).toList())) {
      factors.add(
          lists(rows -> rows.stream().filter(row -> row.unknowns().intersects(part)).toList()));
    }
    factors.add(lists(rows -> rows.stream().filter(row -> row.unknowns().isEmpty()).toList()));
    return factors;
  }

  /**
   * Drops the denominators that remove no solution. Such a one is never zero; or it is not
   * identically zero in the unknowns that no equation has, so that each solution is a limit of ones
   * where it is not.
   */
  RowSystem withoutHarmlessDenominators(Domain domain) {
    BitSet constrained = new RowSystem(equations, List.of(), List.of()).unknowns();
    return new RowSystem(
        equations,
        denominators.stream().filter(row -> !isHarmless(row, constrained, domain)).toList(),
        inequalities);
  }

  private static boolean isHarmless(ParametricRow denominator, BitSet constrained, Domain domain) {
    Map<SparseVector, List<Polynomial>> byFreePart = new HashMap<>();
    denominator
        .terms()
        .forEach(
            (monomial, coefficient) ->
                byFreePart
                    .computeIfAbsent(
                        SparseVector.exponents(monomial).restrict(i -> !constrained.get(i)),
                        key -> new ArrayList<>())
                    .add(coefficient));
    return byFreePart.values().stream()
            .anyMatch(group -> group.size() == 1 && Positivity.sign(group.get(0)) != 0)
        || (domain == Domain.POSITIVE && Positivity.sign(denominator.expand()) != 0);
  }

  /**
   * Sets to 1 an unknown of weight 1 in a grading of all rows, as long as there is one. The
   * solutions are the product of that slice and the torus of the grading. Over the positive numbers
   * any weight will do.
   */
  RowSystem dehomogenized(Domain domain, Budget budget) {
    List<SparseVector> differences = new ArrayList<>();
    for (ParametricRow row : rows()) {
      row.terms()
          .keySet()
          .forEach(
              m ->
                  differences.add(
                      SparseVector.exponents(m)
                          .subtract(SparseVector.exponents(row.terms().firstKey()))));
    }
    // An inequality must have weight zero, for a negative scale could turn it round.
    inequalities.forEach(
        row -> row.terms().keySet().forEach(m -> differences.add(SparseVector.exponents(m))));
    BitSet unknowns = unknowns();
    for (SparseVector weights : HermiteForm.integerKernel(differences, unknowns.length(), budget)) {
      for (int x : weights.restrict(unknowns::get).support().stream().toArray()) {
        if (domain == Domain.POSITIVE || weights.get(x).abs().equals(Rational.ONE)) {
          return map(row -> row.map(m -> m.divide(Monomial.of(x, m.degree(x))), row::coefficient))
              .dehomogenized(domain, budget);
        }
      }
    }
    return this;
  }

  private RowSystem lists(UnaryOperator<List<ParametricRow>> change) {
    return new RowSystem(
        change.apply(equations), change.apply(denominators), change.apply(inequalities));
  }
}

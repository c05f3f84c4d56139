package org.toricity.internal.flow.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.MaximalSupport;
import org.toricity.internal.algebra.linear.RowEchelon;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.certificate.flux.Combination;
import org.toricity.internal.certificate.flux.FluxMultiple;
import org.toricity.internal.certificate.flux.SignAnalysis;

/**
 * Combinations of the rows in which fluxes cancel. Bounds cannot see that between one row and
 * another.
 */
final class RowSums {
  private static final int DEPTH = 3;

  private RowSums() {}

  /** Returns the rows, and short combinations of them, on the points with some zeros. */
  static List<Combination> of(FluxSystem system, SignAnalysis signs, Budget budget) {
    List<RowSum> rows = rows(system, signs);
    Map<SparseVector, RowSum> found = new LinkedHashMap<>();
    rows.forEach(row -> found.putIfAbsent(row.direction(), row));

    Semiflows.of(rows, budget).stream()
        .filter(sum -> !sum.terms().isZero())
        .forEach(sum -> found.putIfAbsent(sum.direction(), sum));
    List<RowSum> latest = rows;
    for (int depth = 0; depth < DEPTH; depth++) {
      budget.check();
      latest =
          latest.stream()
              .flatMap(sum -> rows.stream().flatMap(row -> shortSums(sum, row)))
              .sorted(Comparator.comparingInt(sum -> sum.terms().size()))
              .filter(sum -> found.putIfAbsent(sum.direction(), sum) == null)
              .limit(rows.size())
              .toList();
    }
    List<SparseVector> matrix = rows.stream().map(RowSum::terms).toList();
    List<SparseVector> weights = rows.stream().map(RowSum::weights).toList();
    int longest = matrix.stream().mapToInt(SparseVector::size).max().orElse(0);
    RowEchelon echelon = RowEchelon.sparse(matrix, budget);
    for (SparseVector reduced : echelon.reducedRows().values()) {
      RowSum sum =
          new RowSum(Matrices.combine(echelon.express(reduced).orElseThrow(), weights), reduced);
      if (reduced.size() <= longest) {
        found.putIfAbsent(sum.direction(), sum);
      }
    }
    // With column 0 for the inflows, this sets them equal to a sum of outflows, and so bounds them
    // all.
    SparseVector total =
        MaximalSupport.of(
                matrix.stream().map(row -> row.restrict(column -> column > 0)).toList(),
                Matrices.width(matrix),
                budget)
            .combination();
    RowSum balance = new RowSum(Matrices.combine(total, weights), Matrices.combine(total, matrix));
    if (!balance.terms().isZero()) {
      found.putIfAbsent(balance.direction(), balance);
    }
    return found.values().stream().map(sum -> new Combination(sum.weights().toMap())).toList();
  }

  private static List<RowSum> rows(FluxSystem system, SignAnalysis signs) {
    Map<List<Integer>, Integer> classes = new HashMap<>(Map.of(List.of(), 0));
    List<RowSum> rows = new ArrayList<>();
    for (int i = 0; i < system.balances().size(); i++) {
      Map<Integer, Rational> terms = new HashMap<>();
      system
          .balances()
          .get(i)
          .coefficients()
          .forEach(
              (column, entry) -> {
                FluxMultiple flux = FluxMultiple.of(system, column);
                if (signs.flux(column) != SignAnalysis.ZERO) {
                  terms.merge(
                      classes.computeIfAbsent(flux.nodes(), nodes -> classes.size()),
                      entry.multiply(flux.factor()),
                      Rational::add);
                }
              });
      rows.add(new RowSum(SparseVector.unit(i), SparseVector.of(terms)));
    }
    rows.removeIf(row -> row.terms().isZero());
    return rows;
  }

  /** Returns the combinations in which two fluxes cancel, or which are no longer than a summand. */
  private static Stream<RowSum> shortSums(RowSum a, RowSum b) {
    int size = a.terms().size() + b.terms().size();
    return a.terms().support().stream()
        .filter(column -> !b.terms().get(column).isZero())
        .mapToObj(column -> a.without(column, b))
        .filter(
            sum ->
                !sum.terms().isZero()
                    && sum.terms().size()
                        <= Math.max(size - 4, Math.max(a.terms().size(), b.terms().size())));
  }
}

package org.toricity.internal.parametric.conditions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;

/** Gauss-Jordan elimination over the parameters, with pivots that cannot be zero. */
final class ParametricRowReduction {
  private static final int MAX_WORK = 20_000;

  private record Pivot(int row, Monomial monomial, long fill) {}

  private final List<ParametricRow> original;
  private final List<ParametricRow> rows;
  private final BitSet used = new BitSet();
  private final Units units;
  private final Budget budget;

  ParametricRowReduction(List<ParametricRow> equations, Units units, Budget budget) {
    this.original = List.copyOf(equations);
    this.rows = new ArrayList<>(equations);
    this.units = units;
    this.budget = budget;
  }

  /** Reduces until a combination of the equations passes a test, or it would grow too large. */
  Optional<ParametricRow> find(Predicate<ParametricRow> wanted) {
    for (Optional<Pivot> pivot = nextPivot(); pivot.isPresent(); pivot = nextPivot()) {
      used.set(pivot.get().row());
      ParametricRow source = rows.get(pivot.get().row());
      Monomial monomial = pivot.get().monomial();
      for (int i = 0; i < rows.size(); i++) {
        budget.check();
        if (i == pivot.get().row() || rows.get(i).coefficient(monomial).isZero()) {
          continue;
        }
        if ((long) source.weight() * rows.get(i).weight() > MAX_WORK) {
          return Optional.empty();
        }
        rows.set(i, units.cancelCoefficients(rows.get(i).without(monomial, source)));
        ParametricRow combination = units.cancel(rows.get(i));
        if (wanted.test(combination)) {
          return Optional.of(combination);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the equations without those that have turned out to follow from the pivot rows. */
  List<ParametricRow> independent() {
    return IntStream.range(0, rows.size())
        .filter(i -> used.get(i) || rows.get(i).size() > 0)
        .mapToObj(original::get)
        .toList();
  }

  private Optional<Pivot> nextPivot() {
    Map<Monomial, Integer> counts = new HashMap<>();
    rows.forEach(
        row -> row.terms().keySet().forEach(monomial -> counts.merge(monomial, 1, Integer::sum)));
    List<Pivot> pivots = new ArrayList<>();
    for (int i = used.nextClearBit(0); i < rows.size(); i = used.nextClearBit(i + 1)) {
      for (var term : rows.get(i).terms().entrySet()) {
        if (units.contains(term.getValue())) {
          pivots.add(
              new Pivot(
                  i,
                  term.getKey(),
                  (counts.getOrDefault(term.getKey(), 1) - 1L) * rows.get(i).weight()));
        }
      }
    }
    return pivots.stream().min(Comparator.comparingLong(Pivot::fill));
  }
}

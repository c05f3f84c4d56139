package org.toricity.internal.witness.elimination;

import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.polynomial.Shortening;

/** Subtracts from equations the multiples of others by a term, where that removes terms. */
final class ChartShortening {
  private static final int MAX_TERMS = 200;

  private ChartShortening() {}

  /** Returns the chart in which no such subtraction is left. */
  static Chart of(Chart start, Budget budget) {
    Chart chart = start;
    for (Optional<Chart> next = once(chart, budget); next.isPresent(); next = once(chart, budget)) {
      chart = next.get();
    }
    return chart;
  }

  private static Optional<Chart> once(Chart chart, Budget budget) {
    for (Polynomial equation : chart.core()) {
      for (Polynomial other : chart.core()) {
        if (!other.isZero() && !other.equals(equation) && equation.size() <= MAX_TERMS) {
          budget.check();
          Optional<Polynomial> factor =
              Shortening.best(equation, other, down -> down.degree() == 0)
                  .map(way -> Polynomial.of(List.of(way.up())).negate());
          if (factor.isPresent()) {
            Polynomial rest = equation.subtract(other.multiply(factor.get()));
            return Optional.of(
                chart.replacing(
                    equation, List.of(rest), new ChartStep.Multiple(factor::get, other)));
          }
        }
      }
    }
    return Optional.empty();
  }
}

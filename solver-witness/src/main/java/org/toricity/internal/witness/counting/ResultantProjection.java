package org.toricity.internal.witness.counting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.real.IntPolynomial;
import org.toricity.internal.algebra.real.ModularResultant;
import org.toricity.internal.witness.elimination.Chart;
import org.toricity.internal.witness.elimination.ChartPivot;
import org.toricity.internal.witness.elimination.TriangularCover;

/** Makes a core in two variables triangular by a resultant, which may add points but loses none. */
final class ResultantProjection {
  private static final double MOST_OPERATIONS = 4e9;

  private ResultantProjection() {}

  /** Returns the pivots of a chart followed by two for its core, unless the resultant is zero. */
  static Optional<List<ChartPivot>> of(Chart chart, Budget budget) {
    List<Polynomial> curves =
        chart.core().stream()
            .filter(equation -> equation.variables().cardinality() == 2)
            .sorted(Comparator.comparingInt(Polynomial::size))
            .toList();
    Polynomial f = curves.get(0);
    Polynomial g = curves.get(1);
    int first = f.variables().nextSetBit(0);
    int second = f.variables().length() - 1;
    boolean firstGoes =
        new ModularResultant(f, g, first, budget).cost()
            < new ModularResultant(f, g, second, budget).cost();
    int y = firstGoes ? first : second;
    int x = firstGoes ? second : first;
    ModularResultant resultant = new ModularResultant(f, g, y, budget);
    if (resultant.gridSize() > TriangularCover.MAX_DENSE_DEGREE
        || resultant.cost() > MOST_OPERATIONS) {
      return Optional.empty();
    }
    IntPolynomial projected = IntPolynomial.of(resultant.compute());
    if (projected.degree() < 1) {
      return Optional.empty();
    }
    List<ChartPivot> pivots = new ArrayList<>(chart.pivots());
    pivots.add(new ChartPivot(y, g.degree(y) < f.degree(y) ? g : f, chart.core()));
    pivots.add(new ChartPivot(x, projected.squareFree(budget).toPolynomial(x), List.of()));
    return Optional.of(pivots);
  }
}

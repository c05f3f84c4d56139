package org.toricity.internal.witness.counting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.Shape;
import org.toricity.api.Term;
import org.toricity.internal.algebra.interval.Box;
import org.toricity.internal.witness.elimination.Chart;
import org.toricity.internal.witness.elimination.ChartPivot;
import org.toricity.internal.witness.elimination.Stratum;
import org.toricity.internal.witness.elimination.TermSigns;
import org.toricity.internal.witness.elimination.TriangularCover;

/**
 * Counts the points of V on a stratum, up to scaling, by solving each chart of a triangular cover.
 *
 * <p>The count is an upper bound. So it shows that there is no point; or, beside a point that is
 * known to exist, that there is no other, and a single orbit is a coset.
 */
public final class PointCount {
  private static final int LEAST_BITS = 192;

  private final Stratum stratum;
  private final Domain domain;
  private final TriangularCover cover;
  private final boolean thorough;
  private final int bits;
  private final Budget budget;
  private final List<Box> candidates = new ArrayList<>();
  private boolean exhaustive = true;

  /**
   * A chart of the cover.
   *
   * @param chart the chart
   * @param points boxes for those of its points that could be computed
   * @param exhaustive whether it has no others
   * @param samples boxes for a few of its points, if it has too many to count
   */
  public record Part(Chart chart, List<Box> points, boolean exhaustive, List<Box> samples) {}

  /**
   * Prepares to count.
   *
   * @param start a chart of the whole stratum
   * @param closed whether the zero variables of the stratum vanish over the complex numbers. If
   *     not, V may reach the stratum by limits from outside it, and the denominators rule nothing
   *     out.
   * @param thorough whether to factor completely, use more bits and sample the charts that have
   *     free variables, which few systems need
   */
  public PointCount(
      Stratum stratum,
      Chart start,
      Domain domain,
      boolean closed,
      boolean thorough,
      Budget budget) {
    this.stratum = stratum;
    this.domain = domain;
    this.budget = budget;
    this.thorough = thorough;
    this.bits = LEAST_BITS + (thorough ? 6 * height(start) : 0);
    Scaling scaling = Scaling.of(stratum, domain, budget);
    List<Polynomial> units = new ArrayList<>();
    for (Polynomial denominator : stratum.system().denominators()) {
      if ((closed || TermSigns.isDefinite(denominator, domain))
          && !denominator.isZero()
          && scaling.preserves(denominator)) {
        units.add(denominator);
      }
    }
    Chart slice = start.restrictedTo(scaling.slice()).assumingNonZero(units);
    this.cover = new TriangularCover(slice, domain, thorough, budget);
  }

  /** Goes on until a pause is due, or nothing is left that needs at most so many terms. */
  public void advance(int maxTerms, Budget pause, Consumer<Part> parts) {
    cover.allow(maxTerms);
    for (var leaf = cover.next(pause); leaf.isPresent(); leaf = cover.next(pause)) {
      Chart chart = leaf.get().chart();
      Candidates found = solve(leaf.get());
      if (leaf.get().kind() == TriangularCover.Kind.PLANAR && !found.exhaustive()) {
        cover.insistOn(chart);
      } else if (leaf.get().kind() != TriangularCover.Kind.POSTPONED) {
        exhaustive &= found.exhaustive();
        candidates.addAll(found.boxes());
      }
      List<Box> samples = found.exhaustive() ? List.of() : sample(leaf.get());
      parts.accept(new Part(chart, found.boxes(), found.exhaustive(), samples));
    }
  }

  /** Returns whether all charts are solved. */
  public boolean isDone() {
    return cover.isDone();
  }

  /** Returns whether the charts so far leave a chance to bound the number of points. */
  public boolean isExhaustive() {
    return exhaustive;
  }

  /**
   * Returns what the stratum is, if the count tells, given whether it has a point that is no pole.
   */
  public Optional<Shape> shape(boolean inhabited) {
    if (!isDone() || !exhaustive) {
      return Optional.empty();
    }
    if (candidates.isEmpty()) {
      return Optional.of(Shape.EMPTY);
    }
    return inhabited ? Orbits.shape(candidates, stratum.system()) : Optional.empty();
  }

  private Candidates solve(TriangularCover.Leaf leaf) {
    Chart chart = leaf.chart();
    Optional<List<ChartPivot>> pivots =
        switch (leaf.kind()) {
          case TRIANGULAR -> Optional.of(chart.pivots());
          case PLANAR ->
              domain == Domain.COMPLEX ? Optional.empty() : ResultantProjection.of(chart, budget);
          case POSTPONED -> Optional.empty();
        };
    return pivots
        .map(triangular -> Candidates.of(triangular, stratum, domain, bits, budget))
        .orElse(new Candidates(List.of(), false));
  }

  private List<Box> sample(TriangularCover.Leaf leaf) {
    return thorough && leaf.kind() == TriangularCover.Kind.TRIANGULAR
        ? Sections.of(leaf.chart().pivots(), stratum, domain, bits, budget)
        : List.of();
  }

  /** The length of the longest coefficient, which is about how close points can be made to be. */
  private static int height(Chart chart) {
    int height = 0;
    for (Polynomial equation : chart.core()) {
      for (Term term : equation.terms()) {
        height = Math.max(height, term.coefficient().numerator().bitLength());
      }
    }
    return Math.min(height, 2000);
  }
}

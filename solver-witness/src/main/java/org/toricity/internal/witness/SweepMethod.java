package org.toricity.internal.witness;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.interval.Box;
import org.toricity.internal.algebra.work.Reporter;
import org.toricity.internal.witness.branchandprune.Sweep;
import org.toricity.internal.witness.counting.Orbits;
import org.toricity.internal.witness.elimination.Stratum;
import org.toricity.internal.witness.sampling.PointSearch;

/** Drives the sweep of the positive orthant, which starts anew when the first point is found. */
final class SweepMethod {
  private final Stratum stratum;
  private final PointSearch search;
  private final Reporter reporter;
  private final Budget budget;
  private @Nullable Sweep sweep;
  private Optional<Box> point = Optional.empty();
  private Sweep.State state = Sweep.State.RUNNING;

  SweepMethod(Stratum stratum, PointSearch search, Reporter reporter, Budget budget) {
    this.stratum = stratum;
    this.search = search;
    this.reporter = reporter;
    this.budget = budget;
  }

  /** Returns whether more effort may still tell the shape of the stratum. */
  boolean mayHelp() {
    return reporter.domain() == Domain.POSITIVE
        && reporter.lacksShape()
        && (state == Sweep.State.RUNNING || hasFirstPoint());
  }

  /** Goes on until a pause is due, and returns the shape if it is then known. */
  Optional<Shape> advance(Budget pause) {
    if (sweep == null || hasFirstPoint()) {
      point = search.point();
      sweep = new Sweep(stratum, search.chart().core(), point, budget);
    }
    state = sweep.advance(pause, this::examine);
    if (state != Sweep.State.SWEPT) {
      return Optional.empty();
    }
    return point.isEmpty()
        ? Optional.of(Shape.EMPTY)
        : Orbits.shape(List.of(point.get()), stratum.system());
  }

  private void examine(Box suspect) {
    search.startFrom(suspect);
    search.offer(suspect.withPrecision(PointSearch.PRECISE_BITS), search.chart());
  }

  private boolean hasFirstPoint() {
    return point.isEmpty() && search.point().isPresent();
  }
}

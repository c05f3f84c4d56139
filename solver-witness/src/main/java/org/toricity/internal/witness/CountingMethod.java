package org.toricity.internal.witness;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.work.Reporter;
import org.toricity.internal.witness.counting.PointCount;
import org.toricity.internal.witness.elimination.Stratum;
import org.toricity.internal.witness.sampling.PointSearch;

/**
 * Drives the exact solving of a stratum. Its charts also reach points that Newton's method misses.
 */
final class CountingMethod {
  private static final int FIRST_TERMS = 150;
  private static final int MOST_TERMS = 20_000;
  private static final int TRIES_PER_CHART = 6;

  private final Stratum stratum;
  private final PointSearch search;
  private final Reporter reporter;
  private final Budget budget;
  private @Nullable PointCount quick;
  private @Nullable PointCount thorough;
  private boolean exhausted;
  private Optional<Shape> shape = Optional.empty();

  CountingMethod(Stratum stratum, PointSearch search, Reporter reporter, Budget budget) {
    this.stratum = stratum;
    this.search = search;
    this.reporter = reporter;
    this.budget = budget;
  }

  /** Returns whether more effort may still tell the shape of the stratum. */
  boolean mayHelp() {
    return !exhausted && reporter.lacksShape();
  }

  /** Goes on until a pause is due, and returns the shape if it is then known. */
  Optional<Shape> advance(int effort, Budget pause) {
    int maxTerms = Math.min(FIRST_TERMS << Math.min(effort, 16), MOST_TERMS);
    if (quick == null) {
      quick = count(false);
    }
    if (thorough == null) {
      advance(quick, maxTerms, pause);
      boolean failed = quick.isDone() || !quick.isExhaustive() || isStuck(maxTerms, pause);
      if (!failed || shape.isPresent() || !reporter.lacksShape()) {
        return shape;
      }
      thorough = count(true);
    }
    advance(thorough, maxTerms, pause);
    exhausted = thorough.isDone() || (maxTerms == MOST_TERMS && !pause.expired());
    return shape;
  }

  /** A count that stops before its pause has met polynomials that are too large. */
  private static boolean isStuck(int maxTerms, Budget pause) {
    return maxTerms >= MOST_TERMS / 10 && !pause.expired();
  }

  private void advance(PointCount count, int maxTerms, Budget pause) {
    count.advance(maxTerms, pause, part -> explore(part, pause));
    boolean inhabited =
        search.point().isPresent()
            || (stratum.system().denominators().isEmpty()
                && reporter.known().hasFullPoint(reporter.domain()));
    shape = count.shape(inhabited);
  }

  private void explore(PointCount.Part part, Budget pause) {
    part.points().forEach(point -> search.offer(point, part.chart()));
    part.samples().forEach(point -> search.offer(point, part.chart()));
    if (!part.exhaustive()) {
      search.draw(part.chart(), TRIES_PER_CHART);
    }
    if (search.isOver()) {
      pause.cancel();
    }
  }

  private PointCount count(boolean thoroughly) {
    boolean closed = reporter.known().vanishing(Domain.COMPLEX).equals(stratum.zeros());
    return new PointCount(stratum, search.chart(), reporter.domain(), closed, thoroughly, budget);
  }
}

package org.toricity.internal.witness;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Query;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.interval.Box;
import org.toricity.internal.algebra.work.Reporter;
import org.toricity.internal.prover.Prover;
import org.toricity.internal.witness.elimination.Stratum;
import org.toricity.internal.witness.krawczyk.Witness;
import org.toricity.internal.witness.sampling.BoundaryPointSearch;
import org.toricity.internal.witness.sampling.PointSearch;

/**
 * The work on the stratum at which just the known vanishing variables are zero. It runs in rounds,
 * each with twice the effort of the last, so that no method holds up one that would succeed.
 */
final class StratumStrategy {
  private static final long SEED = 20_191_009;
  private static final int BATCH = 4;

  private static final Duration FIRST_SLICE = Duration.ofMillis(20);

  /** After so many rounds, more random starts alone are not worth the time. */
  private static final int HOPEFUL_ROUNDS = 8;

  private final Reporter reporter;
  private final Domain domain;
  private final Budget budget;
  private final Stratum stratum;
  private final PointSearch search;
  private final CountingMethod counting;
  private final SweepMethod sweeping;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private @Nullable BoundaryPointSearch sparse;
  private boolean provable = true;
  private boolean provedWithPoint;
  private Duration proving = Duration.ZERO;
  private Duration counted = Duration.ZERO;

  StratumStrategy(Reporter reporter, Budget budget) {
    this.reporter = reporter;
    this.domain = reporter.domain();
    this.budget = budget;
    this.stratum = Stratum.of(reporter.known().system(), reporter.support());
    this.search =
        new PointSearch(
            stratum, starts(), PointSearch.Goal.REFUTATION, random.split(), budget, reporter);
    this.counting = new CountingMethod(stratum, search, reporter, budget);
    this.sweeping = new SweepMethod(stratum, search, reporter, budget);
  }

  /**
   * Returns true if more variables turned out to vanish, so that another stratum is in question.
   */
  boolean run() {
    startFromKnownPoints();
    for (int effort = 0; !reporter.isDecided() && !moreVanish(); effort++) {
      if (effort < HOPEFUL_ROUNDS) {
        searchStratum(effort);
        seekOpenVariables(effort);
      } else if (!provable && !counting.mayHelp() && !sweeping.mayHelp()) {
        break;
      }
      prove(effort);
      if (effort > 0 && !moreVanish() && sweeping.mayHelp()) {
        report(sweeping.advance(slice(effort, counted)), "interval branch and prune", effort);
      }
      if (effort > 0 && !moreVanish() && counting.mayHelp()) {
        long start = System.nanoTime();
        report(counting.advance(effort, slice(effort)), "triangular decomposition", effort);
        counted = Duration.ofNanos(System.nanoTime() - start);
      }
    }
    return moreVanish();
  }

  private boolean moreVanish() {
    return !reporter.support().equals(stratum.support());
  }

  private void prove(int effort) {
    if (provable && !reporter.isDecided()) {
      Query query = new Query(domain, reporter.known());
      long start = System.nanoTime();
      provedWithPoint = reporter.known().hasFullPoint(domain);
      provable = Prover.settle(query, effort, budget, zeros -> sparse().find(zeros), reporter);
      proving = Duration.ofNanos(System.nanoTime() - start);
    }
  }

  /** Reports a shape that has no certificate, unless a new point lets the prover give one. */
  private void report(Optional<Shape> shape, String method, int effort) {
    if (shape.isEmpty()) {
      return;
    }
    provable = true;
    try {
      if (!provedWithPoint && reporter.known().hasFullPoint(domain)) {
        prove(Math.min(effort, 1));
      }
    } finally {
      if (!moreVanish() && reporter.lacksShape()) {
        reporter.accept(
            new Finding.Stratum(domain, stratum.zeros(), shape.get(), Evidence.proved(method)));
      }
    }
  }

  private void startFromKnownPoints() {
    for (Finding finding : reporter.known().findings()) {
      if (finding instanceof Finding.Kept kept
          && !kept.point().isEmpty()
          && kept.variables().equals(stratum.nonZeros())
          && reporter.lacksShape()) {
        List<Ball> discs = new ArrayList<>();
        for (Enclosure coordinate : kept.point()) {
          discs.add(Ball.of(coordinate.lower(), Witness.QUICK_BITS));
        }
        search.startFrom(new Box(discs, Witness.QUICK_BITS));
      }
    }
  }

  private void searchStratum(int effort) {
    if (!reporter.lacksShape()) {
      return;
    }
    if (effort > 0) {
      search.sharpen(effort);
    }
    Budget slice = slice(effort, counted);
    int batches = 1 << Math.min(2 * effort, 10);
    do {
      // Simplified equations cost more to set up, but less for each start, and succeed more often.
      search.drawGiven(effort == 0 ? BATCH : 1);
      search.drawDerived(BATCH);
    } while (--batches > 0 && !slice.expired());
  }

  private void seekOpenVariables(int effort) {
    Budget slice = slice(effort);
    for (int misses = 0; misses < 4 << effort && !slice.expired(); ) {
      List<Integer> open = List.copyOf(reporter.known().open(domain));
      if (open.isEmpty()) {
        return;
      }
      Optional<Finding.Kept> kept = sparse().seek(open.get(random.nextInt(open.size())));
      if (kept.isPresent()) {
        reporter.accept(kept.get());
        slice = slice(effort);
      } else {
        misses++;
      }
    }
  }

  private BoundaryPointSearch sparse() {
    if (sparse == null) {
      sparse = new BoundaryPointSearch(stratum, starts(), random.split(), budget);
    }
    return sparse;
  }

  /** The prover counts steps, not time; each other method gets as long as it last took. */
  private Budget slice(int effort) {
    return slice(effort, Duration.ZERO);
  }

  /** Counting overruns its slices, as it cannot pause in a resultant; others are made up for it. */
  private Budget slice(int effort, Duration extra) {
    return budget.slice(
        FIRST_SLICE.multipliedBy(1L << Math.min(effort, 30)).plus(proving).plus(extra));
  }

  /** Returns the domains to start from: the one asked about, and smaller ones that may help. */
  private List<Domain> starts() {
    Knowledge known = reporter.known();
    return Stream.of(Domain.POSITIVE, Domain.REAL, Domain.COMPLEX)
        .filter(
            smaller ->
                smaller == domain
                    || (domain.contains(smaller)
                        && known.stratum(smaller).isEmpty()
                        && known.vanishing(smaller).equals(known.vanishing(domain))))
        .toList();
  }
}

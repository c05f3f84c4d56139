package org.toricity.internal.witness;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Query;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.interval.Box;
import org.toricity.internal.prover.Prover;
import org.toricity.internal.witness.chart.Face;
import org.toricity.internal.witness.point.Witness;
import org.toricity.internal.witness.search.Hunt;
import org.toricity.internal.witness.search.SparseHunt;

/**
 * The work on the face at which just the known vanishing variables are zero. It runs in rounds,
 * each with twice the effort of the last, so that no method holds up one that would succeed.
 */
final class Investigation {
  private static final long SEED = 20_191_009;
  private static final int BATCH = 4;

  private static final Duration FIRST_SLICE = Duration.ofMillis(20);

  /** After so many rounds, more random starts alone are not worth the time. */
  private static final int HOPEFUL_ROUNDS = 8;

  private final Ledger ledger;
  private final Domain domain;
  private final Budget budget;
  private final Face face;
  private final Hunt hunt;
  private final Counting counting;
  private final Sweeping sweeping;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private @Nullable SparseHunt sparse;
  private boolean provable = true;
  private boolean provedWithPoint;
  private Duration proving = Duration.ZERO;
  private Duration counted = Duration.ZERO;

  Investigation(Ledger ledger, Budget budget) {
    this.ledger = ledger;
    this.domain = ledger.domain();
    this.budget = budget;
    this.face = Face.of(ledger.known().system(), ledger.support());
    this.hunt =
        new Hunt(face, ledger.starts(), Hunt.Goal.REFUTATION, random.split(), budget, ledger);
    this.counting = new Counting(face, hunt, ledger, budget);
    this.sweeping = new Sweeping(face, hunt, ledger, budget);
  }

  /** Returns true if more variables turned out to vanish, so that another face is in question. */
  boolean run() {
    startFromKnownPoints();
    for (int effort = 0; !ledger.isDecided() && !moreVanish(); effort++) {
      if (effort < HOPEFUL_ROUNDS) {
        huntOnFace(effort);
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
    return !ledger.support().equals(face.support());
  }

  private void prove(int effort) {
    if (provable && !ledger.isDecided()) {
      Query query = new Query(domain, ledger.known());
      long start = System.nanoTime();
      provedWithPoint = ledger.known().hasFullPoint(domain);
      provable = Prover.settle(query, effort, budget, zeros -> sparse().find(zeros), ledger);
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
      if (!provedWithPoint && ledger.known().hasFullPoint(domain)) {
        prove(Math.min(effort, 1));
      }
    } finally {
      if (!moreVanish() && ledger.lacksShape()) {
        ledger.accept(
            new Finding.Stratum(domain, face.zeros(), shape.get(), Evidence.proved(method)));
      }
    }
  }

  private void startFromKnownPoints() {
    for (Finding finding : ledger.known().findings()) {
      if (finding instanceof Finding.Kept kept
          && !kept.point().isEmpty()
          && kept.variables().equals(face.nonZeros())
          && ledger.lacksShape()) {
        List<Ball> discs = new ArrayList<>();
        for (Enclosure coordinate : kept.point()) {
          discs.add(Ball.of(coordinate.lower(), Witness.QUICK_BITS));
        }
        hunt.startFrom(new Box(discs, Witness.QUICK_BITS));
      }
    }
  }

  private void huntOnFace(int effort) {
    if (!ledger.lacksShape()) {
      return;
    }
    if (effort > 0) {
      hunt.sharpen(effort);
    }
    Budget slice = slice(effort, counted);
    int batches = 1 << Math.min(2 * effort, 10);
    do {
      hunt.drawGiven(BATCH);
      hunt.drawDerived(BATCH);
    } while (--batches > 0 && !slice.expired());
  }

  private void seekOpenVariables(int effort) {
    Budget slice = slice(effort);
    for (int misses = 0; misses < 4 << effort && !slice.expired(); ) {
      List<Integer> open = List.copyOf(ledger.known().open(domain));
      if (open.isEmpty()) {
        return;
      }
      Optional<Finding.Kept> kept = sparse().seek(open.get(random.nextInt(open.size())));
      if (kept.isPresent()) {
        ledger.accept(kept.get());
        slice = slice(effort);
      } else {
        misses++;
      }
    }
  }

  private SparseHunt sparse() {
    if (sparse == null) {
      sparse = new SparseHunt(face, ledger.starts(), random.split(), budget);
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
}

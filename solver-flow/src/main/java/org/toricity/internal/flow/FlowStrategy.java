package org.toricity.internal.flow;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.FluxSystem;
import org.toricity.internal.algebra.work.Reporter;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.Subject;
import org.toricity.internal.certificate.flux.Lift;
import org.toricity.internal.certificate.json.WorkLimits;

/**
 * The work on one query, in rounds of growing effort. A system with polynomials has other solvers,
 * so it is left to them after one round of search, unless a sweep may show a positive point to be
 * the only one.
 */
final class FlowStrategy {
  private static final int LAST_ROUND = 12;
  private static final int COMPLEX_ROUNDS = 3;
  private static final int FIRST_TRIES = 2;
  private static final Duration FIRST_SWEEP = Duration.ofMillis(100);

  private final FluxSystem system;
  private final Reporter reporter;
  private final Budget budget;
  private final StateSearch search;
  private final Sweeps sweeps;

  FlowStrategy(Reporter reporter, Budget budget) {
    this.system = Subject.fluxesOf(reporter.known());
    this.reporter = reporter;
    this.budget = budget;
    this.search = new StateSearch(system, reporter, budget);
    this.sweeps = new Sweeps(system, reporter, search, budget);
  }

  void run() {
    // Over the complex numbers only points can be found here, and rounded polynomials are there to
    // fall back on.
    boolean alone =
        !reporter.known().hasPolynomials()
            && !(reporter.domain() == Domain.COMPLEX && system.isViewRounded());
    Duration others = Duration.ZERO;
    if (reporter.lacksShape()) {
      search.adoptKnownPoints();
    }
    for (int round = 0; round <= LAST_ROUND && !reporter.isDecided(); round++) {
      long start = System.nanoTime();
      int tries = alone ? FIRST_TRIES << round : FIRST_TRIES;
      repeat(tries, search::inStratum, reporter::lacksShape);
      repeat(tries, search::onBoundary, () -> !reporter.known().open(reporter.domain()).isEmpty());
      if (reporter.domain() != Domain.POSITIVE) {
        repeat(tries / FIRST_TRIES, search::byInvasion, () -> true);
      }
      if (!alone && !(reporter.domain() == Domain.POSITIVE && sweeps.mayShowUniqueness())) {
        liftOverComplex();
        return;
      }
      if (alone
          && reporter.domain() == Domain.POSITIVE
          && !reporter.isDecided()
          && reporter.lacksShape()) {
        powerLaws();
      }
      if (reporter.domain() != Domain.COMPLEX && !reporter.isDecided()) {
        // The other methods count steps. A sweep gets twice as long as they took, and more.
        sweeps.advance(
            FIRST_SWEEP
                .multipliedBy(1L << round)
                .plus(others.plusNanos(System.nanoTime() - start).multipliedBy(2)));
        start = System.nanoTime();
        if (alone) {
          new LiftedSearch(system, reporter.domain(), reporter, search, budget).run(round);
        }
        search.states().refute();
        others = Duration.ofNanos(System.nanoTime() - start);
      }
    }
  }

  /** Sums of rows in which quotients cancel are out of reach once the rows are expanded. */
  private void liftOverComplex() {
    boolean useful =
        reporter.domain() != Domain.POSITIVE
            && Lift.existsOverComplex(system)
            && !reporter.known().system().denominators().isEmpty();
    for (int round = 0; useful && round < COMPLEX_ROUNDS && !reporter.isDecided(); round++) {
      new LiftedSearch(system, Domain.COMPLEX, reporter, search, budget).run(round);
    }
  }

  /** Makes attempts while they are needed, until so many in a row have told nothing. */
  private void repeat(int patience, BooleanSupplier attempt, BooleanSupplier needed) {
    for (int misses = 0; misses < patience && !reporter.isDecided() && needed.getAsBoolean(); ) {
      budget.check();
      misses = attempt.getAsBoolean() ? 0 : misses + 1;
    }
  }

  private void powerLaws() {
    try {
      PowerLawCoset.of(system, reporter.vanishing(), budget)
          .filter(coset -> Certificates.accepts(reporter.known(), coset))
          .ifPresent(reporter);
    } catch (ArithmeticException | WorkLimits.Exceeded exponentsTooLong) {
      budget.check();
    }
  }
}

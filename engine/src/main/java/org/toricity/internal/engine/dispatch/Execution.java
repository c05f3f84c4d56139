package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Knowledge;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.Daemons;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.engine.backend.Solvers;

/** Carries out a plan until its domain is settled, the plan ends or the time is up. */
final class Execution {

  private static final Duration POLL = Duration.ofMillis(50);
  private static final Duration FIRST_RESTART = Duration.ofMillis(200);

  private final Solvers solvers;
  private final Ledger ledger;
  private final Domain domain;
  private final CountDownLatch over = new CountDownLatch(1);

  Execution(Solvers solvers, Ledger ledger, Domain domain) {
    this.solvers = solvers;
    this.ledger = ledger;
    this.domain = domain;
  }

  /** Returns as soon as the domain is settled or the time is up; no solver is waited for. */
  void run(Plan plan, Budget budget) {
    Budget own = budget.slice(budget.remaining());
    start(plan, own, over);
    await(over, own.remaining());
    own.cancel();
  }

  private void start(Plan plan, Budget budget, CountDownLatch done) {
    Daemons.start(
        () -> {
          try {
            execute(plan, budget);
          } finally {
            done.countDown();
          }
        });
  }

  private void execute(Plan plan, Budget budget) {
    if (budget.expired() || ledger.isSettled(domain)) {
      return;
    }
    if (plan instanceof Plan.Run run) {
      consult(run, budget);
    } else if (plan instanceof Plan.Chain chain) {
      chain.steps().forEach(step -> execute(step, budget));
    } else if (plan instanceof Plan.Race race) {
      race(race, budget);
    } else if (plan instanceof Plan.Limited limited) {
      execute(limited.plan(), budget.slice(limited.limit()));
    } else if (plan instanceof Plan.Restarting restarting) {
      restart(restarting.run(), budget);
    } else if (plan instanceof Plan.Share part) {
      long share = (long) (budget.remaining().toNanos() * part.share());
      execute(part.plan(), budget.slice(Duration.ofNanos(share)));
    } else if (plan instanceof Plan.Deferred deferred) {
      execute(deferred.choice().apply(ledger.known()), budget);
    }
  }

  private void race(Plan.Race race, Budget budget) {
    List<CountDownLatch> lanes = new ArrayList<>();
    for (Plan lane : race.lanes()) {
      CountDownLatch done = new CountDownLatch(1);
      lanes.add(done);
      start(lane, budget, done);
      await(done, budget.slice(race.stagger()).remaining());
    }
    lanes.forEach(done -> await(done, budget.remaining()));
  }

  /** Each restart waits twice as long as the last, so that little time is lost. */
  private void restart(Plan.Run run, Budget budget) {
    for (Duration grace = FIRST_RESTART; ; grace = grace.multipliedBy(2)) {
      int seen = ledger.entries().size();
      Budget own = budget.slice(budget.remaining());
      CountDownLatch done = new CountDownLatch(1);
      start(run, own, done);
      while (done.getCount() > 0
          && !own.expired()
          && ledger.entries().stream()
              .skip(seen)
              .allMatch(entry -> entry.solver().equals(run.solver()))) {
        await(done, POLL);
      }
      await(done, own.slice(grace).remaining());
      if (done.getCount() == 0 || own.expired()) {
        return;
      }
      own.cancel();
    }
  }

  private void consult(Plan.Run run, Budget budget) {
    try {
      Backend solver = solvers.get(run.solver());
      Knowledge known = ledger.known();
      if (run.domain() == Domain.COMPLEX && !known.system().inequalities().isEmpty()) {
        ledger.consultOnEquations(solver, budget, this::endIfSettled);
      } else if (solver.capabilities().accepts(known, run.domain())
          && !ledger.isSettled(run.domain())) {
        ledger.consult(solver, run.domain(), run.view(), budget, this::endIfSettled);
      }
    } catch (RuntimeException | OutOfMemoryError thrown) {
      ledger.fail(run.solver(), SolverFailure.of(thrown).reason());
    }
  }

  private void endIfSettled() {
    if (ledger.isSettled(domain)) {
      over.countDown();
    }
  }

  private static void await(CountDownLatch latch, Duration limit) {
    try {
      latch.await(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

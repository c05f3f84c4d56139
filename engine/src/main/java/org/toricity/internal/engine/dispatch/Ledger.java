package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Query;
import org.toricity.internal.algebra.toric.BasisShape;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.engine.backend.View;

/** The findings about one system, from all solvers and domains. Safe for all threads. */
public final class Ledger {
  private static final Logger LOG = LoggerFactory.getLogger(Ledger.class);

  private final List<Contribution> entries = new ArrayList<>();
  private final Map<String, String> failures = new LinkedHashMap<>();
  private Knowledge known;
  private @Nullable String conflict;

  public Ledger(Knowledge subject) {
    known = subject.withOnly(List.of());
  }

  public synchronized Knowledge known() {
    return known;
  }

  public synchronized List<Contribution> entries() {
    return List.copyOf(entries);
  }

  /** Returns the findings whose proofs check without the others. */
  public synchronized Knowledge certified() {
    return known.withOnly(
        entries.stream().filter(Contribution::certified).map(Contribution::finding).toList());
  }

  /** Returns the first contradiction between findings, in words. */
  public synchronized Optional<String> conflict() {
    return Optional.ofNullable(conflict);
  }

  /** Returns the cause for each solver that has failed. */
  public synchronized Map<String, String> failures() {
    return new LinkedHashMap<>(failures);
  }

  /** Returns whether more work on a domain is pointless. */
  public synchronized boolean isSettled(Domain domain) {
    return conflict != null || known.verdict(domain).isPresent();
  }

  /**
   * Records a finding.
   *
   * @throws SolverFailure if it does not fit the system
   */
  public synchronized void add(Contribution entry) {
    if (!fits(entry.finding())) {
      throw new SolverFailure("it reported a finding about other variables than the system's");
    }
    if (entry.finding() instanceof Finding.Stratum stratum && !hasShapeOfBinomials(stratum)) {
      throw new SolverFailure("it reported binomials that do not have the shape that it names");
    }
    known = known.with(entry.finding());
    for (int i = 0; i < entries.size() && conflict == null; i++) {
      conflict = Conflicts.between(known.system(), entries.get(i), entry).orElse(null);
    }
    entries.add(entry);
  }

  public synchronized void fail(String solver, String reason) {
    LOG.debug("{} failed: {}", solver, reason);
    failures.put(solver, reason);
  }

  /** Lets a solver work on what is open, and records what it finds or how it fails. */
  void consult(Backend solver, Domain domain, View view, Budget budget, Runnable afterFinding) {
    Knowledge given;
    Knowledge checkable;
    synchronized (this) {
      given = known;
      checkable = certified();
    }
    logged(
        solver,
        new Query(domain, given),
        view,
        budget,
        finding -> {
          boolean grounded =
              given.vanishing(finding.domain()).equals(checkable.vanishing(finding.domain()));
          add(new Contribution(solver.id(), finding, grounded && finding.evidence().isCertified()));
          afterFinding.run();
        });
  }

  /**
   * Lets a solver for the complex numbers work on the system without its inequalities. What it
   * finds of all points holds for the fewer real ones, and the saturated equations serve with the
   * inequalities too.
   */
  void consultOnEquations(Backend solver, Budget budget, Runnable afterFinding) {
    Relaxation relaxation = new Relaxation(known().system());
    logged(
        solver,
        Query.of(relaxation.system(), Domain.COMPLEX),
        View.WHOLE,
        budget,
        finding -> {
          relaxation
              .restrict(finding)
              .ifPresent(real -> add(new Contribution(solver.id(), real, false)));
          afterFinding.run();
        });
  }

  private static void logged(
      Backend solver, Query query, View view, Budget budget, Consumer<Finding> findings) {
    long start = System.nanoTime();
    LOG.debug(
        "{} starts over {}, on {} variables", solver.id(), query.domain(), query.system().size());
    solver.classify(
        query,
        view,
        budget,
        finding -> {
          LOG.debug("{} finds over {}: {}", solver.id(), finding.domain(), finding.evidence());
          findings.accept(finding);
        });
    LOG.debug(
        "{} {} over {} after {} ms",
        solver.id(),
        budget.expired() ? "is stopped" : "ends",
        query.domain(),
        Duration.ofNanos(System.nanoTime() - start).toMillis());
  }

  private static boolean hasShapeOfBinomials(Finding.Stratum stratum) {
    return !stratum.shape().isCoset()
        || stratum.binomials().map(BasisShape::of).orElse(stratum.shape()) == stratum.shape();
  }

  private boolean fits(Finding finding) {
    int size = known.system().size();
    if (finding instanceof Finding.Vanishing vanishing) {
      return below(vanishing.variables(), size);
    }
    if (finding instanceof Finding.Kept kept) {
      return below(kept.variables(), size)
          && (kept.point().isEmpty() || kept.point().size() == size);
    }
    if (finding instanceof Finding.Stratum stratum) {
      return below(stratum.zeros(), size)
          && stratum.binomials().orElse(List.of()).stream()
              .allMatch(
                  p ->
                      p.size() == 2
                          && p.variables().length() <= size
                          && p.variables().stream().noneMatch(stratum.zeros()::contains));
    }
    return ((Finding.Equivalent) finding).system().variables().equals(known.system().variables());
  }

  private static boolean below(Set<Integer> variables, int size) {
    return variables.stream().allMatch(variable -> variable >= 0 && variable < size);
  }
}

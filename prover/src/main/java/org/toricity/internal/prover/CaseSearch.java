package org.toricity.internal.prover;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.branch.Simplification;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;

/**
 * Refutes a branch by cases: first on which variables are zero, then on what elimination asks. A
 * refutation that does not rest on the latest assumption skips the other case.
 */
final class CaseSearch {
  /** Is shown the cases that are not refuted, and says whether the search may stop. */
  interface Visitor {
    /** Stops at the first such case, for when only a refutation is of use. */
    Visitor GIVE_UP = solved -> true;

    /** Sees a branch in which elimination has nothing more to do. */
    boolean atSolved(Branch branch);

    /** Sees a branch with a full zero pattern, which elimination has not settled. */
    default boolean atPattern(Branch branch) {
      return true;
    }
  }

  /** One zero pattern may use this part of the effort that is left. */
  private static final int SHARE_OF_A_PATTERN = 2;

  private final WuElimination elimination;
  private final Support support;
  private final Visitor visitor;
  private boolean stopped;

  CaseSearch(WuElimination elimination, Support support, Visitor visitor) {
    this.elimination = elimination;
    this.support = support;
    this.visitor = visitor;
  }

  /** Returns an absurdity that rests on no new assumption, if it finds one. Uses up the branch. */
  Optional<Fact> refute(Branch branch) {
    Simplification.thorough(branch);
    return cases(branch, this::nextVariable, this::refutePattern);
  }

  /** Refutes likewise, and may take it that the denominators are not zero. */
  Optional<Fact> refute(Branch branch, List<Polynomial> denominators) {
    if (denominators.isEmpty() || branch.isClosed()) {
      return refute(branch);
    }
    List<Polynomial> rest = denominators.subList(1, denominators.size());
    if (Premises.imposeEvident(branch, denominators.get(0))) {
      return refute(branch, rest);
    }
    // Over the complex numbers the closure always disposes of the case of a pole.
    Calculus calculus = branch.calculus();
    Fact finite = calculus.assumeNonzero(denominators.get(0));
    Optional<Fact> absurd = refute(with(branch, finite), rest).map(calculus::closure);
    if (absurd.isEmpty() || !absurd.get().restsOn(finite)) {
      return absurd;
    }
    branch.impose(calculus.discharge(absurd.get(), finite));
    return refute(branch, rest);
  }

  private Optional<Fact> cases(
      Branch branch,
      Function<Branch, Optional<Fact>> distinguish,
      Function<Branch, Optional<Fact>> last) {
    Calculus calculus = branch.calculus();
    while (true) {
      Optional<Fact> next = branch.isClosed() ? Optional.empty() : distinguish.apply(branch);
      if (branch.isClosed() || next.isEmpty()) {
        return branch.absurdity().or(() -> last.apply(branch));
      }
      Fact assumption = next.get();
      Optional<Fact> absurd = cases(with(branch, assumption), distinguish, last);
      if (absurd.isEmpty()) {
        if (stopped) {
          return absurd;
        }
        Fact opposite = calculus.assumeOpposite(assumption);
        branch.impose(opposite);
        Simplification.thorough(branch);
        return cases(branch, distinguish, last).filter(found -> !found.restsOn(opposite));
      }
      if (!absurd.get().restsOn(assumption)) {
        return absurd;
      }
      branch.impose(calculus.discharge(absurd.get(), assumption));
      Simplification.thorough(branch);
    }
  }

  /** The costly steps wait for a full pattern or a conflict: on the way down they find little. */
  private Optional<Fact> nextVariable(Branch branch) {
    Simplification.quick(branch);
    return support
        .decide(branch)
        .or(
            () -> {
              Simplification.thorough(branch);
              return support.decide(branch);
            });
  }

  private Optional<Fact> refutePattern(Branch branch) {
    Effort effort = branch.calculus().effort();
    Optional<Fact> absurd =
        effort.attempt(
            effort.remaining() / SHARE_OF_A_PATTERN,
            () -> cases(branch.copy(), elimination::advance, this::solved));
    if (absurd.isEmpty() && !stopped) {
      stopped = visitor.atPattern(branch);
    }
    return absurd;
  }

  private Optional<Fact> solved(Branch branch) {
    stopped = visitor.atSolved(branch);
    return Optional.empty();
  }

  static Branch with(Branch branch, Fact assumption) {
    Branch copy = branch.copy();
    copy.impose(assumption);
    return copy;
  }
}

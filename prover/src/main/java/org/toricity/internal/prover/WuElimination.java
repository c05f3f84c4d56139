package org.toricity.internal.prover;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.branch.Pivot;
import org.toricity.internal.prover.branch.Simplification;
import org.toricity.internal.prover.branch.Substitution;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;
import org.toricity.internal.prover.calculus.RealSolutions;

/**
 * Brings the equations of a branch into triangular form by pseudo-division, after Wu. It stops
 * wherever cases must be distinguished: at a factor, and at a leading coefficient that may be zero.
 */
final class WuElimination {
  private static final int LONGEST_CONDITION = 64;

  private final Function<Polynomial, Optional<Polynomial>> factors;
  private final PivotChoice choice;
  private final int mostTerms;

  /**
   * Sets the means.
   *
   * @param factors finds a proper factor, or none
   * @param mostTerms with more terms than this in the equations, only binomials are used
   */
  WuElimination(
      Function<Polynomial, Optional<Polynomial>> factors, PivotChoice choice, int mostTerms) {
    this.choice = choice;
    this.factors = factors;
    this.mostTerms = mostTerms;
  }

  /**
   * Works until the branch is closed, has no equation left or is too large, and then returns
   * nothing; or until it needs a distinction, and then returns the assumption of the general case.
   */
  Optional<Fact> advance(Branch branch) {
    Calculus calculus = branch.calculus();
    Simplification.thorough(branch);
    while (!branch.isClosed() && !branch.equations().isEmpty() && isWithinReach(branch)) {
      if (!splitCondition(branch) && !Simplification.shorten(branch)) {
        Optional<Polynomial> factor = factor(branch);
        if (factor.isPresent()) {
          return factor.map(calculus::assumeNonzero);
        }
        if (hasNoRealRoot(branch)) {
          break;
        }
        Pivot pivot = choice.of(branch);
        Substitution substitution = new Substitution(branch, pivot);
        if (!substitution.isSafe()) {
          return Optional.of(calculus.assumeNonzero(pivot.lead()));
        }
        substitution.eliminate();
      }
      Simplification.thorough(branch);
    }
    if (branch.domain() == Domain.REAL && !branch.isClosed()) {
      compareSigns(branch);
    }
    return Optional.empty();
  }

  /** Closes the branch if no signs of the variables satisfy all binomial pivots. */
  private static void compareSigns(Branch branch) {
    List<Fact> binomials =
        branch.pivots().stream()
            .map(Pivot::equation)
            .filter(
                row ->
                    row.size() == 2
                        && row.variables().stream().allMatch(branch.pattern()::isNonzero))
            .toList();
    new Orthants(branch, binomials).absurdity(Domain.REAL).ifPresent(branch::impose);
  }

  private boolean isWithinReach(Branch branch) {
    return branch.terms() <= Math.max(mostTerms, 2 * branch.equations().size());
  }

  /** Adds that a factor of what is not zero is not zero, so that it can be cancelled by itself. */
  private boolean splitCondition(Branch branch) {
    Calculus calculus = branch.calculus();
    for (Fact condition : branch.conditions()) {
      boolean worthwhile = condition.excludesZero() && condition.size() <= LONGEST_CONDITION;
      Optional<Polynomial> factor =
          worthwhile ? factors.apply(condition.polynomial()) : Optional.empty();
      if (factor.isPresent() && canSplit(branch, condition, factor.get())) {
        Fact zero = calculus.assumeZero(factor.get());
        Polynomial cofactor =
            calculus.ring().quotient(condition.polynomial(), factor.get()).orElseThrow();
        if (!Premises.imposeEvident(branch, factor.get())) {
          Fact absurd =
              calculus
                  .ring()
                  .combine(List.of(condition, zero), List.of(Polynomial.ONE, cofactor.negate()));
          branch.impose(calculus.discharge(absurd, zero));
        }
        return true;
      }
    }
    return false;
  }

  /** An inequality can be divided only by a factor of known sign. */
  private static boolean canSplit(Branch branch, Fact condition, Polynomial factor) {
    return !condition.isInequality() || branch.pattern().evidentSign(factor) != 0;
  }

  private Optional<Polynomial> factor(Branch branch) {
    for (Fact equation : branch.equations()) {
      Optional<Polynomial> factor =
          factors
              .apply(equation.polynomial())
              .or(
                  () ->
                      Univariate.of(branch, equation, branch.conditions())
                          .flatMap(Univariate::sharedFactor));
      if (factor.isPresent()) {
        return factor;
      }
    }
    return Optional.empty();
  }

  /** Closes the branch, and says so, if an equation in one variable has no admissible root. */
  private static boolean hasNoRealRoot(Branch branch) {
    if (branch.domain() == Domain.COMPLEX) {
      return false;
    }
    Optional<RealSolutions> none =
        branch.equations().stream()
            .flatMap(equation -> Univariate.of(branch, equation, branch.conditions()).stream())
            .flatMap(facts -> facts.solutions().stream())
            .filter(solutions -> solutions.count() == 0)
            .findFirst();
    none.map(branch.calculus().signs()::roots).ifPresent(branch::impose);
    return none.isPresent();
  }
}

package org.toricity.internal.prover;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.branch.Simplification;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;

/**
 * Refutes that a system has a point at which some variables are not zero, in one round of effort.
 */
public final class Refuter {
  private final Calculus calculus;
  private final WuElimination elimination;
  private final int round;
  private final Optional<Branch> root;

  /** Prepares for points of a domain at which these variables are not zero. */
  public Refuter(
      PolynomialSystem system, Domain domain, Set<Integer> nonzero, int round, Budget budget) {
    Effort effort = new Effort(budget);
    this.calculus = new Calculus(system, effort);
    this.elimination = Prover.elimination(round, effort);
    this.round = round;
    this.root =
        effort.compute(
            Prover.steps(round + 2),
            () -> {
              Branch branch =
                  Premises.of(calculus, Knowledge.of(system, List.of()), domain, nonzero);
              Simplification.thorough(branch);
              return branch;
            });
  }

  /**
   * Returns an absurdity that rests on those variables, and on some more, not being zero.
   *
   * @param hasPoint is shown the zero patterns that resist, and says whether it has found a point
   */
  public Optional<Fact> refute(Set<Integer> more, Predicate<Set<Integer>> hasPoint) {
    Patterns patterns = new Patterns(hasPoint);
    return Stream.of(Support.values())
        .filter(support -> !patterns.found)
        .flatMap(
            support ->
                root
                    .flatMap(
                        start ->
                            calculus
                                .effort()
                                .attempt(
                                    Prover.steps(round),
                                    () -> {
                                      Branch branch = start.copy();
                                      more.forEach(
                                          variable ->
                                              branch.impose(
                                                  calculus.assumeNonzero(
                                                      Polynomial.variable(variable))));
                                      patterns.patience = 1 << round;
                                      return new CaseSearch(elimination, support, patterns)
                                          .refute(branch);
                                    }))
                    .stream())
        .findFirst();
  }

  private static final class Patterns implements CaseSearch.Visitor {
    private final Predicate<Set<Integer>> hasPoint;
    private int patience;
    private boolean found;

    Patterns(Predicate<Set<Integer>> hasPoint) {
      this.hasPoint = hasPoint;
    }

    @Override
    public boolean atSolved(Branch branch) {
      return atPattern(branch);
    }

    @Override
    public boolean atPattern(Branch branch) {
      found = hasPoint.test(VariableSearch.zeros(branch));
      return found || --patience <= 0;
    }
  }
}

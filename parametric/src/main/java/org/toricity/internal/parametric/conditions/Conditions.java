package org.toricity.internal.parametric.conditions;

import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.QuantifierEliminator;

/**
 * For which positive parameters V* is a coset, and a group: that is, has the letter C or G in
 * either case, and the letter G in either case.
 *
 * @param coset the exact condition for a coset, within the scope
 * @param group the exact condition for a group, within the scope
 * @param scope the parameters for which the two conditions are proved; elsewhere they say nothing
 */
public record Conditions(Formula coset, Formula group, Formula scope) {
  private static final Conditions UNDECIDED =
      new Conditions(Formula.FALSE, Formula.FALSE, Formula.FALSE);

  /**
   * Computes the conditions over the real or the positive numbers.
   *
   * @param unknowns the number of variables that come before the parameters
   * @param eliminator without one, only systems that binomials reduce to nothing are decided
   */
  public static Conditions of(
      PolynomialSystem system,
      int unknowns,
      Domain domain,
      Optional<QuantifierEliminator> eliminator,
      Budget budget) {
    if (domain == Domain.COMPLEX) {
      throw new IllegalArgumentException("the conditions are for real or positive solutions");
    }
    try {
      return new Cases(system, unknowns, domain)
          .conditions(new EliminationOracle(eliminator, budget));
    } catch (Budget.Exceeded | EliminationOracle.Unanswered gaveUp) {
      return UNDECIDED;
    }
  }

  /** Returns whether the conditions hold for all positive parameters. */
  public boolean isComplete() {
    return scope.equals(Formula.TRUE);
  }
}

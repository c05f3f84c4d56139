package org.toricity.internal.prover.branch;

import java.util.Optional;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.internal.prover.calculus.Fact;

/**
 * An equation that is set aside to give the value of a variable, once those of the rest are known.
 *
 * @param variable the variable, which no later equation has
 * @param equation the equation, whose leading coefficient in the variable is not zero
 * @param safeguard says so, once the pivot is set aside, if that coefficient has several terms
 */
public record Pivot(int variable, Fact equation, Optional<Fact> safeguard) {
  /** Names a candidate for a pivot. */
  public Pivot(int variable, Fact equation) {
    this(variable, equation, Optional.empty());
  }

  /** Returns the degree of the equation in the variable. */
  public int degree() {
    return equation.polynomial().degree(variable);
  }

  /**
   * Returns whether Descartes' rule allows one positive root at most, in a branch over positive:
   * the coefficients have one sign below some power, and the other above it.
   */
  public boolean hasOneRootAtMost(Branch branch) {
    int[] signs =
        equation.polynomial().coefficients(variable).stream()
            .filter(coefficient -> !coefficient.isZero())
            .mapToInt(branch.pattern()::evidentSign)
            .toArray();
    int variation =
        IntStream.range(1, signs.length).map(i -> Math.abs(signs[i] - signs[i - 1])).sum();
    return branch.domain() == Domain.POSITIVE
        && signs.length > 1
        && IntStream.of(signs).filter(sign -> sign == 0).count() <= 1
        && variation == Math.abs(signs[0] - signs[signs.length - 1]);
  }

  /** Returns the coefficient of the highest power of the variable. */
  public Polynomial lead() {
    return equation.polynomial().coefficients(variable).get(degree());
  }
}

package org.toricity.internal.parametric.network;

import java.util.stream.IntStream;
import org.toricity.api.Monomial;
import org.toricity.internal.algebra.linear.SparseVector;

/**
 * A reaction in one direction, with a free positive rate constant.
 *
 * @param rate the name of the constant
 * @param reactants the number of each species on the left, a natural number
 * @param products the amount of each species on the right
 */
public record MassActionReaction(String rate, SparseVector reactants, SparseVector products) {
  public MassActionReaction {
    if (!reactants.isNonNegative()
        || !IntStream.range(0, reactants.size()).allMatch(i -> reactants.valueAt(i).isInteger())) {
      throw new IllegalArgumentException("mass action needs whole numbers of reactants");
    }
  }

  /** Returns the column of the stoichiometric matrix. */
  public SparseVector change() {
    return products.subtract(reactants);
  }

  /** Returns the product of the reactants, with species i as variable i. */
  public Monomial monomial() {
    return IntStream.range(0, reactants.size())
        .mapToObj(
            i ->
                Monomial.of(reactants.indexAt(i), reactants.valueAt(i).numerator().intValueExact()))
        .reduce(Monomial.ONE, Monomial::multiply);
  }
}

package org.toricity.internal.nativeqe.vs;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;

/**
 * A case distinction. For any values of the parameters, a formula has a solution exactly if one of
 * the branches has.
 *
 * @param branches the cases, the generic one first
 * @param cost an estimate of the number of terms that it adds
 * @param hasRadicals whether it substitutes square roots, which doubles degrees
 */
public record CaseSplit(List<Branch> branches, double cost, boolean hasRadicals) {
  /** The cost up to which no other step is worth a look. */
  public static final double CHEAP = 60;

  /**
   * One case.
   *
   * @param formula computes the formula of the case
   * @param variable the variable that is gone from it, or -1
   * @param equation if known, a polynomial that has a fitting value of that variable as a root
   */
  public record Branch(Supplier<Formula> formula, int variable, @Nullable Polynomial equation) {
    /** Returns a case that keeps all variables. */
    public static Branch of(Supplier<Formula> formula) {
      return new Branch(formula, -1, null);
    }
  }
}

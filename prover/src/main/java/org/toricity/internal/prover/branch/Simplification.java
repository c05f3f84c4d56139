package org.toricity.internal.prover.branch;

import org.toricity.api.Domain;

/** Applies the steps that make a branch simpler, the cheapest first, until none does. */
public final class Simplification {
  /** Beyond so many terms an equation, on average, rows rarely share enough monomials to help. */
  private static final int LONGEST_ROWS = 60;

  private static final int MOST_TERMS_TO_SHORTEN = 150;

  private Simplification() {}

  /** Eliminates by the binomials that are in plain sight. */
  public static void quick(Branch branch) {
    Binomials.eliminate(branch);
  }

  /** Uses row reduction, binomials and, over a real domain, linear programming. */
  public static void thorough(Branch branch) {
    boolean changed = true;
    while (changed && !branch.isClosed()) {
      boolean linear = branch.terms() <= LONGEST_ROWS * branch.equations().size();
      changed =
          (linear && RowReduction.apply(branch))
              || Binomials.eliminate(branch)
              || (linear
                  && branch.domain() != Domain.COMPLEX
                  && !branch.isClosed()
                  && Farkas.apply(branch));
    }
  }

  /** Makes equations of a small system shorter by monomial multiples of each other, if it can. */
  public static boolean shorten(Branch branch) {
    return branch.terms() <= MOST_TERMS_TO_SHORTEN && Shortening.apply(branch);
  }
}

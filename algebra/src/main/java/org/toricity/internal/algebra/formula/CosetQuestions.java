package org.toricity.internal.algebra.formula;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Formula;
import org.toricity.api.Rational;

/** The existential formulas from which Algorithms 4 and 5 of arXiv 1910.04100 classify a set V. */
public interface CosetQuestions {
  /** Returns the variables that are not known to vanish. */
  Set<Integer> support();

  /** There is a point of V at which these variables are non-zero. */
  Formula point(Set<Integer> nonZero);

  /** There is such a point that may or may not lie in V, and which the other formulas leave out. */
  Formula pole(Set<Integer> nonZero);

  /** Whether there are as many equations as unknowns, so that V* may well be finite. */
  boolean isSquare();

  /** There are two points in V* whose powers of an exponent differ. That is cheaper than a·b/c. */
  Formula twoPoints(int exponent);

  /** The point of ones lies in V. */
  Formula atOnes();

  /**
   * Returns formulas, the cheapest first, that each refute the coset property and that are all
   * false only if it holds.
   */
  List<Formula> counterexamplesToClosure(Optional<List<Rational>> rationalPoint);

  /** Whether a solution of these formulas is a point of V. If not, only their refutation counts. */
  default boolean areExact() {
    return true;
  }
}

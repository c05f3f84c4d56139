package org.toricity.internal.engine.structure;

import java.math.BigInteger;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.toric.Closure;
import org.toricity.internal.algebra.toric.Coset;
import org.toricity.internal.engine.dispatch.Outcome;

/**
 * The toric structure of a group or coset.
 *
 * @param shiftedToric if known, whether V is irreducible and the closure of V*. Over the positive
 *     numbers the question is about V* alone, and every coset there is a shifted torus.
 * @param toric if known, whether moreover V* is a group
 */
public record Structure(Coset coset, Optional<Boolean> shiftedToric, Optional<Boolean> toric) {

  /** Returns the structure of an answer that has binomials, unless the budget expires first. */
  public static Optional<Structure> of(Outcome outcome, Budget budget) {
    return of(
        outcome,
        outcome.parts().filter(Outcome.Parts::complete).map(parts -> parts.list().size() == 1),
        budget);
  }

  /** Returns the structure of a component that has binomials, unless the budget expires first. */
  public static Optional<Structure> of(Outcome.Part component, Budget budget) {
    return of(component.answer(), Optional.of(true), budget);
  }

  private static Optional<Structure> of(Outcome outcome, Optional<Boolean> prime, Budget budget) {
    try {
      return coset(outcome, budget)
          .map(
              coset -> {
                Optional<Boolean> shifted = isShiftedToric(outcome, coset, prime, budget);
                boolean group = outcome.verdict().orElseThrow().shape() == Shape.GROUP;
                return new Structure(coset, shifted, group ? shifted : Optional.of(false));
              });
    } catch (Budget.Exceeded | ArithmeticException tooLarge) {
      return Optional.empty();
    }
  }

  /** Returns V* as a parametrized coset, if the answer has binomials. */
  public static Optional<Coset> coset(Outcome outcome, Budget budget) {
    return outcome
        .binomials()
        .flatMap(
            binomials ->
                Coset.of(
                    binomials, outcome.verdict().orElseThrow().kept(), outcome.domain(), budget));
  }

  private static Optional<Boolean> isShiftedToric(
      Outcome outcome, Coset coset, Optional<Boolean> prime, Budget budget) {
    if (!coset.pieces().equals(BigInteger.ONE)) {
      return Optional.of(false);
    }
    if (outcome.domain() == Domain.POSITIVE) {
      return Optional.of(true);
    }
    if (!outcome.system().inequalities().isEmpty()) {
      return Optional.empty();
    }
    if (prime.isPresent() && outcome.domain() == Domain.COMPLEX) {
      return prime;
    }
    // The real points of an irreducible complex coset are dense in it.
    boolean complexCoset =
        outcome.known().stratum(Domain.COMPLEX).equals(outcome.known().stratum(Domain.REAL));
    if (prime.orElse(false) && complexCoset && isOnePieceOverComplex(outcome, budget)) {
      return prime;
    }
    return Closure.isWhole(outcome.system(), coset, outcome.domain(), budget);
  }

  private static boolean isOnePieceOverComplex(Outcome outcome, Budget budget) {
    return Coset.of(
            outcome.binomials().orElseThrow(),
            outcome.verdict().orElseThrow().kept(),
            Domain.COMPLEX,
            budget)
        .filter(coset -> coset.roots().isEmpty())
        .isPresent();
  }
}

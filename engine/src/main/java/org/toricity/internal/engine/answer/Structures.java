package org.toricity.internal.engine.answer;

import java.math.BigInteger;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.internal.algebra.toric.Closure;
import org.toricity.internal.algebra.toric.Coset;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.query.Structure;

/** Finds the structure of an outcome that has binomials. */
final class Structures {
  private Structures() {}

  /**
   * Returns the structure, unless the budget expires first.
   *
   * @param prime whether the system's ideal has just one minimal prime, if that is known
   */
  static Optional<Structure> of(Outcome outcome, Optional<Boolean> prime, Budget budget) {
    try {
      return coset(outcome, outcome.domain(), budget)
          .map(
              coset ->
                  new CosetStructure(
                      coset, outcome, isShiftedToric(outcome, coset, prime, budget)));
    } catch (Budget.Exceeded | ArithmeticException tooLarge) {
      return Optional.empty();
    }
  }

  /** Returns the zeros of the binomials in a domain, parametrized. */
  static Optional<Coset> coset(Outcome outcome, Domain domain, Budget budget) {
    return outcome
        .binomials()
        .flatMap(
            binomials ->
                Coset.of(binomials, outcome.verdict().orElseThrow().kept(), domain, budget));
  }

  private static Optional<Boolean> isShiftedToric(
      Outcome outcome, Coset coset, Optional<Boolean> prime, Budget budget) {
    if (!coset.pieces().equals(BigInteger.ONE)) {
      return Optional.of(false);
    }
    if (outcome.domain() == Domain.POSITIVE) {
      return Optional.of(true);
    }
    if (!outcome.system().inequalities().isEmpty() || !outcome.known().hasPolynomials()) {
      return Optional.empty();
    }
    if (prime.isPresent() && outcome.domain() == Domain.COMPLEX) {
      return prime;
    }
    // The real points of an irreducible complex coset are dense in it.
    boolean complexCoset =
        outcome.known().stratum(Domain.COMPLEX).equals(outcome.known().stratum(Domain.REAL));
    if (prime.orElse(false)
        && complexCoset
        && coset(outcome, Domain.COMPLEX, budget)
            .filter(all -> all.roots().isEmpty())
            .isPresent()) {
      return prime;
    }
    return Closure.isWhole(outcome.system(), coset, outcome.domain(), budget);
  }
}

package org.toricity.internal.prover;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.branch.Pattern;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;

/** How the search over zero patterns decides the next variable. */
enum Support {
  /** Takes a variable to be zero unless an equation needs it: small strata, easy to solve. */
  SMALL,
  /** Takes a variable not to be zero unless a monomial must be: few strata, with much kept. */
  LARGE;

  /** Returns the assumption to try first, unless no variable of an equation is undecided. */
  Optional<Fact> decide(Branch branch) {
    Pattern pattern = branch.pattern();
    Calculus calculus = branch.calculus();
    calculus.effort().spend(branch.terms() / 4);
    int[] weight = new int[calculus.system().size()];
    int[] inMonomials = new int[weight.length];
    for (Fact equation : branch.equations()) {
      int[] counts = equation.size() == 1 ? inMonomials : weight;
      equation.variables().stream().filter(x -> !pattern.isNonzero(x)).forEach(x -> counts[x]++);
    }
    Optional<Polynomial> clause = greatest(inMonomials);
    Optional<Polynomial> needed = this == SMALL ? needed(branch) : Optional.empty();
    if (needed.isPresent()) {
      return needed.map(calculus::assumeNonzero);
    }
    Optional<Polynomial> next = clause.or(() -> greatest(weight));
    return next.map(this == SMALL ? calculus::assumeZero : calculus::assumeNonzero);
  }

  /**
   * Returns a variable of a term that could balance an equation whose non-zero terms cannot do that
   * among themselves. The equation that leaves the least choice comes first.
   */
  private static Optional<Polynomial> needed(Branch branch) {
    Pattern pattern = branch.pattern();
    List<Monomial> fewest = List.of();
    for (Fact equation : branch.equations()) {
      Polynomial live = equation.polynomial().withZeros(x -> !pattern.isNonzero(x));
      int sign = branch.domain() == Domain.POSITIVE ? pattern.evidentSign(live) : 0;
      if (live.size() == 1 || sign != 0) {
        List<Monomial> helpers =
            equation.polynomial().terms().stream()
                .filter(term -> term.coefficient().signum() != sign)
                .map(Term::monomial)
                .filter(monomial -> !pattern.isNonzero(monomial))
                .toList();
        fewest = fewest.isEmpty() || helpers.size() < fewest.size() ? helpers : fewest;
      }
    }
    return fewest.stream()
        .map(m -> Pattern.variables(m).filter(x -> !pattern.isNonzero(x)).toArray())
        .min(Comparator.comparingInt(undecided -> undecided.length))
        .map(undecided -> Polynomial.variable(undecided[0]));
  }

  private static Optional<Polynomial> greatest(int[] counts) {
    return IntStream.range(0, counts.length)
        .filter(variable -> counts[variable] > 0)
        .boxed()
        .max(Comparator.comparingInt(variable -> counts[variable]))
        .map(Polynomial::variable);
  }
}

package org.toricity.internal.algebra.polynomial;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;

/**
 * A way to make an equation shorter: {@code down * equation + up * other} has fewer terms.
 *
 * @param saved how many fewer
 */
public record Shortening(Monomial down, Term up, int saved) {
  /**
   * Returns the best way that cancels a term of the equation against the first or last of the
   * other.
   *
   * @param mayMultiply tells the monomials by which the equation may be multiplied
   */
  public static Optional<Shortening> best(
      Polynomial equation, Polynomial other, Predicate<Monomial> mayMultiply) {
    if (other.isZero() || other.size() >= 2 * equation.size()) {
      return Optional.empty();
    }
    Map<Monomial, Rational> entries = new HashMap<>();
    equation.terms().forEach(term -> entries.put(term.monomial(), term.coefficient()));
    Shortening best = null;
    for (Term anchor : List.of(other.leadingTerm(), other.terms().get(other.size() - 1))) {
      for (Term term : equation.terms()) {
        Monomial common = term.monomial().gcd(anchor.monomial());
        Monomial down = anchor.monomial().divide(common);
        if (mayMultiply.test(down)) {
          Term up =
              new Term(
                  term.coefficient().divide(anchor.coefficient()).negate(),
                  term.monomial().divide(common));
          int saved = saving(entries, other.terms(), up, down);
          best = saved > (best == null ? 0 : best.saved) ? new Shortening(down, up, saved) : best;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns how many terms go by adding {@code other * up / down}; at most 0 if none do. */
  private static int saving(
      Map<Monomial, Rational> entries, List<Term> other, Term up, Monomial down) {
    int saved = 0;
    for (int seen = 0; seen < other.size() && saved + other.size() - seen > 0; seen++) {
      Term term = other.get(seen);
      Monomial raised = term.monomial().multiply(up.monomial());
      Rational entry = down.divides(raised) ? entries.get(raised.divide(down)) : null;
      if (entry == null) {
        saved--;
      } else if (entry.add(term.coefficient().multiply(up.coefficient())).isZero()) {
        saved++;
      }
    }
    return saved;
  }
}

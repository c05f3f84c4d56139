package org.toricity.internal.algebra.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;

/** Division of polynomials. */
public final class Division {
  private Division() {}

  /** Returns the quotient by a non-zero polynomial, if there is no remainder. */
  public static Optional<Polynomial> exact(Polynomial dividend, Polynomial divisor) {
    return exact(dividend, divisor, () -> {});
  }

  /**
   * The same, with an action before each term of the quotient, which may throw to stop the work.
   */
  public static Optional<Polynomial> exact(
      Polynomial dividend, Polynomial divisor, Runnable eachTerm) {
    if (dividend.isZero()) {
      return Optional.of(dividend);
    }
    // The greatest terms multiply, and so do the least, which rules out most divisors at once.
    if (!divisor.leadingTerm().monomial().divides(dividend.leadingTerm().monomial())
        || !least(divisor).divides(least(dividend))) {
      return Optional.empty();
    }
    Rational lead =
        dividend.leadingTerm().coefficient().divide(divisor.leadingTerm().coefficient());
    return ofPrimitives(dividend.primitive(), divisor.primitive(), eachTerm)
        .map(quotient -> quotient.multiply(lead.divide(quotient.leadingTerm().coefficient())));
  }

  /** Returns a non-zero polynomial divided by all powers of non-constant ones that divide it. */
  public static Polynomial withoutPowers(
      Polynomial polynomial, List<Polynomial> divisors, Budget budget) {
    Polynomial rest = polynomial;
    for (Polynomial divisor : divisors) {
      for (var quotient = Optional.of(rest);
          quotient.isPresent();
          quotient = exact(rest, divisor, budget::check)) {
        rest = quotient.get();
      }
    }
    return rest;
  }

  /**
   * Returns a quotient whose remainder has no term that the divisor's lead divides. It stops early,
   * with a part of that quotient, once the two have more than so many terms.
   */
  public static Polynomial quotient(Polynomial dividend, Polynomial divisor, int mostTerms) {
    Term lead = divisor.leadingTerm();
    Polynomial quotient = Polynomial.ZERO;
    Polynomial rest = dividend;
    while (quotient.size() + rest.size() <= mostTerms) {
      Polynomial step =
          Polynomial.of(
              rest.terms().stream()
                  .filter(term -> lead.monomial().divides(term.monomial()))
                  .map(
                      term ->
                          new Term(
                              term.coefficient().divide(lead.coefficient()),
                              term.monomial().divide(lead.monomial())))
                  .toList());
      if (step.isZero()) {
        break;
      }
      quotient = quotient.add(step);
      rest = rest.subtract(step.multiply(divisor));
    }
    return quotient;
  }

  private static Monomial least(Polynomial polynomial) {
    return polynomial.terms().get(polynomial.size() - 1).monomial();
  }

  /** By Gauss's lemma the quotient is integral, so the first fraction shows that there is none. */
  private static Optional<Polynomial> ofPrimitives(
      Polynomial dividend, Polynomial divisor, Runnable eachTerm) {
    Term lead = divisor.leadingTerm();
    List<Term> tail = divisor.terms().subList(1, divisor.size());
    TreeMap<Monomial, Rational> rest = new TreeMap<>();
    dividend.terms().forEach(term -> rest.put(term.monomial(), term.coefficient()));
    List<Term> quotient = new ArrayList<>();
    while (!rest.isEmpty()) {
      var top = rest.pollLastEntry();
      if (top.getValue().isZero()) {
        continue;
      }
      if (!lead.monomial().divides(top.getKey())) {
        return Optional.empty();
      }
      eachTerm.run();
      Term step =
          new Term(top.getValue().divide(lead.coefficient()), top.getKey().divide(lead.monomial()));
      if (!step.coefficient().isInteger()) {
        return Optional.empty();
      }
      quotient.add(step);
      for (Term term : tail) {
        Term product = step.multiply(term);
        rest.merge(product.monomial(), product.coefficient().negate(), Rational::add);
      }
    }
    return Optional.of(Polynomial.of(quotient));
  }
}

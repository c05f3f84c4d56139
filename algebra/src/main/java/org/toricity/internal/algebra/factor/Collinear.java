package org.toricity.internal.algebra.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;

/**
 * A polynomial whose exponents lie on a line, as a monomial times g(t) for t = numerator /
 * denominator.
 *
 * <p>The exponents of t are coprime, so t is one coordinate of an invertible monomial change of
 * variables. The irreducible factors of g therefore give those of the polynomial.
 *
 * @param univariate g, in variable 0, with a constant term
 */
record Collinear(Monomial numerator, Monomial denominator, Polynomial univariate) {
  /** Returns the form of a non-constant polynomial with no monomial content, if it has one. */
  static Optional<Collinear> of(Polynomial polynomial) {
    // A term order is monotone along a line, so the first and last terms are its ends.
    Monomial first = polynomial.leadingTerm().monomial();
    Monomial last = polynomial.terms().get(polynomial.size() - 1).monomial();
    if (first.gcd(last).degree() > 0) {
      return Optional.empty();
    }
    int degree = exponentGcd(first.multiply(last));
    Collinear line = new Collinear(root(first, degree), root(last, degree), Polynomial.ZERO);
    List<Term> terms = new ArrayList<>();
    for (Term term : polynomial.terms()) {
      int power = term.monomial().degree(first.variableAt(0)) / line.numerator.exponentAt(0);
      if (power > degree || !term.monomial().equals(line.monomial(power, degree))) {
        return Optional.empty();
      }
      terms.add(new Term(term.coefficient(), Monomial.of(0, power)));
    }
    return Optional.of(new Collinear(line.numerator, line.denominator, Polynomial.of(terms)));
  }

  /** Returns the factor that belongs to a factor of g. */
  Polynomial expand(Polynomial factor) {
    return Polynomial.of(
        factor.terms().stream()
            .map(
                term ->
                    new Term(
                        term.coefficient(), monomial(term.monomial().degree(), factor.degree())))
            .toList());
  }

  private Monomial monomial(int power, int degree) {
    return numerator.pow(power).multiply(denominator.pow(degree - power));
  }

  private static int exponentGcd(Monomial monomial) {
    BigInteger gcd = BigInteger.ZERO;
    for (int i = 0; i < monomial.size(); i++) {
      gcd = gcd.gcd(BigInteger.valueOf(monomial.exponentAt(i)));
    }
    return gcd.intValueExact();
  }

  private static Monomial root(Monomial monomial, int degree) {
    Monomial root = Monomial.ONE;
    for (int i = 0; i < monomial.size(); i++) {
      root = root.multiply(Monomial.of(monomial.variableAt(i), monomial.exponentAt(i) / degree));
    }
    return root;
  }
}

package org.toricity.internal.algebra.factor;

import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.real.RationalRoots;

/** Splits a polynomial of degree two in some variable by the square root of its discriminant. */
final class Quadratic {
  private Quadratic() {}

  /**
   * Returns the coefficients of a linear polynomial that shares a root with a quadratic one, unless
   * its roots are not rational functions. All coefficients are integer polynomials, constant first.
   */
  static Optional<List<Polynomial>> root(List<Polynomial> coefficients, Budget budget) {
    Polynomial twiceLead = coefficients.get(2).multiply(Rational.of(2));
    Polynomial middle = coefficients.get(1);
    Polynomial discriminant =
        middle.pow(2).subtract(twiceLead.multiply(coefficients.get(0)).multiply(Rational.of(2)));
    return squareRoot(discriminant, budget).map(root -> List.of(middle.add(root), twiceLead));
  }

  /**
   * Finds the terms from the greatest down. By Gauss's lemma a fraction shows that there is none.
   */
  private static Optional<Polynomial> squareRoot(Polynomial square, Budget budget) {
    if (square.isZero()) {
      return Optional.of(square);
    }
    Optional<Term> lead = squareRoot(square.leadingTerm());
    if (lead.isEmpty()) {
      return Optional.empty();
    }
    Polynomial root = Polynomial.of(List.of(lead.get()));
    Polynomial twiceLead = root.add(root);
    Polynomial rest = square.subtract(root.pow(2));
    while (!rest.isZero()) {
      budget.check();
      Optional<Polynomial> next =
          Division.exact(Polynomial.of(List.of(rest.leadingTerm())), twiceLead)
              .filter(term -> term.leadingTerm().coefficient().isInteger());
      if (next.isEmpty()) {
        return next;
      }
      Polynomial longer = root.add(next.get());
      rest = rest.subtract(root.add(longer).multiply(next.get()));
      root = longer;
    }
    return Optional.of(root);
  }

  private static Optional<Term> squareRoot(Term term) {
    Monomial square = term.monomial();
    Monomial half = Monomial.ONE;
    for (int i = 0; i < square.size(); i++) {
      half = half.multiply(Monomial.of(square.variableAt(i), square.exponentAt(i) / 2));
    }
    Monomial root = half;
    return RationalRoots.rationalRoot(term.coefficient(), 2)
        .filter(coefficient -> root.multiply(root).equals(square))
        .map(coefficient -> new Term(coefficient, root));
  }
}

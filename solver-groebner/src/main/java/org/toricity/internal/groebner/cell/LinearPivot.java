package org.toricity.internal.groebner.cell;

import java.util.BitSet;
import java.util.List;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.polynomial.Polynomials;

/**
 * An equation {@code coefficient * variable + rest = 0}, solved for its variable.
 *
 * @param variable occurs in neither of the others
 * @param coefficient is not zero on the cell
 * @param rest the other terms
 * @param isNonZero whether the variable was known not to be zero on the cell
 */
record LinearPivot(int variable, Polynomial coefficient, Polynomial rest, boolean isNonZero) {
  static LinearPivot of(Polynomial equation, int variable, AlgebraicCell cell) {
    List<Polynomial> coefficients = equation.coefficients(variable);
    boolean isNonZero = cell.nonZero().contains(Polynomial.variable(variable));
    return new LinearPivot(variable, coefficients.get(1), coefficients.get(0), isNonZero);
  }

  LinearPivot withZeros(BitSet zeros) {
    return new LinearPivot(
        variable, coefficient.withZeros(zeros::get), rest.withZeros(zeros::get), isNonZero);
  }

  Polynomial equation() {
    return coefficient.multiply(Polynomial.variable(variable)).add(rest);
  }

  boolean isBinomial() {
    return coefficient.size() == 1 && rest.size() <= 1;
  }

  /** Returns the numerator of a polynomial with the solution in the place of the variable. */
  Polynomial substitute(Polynomial polynomial) {
    return polynomial.degree(variable) == 0
        ? polynomial
        : Polynomials.substitute(polynomial, variable, rest.negate(), coefficient);
  }
}

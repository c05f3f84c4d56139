package org.toricity.internal.groebner.f4;

/** The coefficients of a computation's polynomials modulo one prime. */
public interface Image {
  /** Returns the field of the coefficients. */
  SmallPrimeField field();

  /** Returns the coefficients of a polynomial, in the order of its support. Not to be changed. */
  int[] coefficients(int polynomial);

  /** Returns the inverse of a polynomial's leading coefficient, which must not be zero. */
  int leadInverse(int polynomial);
}

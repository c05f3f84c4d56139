package org.toricity.internal.algebra.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;

/** A dense polynomial in one variable with integer coefficients. */
public final class IntPolynomial {
  private final BigInteger[] coefficients;

  private IntPolynomial(BigInteger[] coefficients) {
    this.coefficients = coefficients;
  }

  /** Returns the polynomial with these coefficients, the constant one first. */
  public static IntPolynomial of(BigInteger... coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1].signum() == 0) {
      length--;
    }
    return new IntPolynomial(Arrays.copyOf(coefficients, length));
  }

  /** Returns the primitive positive multiple of a polynomial in at most one variable. */
  public static IntPolynomial of(Polynomial polynomial) {
    if (polynomial.variables().cardinality() > 1) {
      throw new IllegalArgumentException("more than one variable in " + polynomial);
    }
    BigInteger[] dense = new BigInteger[polynomial.degree() + 1];
    Arrays.fill(dense, BigInteger.ZERO);
    for (Term term : polynomial.primitive().terms()) {
      dense[term.monomial().degree()] = term.coefficient().numerator();
    }
    return of(dense);
  }

  /** Returns this as a sparse polynomial in the given variable. */
  public Polynomial toPolynomial(int variable) {
    List<Term> terms = new ArrayList<>();
    for (int power = degree(); power >= 0; power--) {
      terms.add(new Term(Rational.of(coefficients[power]), Monomial.of(variable, power)));
    }
    return Polynomial.of(terms);
  }

  /** Returns the degree, which is -1 for the zero polynomial. */
  public int degree() {
    return coefficients.length - 1;
  }

  /** Returns the coefficient of a power, zero beyond the degree. */
  public BigInteger coefficient(int power) {
    return power < coefficients.length ? coefficients[power] : BigInteger.ZERO;
  }

  /** Returns the residues of all coefficients, the constant one first. */
  public long[] modulo(PrimeField field) {
    return Arrays.stream(coefficients).mapToLong(field::reduce).toArray();
  }

  /** Returns the derivative. */
  public IntPolynomial derivative() {
    BigInteger[] derived = new BigInteger[Math.max(0, degree())];
    Arrays.setAll(derived, i -> coefficients[i + 1].multiply(BigInteger.valueOf(i + 1L)));
    return of(derived);
  }

  /** Returns the sign of the value at a point. */
  public int signAt(Rational point) {
    return homogeneousValue(point).signum();
  }

  /** Returns the primitive greatest common divisor with a positive leading coefficient. */
  public IntPolynomial gcd(IntPolynomial other, Budget budget) {
    if (degree() < 0 || other.degree() < 0) {
      return (degree() < 0 ? other : this).normalized();
    }
    return ModularGcd.of(this, other, budget);
  }

  /** Returns a polynomial that has each root of this non-zero one exactly once. */
  public IntPolynomial squareFree(Budget budget) {
    return divide(gcd(derivative(), budget), budget).orElseThrow();
  }

  /** Returns the quotient by a non-zero polynomial, if it divides this one over the integers. */
  public Optional<IntPolynomial> divide(IntPolynomial divisor, Budget budget) {
    int step = divisor.degree();
    BigInteger[] rest = coefficients.clone();
    BigInteger[] quotient = new BigInteger[Math.max(0, degree() - step + 1)];
    for (int i = quotient.length - 1; i >= 0; i--) {
      budget.check();
      BigInteger[] division = rest[i + step].divideAndRemainder(divisor.coefficients[step]);
      if (division[1].signum() != 0) {
        return Optional.empty();
      }
      quotient[i] = division[0];
      for (int j = 0; j <= step; j++) {
        rest[i + j] = rest[i + j].subtract(division[0].multiply(divisor.coefficients[j]));
      }
    }
    return of(rest).degree() < 0 ? Optional.of(of(quotient)) : Optional.empty();
  }

  /** Returns the primitive multiple with a positive leading coefficient. */
  public IntPolynomial normalized() {
    return of(toPolynomial(0).normalized());
  }

  /** Returns the value at a point, with its exact sign and some more digits than the point has. */
  public Rational approximateAt(Rational point) {
    BigInteger above = homogeneousValue(point);
    BigInteger below = point.denominator().pow(Math.max(0, degree()));
    int digits = point.numerator().bitLength() + 64;
    int shift = Math.max(0, Math.min(above.bitLength(), below.bitLength()) - digits);
    return Rational.of(above.shiftRight(shift), below.shiftRight(shift));
  }

  /** Returns the value at {@code n/d}, times {@code d} to the degree. */
  private BigInteger homogeneousValue(Rational point) {
    BigInteger denominator = point.denominator();
    int shift = denominator.getLowestSetBit();
    BigInteger odd = denominator.shiftRight(shift);
    BigInteger value = BigInteger.ZERO;
    BigInteger power = BigInteger.ONE;
    for (int i = degree(); i >= 0; i--) {
      BigInteger term = coefficients[i].multiply(power).shiftLeft(shift * (degree() - i));
      value = value.multiply(point.numerator()).add(term);
      power = power.multiply(odd);
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntPolynomial that && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coefficients);
  }

  @Override
  public String toString() {
    return toPolynomial(0).toString(List.of("x"));
  }
}

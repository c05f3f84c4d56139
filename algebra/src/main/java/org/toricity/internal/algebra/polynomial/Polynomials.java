package org.toricity.internal.algebra.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;

/** Polynomials seen as polynomials in one variable, over the others. */
public final class Polynomials {
  private Polynomials() {}

  /** Returns the coefficient of the highest power of a variable. */
  public static Polynomial leading(Polynomial polynomial, int variable) {
    List<Polynomial> coefficients = polynomial.coefficients(variable);
    return coefficients.get(coefficients.size() - 1);
  }

  /** Returns the first variable of least degree in a polynomial that is not constant. */
  public static int mainVariable(Polynomial polynomial) {
    return polynomial.variables().stream()
        .boxed()
        .min(Comparator.comparingInt(polynomial::degree))
        .orElseThrow();
  }

  /** Returns the polynomial with these coefficients of the powers of a variable. */
  public static Polynomial compose(List<Polynomial> coefficients, int variable) {
    List<Term> terms = new ArrayList<>();
    for (int power = 0; power < coefficients.size(); power++) {
      Monomial shift = Monomial.of(variable, power);
      for (Term term : coefficients.get(power).terms()) {
        terms.add(new Term(term.coefficient(), term.monomial().multiply(shift)));
      }
    }
    return Polynomial.of(terms);
  }

  /** Returns the non-zero coefficients of the monomials in the variables that pass a test. */
  public static List<Polynomial> coefficients(Polynomial polynomial, IntPredicate isMain) {
    Map<Monomial, List<Term>> groups = new LinkedHashMap<>();
    for (Term term : polynomial.terms()) {
      Monomial whole = term.monomial();
      Monomial main = Monomial.ONE;
      for (int i = 0; i < whole.size(); i++) {
        if (isMain.test(whole.variableAt(i))) {
          main = main.multiply(Monomial.of(whole.variableAt(i), whole.exponentAt(i)));
        }
      }
      groups
          .computeIfAbsent(main, key -> new ArrayList<>())
          .add(new Term(term.coefficient(), whole.divide(main)));
    }
    return groups.values().stream().map(Polynomial::of).toList();
  }

  /**
   * Returns a positive multiple of a polynomial with the given values, where there is one, put in.
   */
  public static Polynomial specialize(
      Polynomial polynomial, IntFunction<@Nullable Rational> values) {
    Map<Integer, BigInteger[]> powers = new HashMap<>();
    BitSet variables = polynomial.variables();
    for (int v = variables.nextSetBit(0); v >= 0; v = variables.nextSetBit(v + 1)) {
      Rational value = values.apply(v);
      if (value != null) {
        int degree = polynomial.degree(v);
        BigInteger[] row = new BigInteger[degree + 1];
        Arrays.setAll(
            row, i -> value.numerator().pow(i).multiply(value.denominator().pow(degree - i)));
        powers.put(v, row);
      }
    }
    if (powers.isEmpty()) {
      return polynomial;
    }
    List<Term> terms = new ArrayList<>(polynomial.size());
    for (Term term : polynomial.terms()) {
      Monomial rest = term.monomial();
      BigInteger factor = BigInteger.ONE;
      for (var row : powers.entrySet()) {
        int exponent = rest.degree(row.getKey());
        factor = factor.multiply(row.getValue()[exponent]);
        rest = rest.divide(Monomial.of(row.getKey(), exponent));
      }
      terms.add(new Term(term.coefficient().multiply(Rational.of(factor)), rest));
    }
    return Polynomial.of(terms).primitive();
  }

  /** Returns the number of bits in the numerators of all coefficients. */
  public static long bits(Polynomial polynomial) {
    long bits = 0;
    for (Term term : polynomial.terms()) {
      bits += term.coefficient().numerator().bitLength();
    }
    return bits;
  }

  /** Returns the product, which is 1 for no factor. */
  public static Polynomial product(Collection<Polynomial> factors) {
    return factors.stream().reduce(Polynomial.ONE, Polynomial::multiply);
  }

  /**
   * Puts a quotient for a variable, and multiplies by the power of its denominator that clears it.
   */
  public static Polynomial substitute(
      Polynomial polynomial, int variable, Polynomial numerator, Polynomial denominator) {
    List<Polynomial> coefficients = polynomial.coefficients(variable);
    Polynomial result = coefficients.get(coefficients.size() - 1);
    Polynomial scale = Polynomial.ONE;
    for (int power = coefficients.size() - 2; power >= 0; power--) {
      scale = scale.multiply(denominator);
      result = result.multiply(numerator).add(coefficients.get(power).multiply(scale));
    }
    return result;
  }

  /** Returns a product, and tells after each row of the work how many terms it has so far. */
  public static Polynomial multiply(Polynomial a, Polynomial b, IntConsumer afterRow) {
    Map<Monomial, Rational> sums = new HashMap<>();
    for (Term left : a.terms()) {
      for (Term right : b.terms()) {
        Term product = left.multiply(right);
        sums.merge(product.monomial(), product.coefficient(), Rational::add);
      }
      afterRow.accept(sums.size());
    }
    List<Term> terms = new ArrayList<>(sums.size());
    sums.forEach((monomial, coefficient) -> terms.add(new Term(coefficient, monomial)));
    return Polynomial.of(terms);
  }
}

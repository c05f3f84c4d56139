package org.toricity.internal.algebra.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;

/** Polynomials seen as polynomials in one variable, over the others. */
public final class Polynomials {
  private Polynomials() {}

  /**
   * The result of dividing a multiple of a polynomial without fractions.
   *
   * @param steps the leading coefficient that each step removed, by power of the quotient
   * @param lead the divisor's leading coefficient; the dividend is taken by it once for each step
   * @param remainder the remainder
   */
  public record PseudoDivision(List<Polynomial> steps, Polynomial lead, Polynomial remainder) {
    /** Returns the quotient. */
    public Polynomial quotient(int variable) {
      List<Polynomial> coefficients = new ArrayList<>();
      steps.forEach(step -> coefficients.add(step.multiply(lead.pow(coefficients.size()))));
      return compose(coefficients, variable);
    }
  }

  /** Returns the coefficient of the highest power of a variable. */
  public static Polynomial leading(Polynomial polynomial, int variable) {
    List<Polynomial> coefficients = polynomial.coefficients(variable);
    return coefficients.get(coefficients.size() - 1);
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

  /** Divides by a polynomial in which the variable occurs. */
  public static PseudoDivision divide(
      Polynomial dividend, Polynomial divisor, int variable, Budget budget) {
    List<Polynomial> rest = new ArrayList<>(dividend.coefficients(variable));
    List<Polynomial> by = divisor.coefficients(variable);
    int degree = by.size() - 1;
    Polynomial lead = by.get(degree);
    List<Polynomial> tops = new ArrayList<>();
    Polynomial scale = Polynomial.ONE;
    for (int top = rest.size() - 1; top >= degree; top--) {
      Polynomial factor = rest.remove(top);
      tops.add(factor);
      // A coefficient catches up on the powers of the lead when the divisor first reaches it.
      scale = scale.multiply(lead);
      for (int j = 0; j < degree; j++) {
        budget.check();
        int power = top - degree + j;
        Polynomial scaled = rest.get(power).multiply(j == 0 ? scale : lead);
        rest.set(power, scaled.subtract(factor.multiply(by.get(j))));
      }
    }
    Collections.reverse(tops);
    return new PseudoDivision(tops, lead, compose(rest, variable));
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
}

package org.toricity.internal.parametric.conditions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;

/**
 * A polynomial in the unknowns whose coefficients are polynomials in the parameters.
 *
 * @param terms the non-zero coefficient of each monomial, the least monomial first
 */
record ParametricRow(SortedMap<Monomial, Polynomial> terms) {
  ParametricRow {
    terms = new TreeMap<>(terms);
    terms.values().removeIf(Polynomial::isZero);
    terms = Collections.unmodifiableSortedMap(terms);
  }

  /** Splits a polynomial whose variables below a bound are the unknowns. */
  static ParametricRow of(Polynomial polynomial, int unknowns) {
    SortedMap<Monomial, Polynomial> terms = new TreeMap<>();
    for (Term term : polynomial.terms()) {
      Monomial whole = term.monomial();
      Monomial part = Monomial.ONE;
      for (int i = 0; i < whole.size() && whole.variableAt(i) < unknowns; i++) {
        part = part.multiply(Monomial.of(whole.variableAt(i), whole.exponentAt(i)));
      }
      terms.merge(part, Polynomial.of(term.coefficient(), whole.divide(part)), Polynomial::add);
    }
    return new ParametricRow(terms);
  }

  /** Returns the number of monomials in the unknowns. */
  int size() {
    return terms.size();
  }

  /** Returns the number of terms when multiplied out. */
  int weight() {
    return terms.values().stream().mapToInt(Polynomial::size).sum();
  }

  Polynomial coefficient(Monomial monomial) {
    return terms.getOrDefault(monomial, Polynomial.ZERO);
  }

  BitSet unknowns() {
    BitSet unknowns = new BitSet();
    for (Monomial monomial : terms.keySet()) {
      IntStream.range(0, monomial.size()).map(monomial::variableAt).forEach(unknowns::set);
    }
    return unknowns;
  }

  int degree(int unknown) {
    return terms.keySet().stream().mapToInt(monomial -> monomial.degree(unknown)).max().orElse(0);
  }

  /** Returns the sum of the terms with their monomials and coefficients changed. */
  ParametricRow map(UnaryOperator<Monomial> monomial, Function<Monomial, Polynomial> coefficient) {
    SortedMap<Monomial, Polynomial> image = new TreeMap<>();
    terms
        .keySet()
        .forEach(old -> image.merge(monomial.apply(old), coefficient.apply(old), Polynomial::add));
    return new ParametricRow(image);
  }

  /** Returns the combination with another row in which a monomial of that row cancels. */
  ParametricRow without(Monomial pivot, ParametricRow other) {
    SortedMap<Monomial, Polynomial> difference = new TreeMap<>();
    terms.forEach(
        (monomial, value) -> difference.put(monomial, value.multiply(other.coefficient(pivot))));
    other.terms.forEach(
        (monomial, value) ->
            difference.merge(
                monomial, value.multiply(coefficient(pivot)).negate(), Polynomial::add));
    return new ParametricRow(difference);
  }

  Polynomial expand() {
    List<Term> all = new ArrayList<>();
    terms.forEach(
        (monomial, value) -> all.addAll(value.multiply(new Term(Rational.ONE, monomial)).terms()));
    return Polynomial.of(all);
  }
}

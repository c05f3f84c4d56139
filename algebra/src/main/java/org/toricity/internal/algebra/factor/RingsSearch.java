package org.toricity.internal.algebra.factor;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.polynomial.Polynomials;

/**
 * Asks the Rings library for divisors, and passes on only what divides. Rings misses factors of
 * some sparse polynomials and throws on others. Both depend on the coordinates, so each later
 * attempt permutes the variables and shifts some.
 */
final class RingsSearch {
  private final List<Integer> variables;
  private final Map<Integer, Rational> shifts = new HashMap<>();

  RingsSearch(int attempt, Polynomial... polynomials) {
    BitSet occurring = new BitSet();
    for (Polynomial polynomial : polynomials) {
      occurring.or(polynomial.variables());
    }
    variables = new ArrayList<>(occurring.stream().boxed().toList());
    if (attempt > 0) {
      Random random = new Random(attempt);
      Collections.shuffle(variables, random);
      // A shift multiplies the terms, so their number grows slowly.
      variables.stream()
          .limit((attempt + 1) / 2)
          .forEach(variable -> shifts.put(variable, Rational.of(1 + random.nextInt(attempt))));
      Collections.shuffle(variables, random);
    }
  }

  /**
   * Returns normalized, non-constant polynomials whose product is a normalized one. That may be the
   * polynomial alone, even if it is reducible.
   */
  List<Polynomial> split(Polynomial polynomial) {
    List<Polynomial> parts = new ArrayList<>();
    try {
      var found = PolynomialMethods.Factor(toRings(polynomial));
      for (int i = 0; i < found.size(); i++) {
        parts.addAll(Collections.nCopies(found.getExponent(i), fromRings(found.get(i))));
      }
    } catch (RuntimeException | AssertionError failure) {
      return List.of(polynomial);
    }
    parts.removeIf(Polynomial::isConstant);
    return Polynomials.product(parts).equals(polynomial) ? parts : List.of(polynomial);
  }

  /** Returns a normalized common divisor, which may not be the greatest. */
  Polynomial commonDivisor(Polynomial a, Polynomial b) {
    try {
      Polynomial found = fromRings(PolynomialMethods.PolynomialGCD(toRings(a), toRings(b)));
      return Division.exact(a, found).isPresent() && Division.exact(b, found).isPresent()
          ? found
          : Polynomial.ONE;
    } catch (RuntimeException | AssertionError failure) {
      return Polynomial.ONE;
    }
  }

  private MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> toRings(
      Polynomial polynomial) {
    var result = MultivariatePolynomial.zero(variables.size(), Rings.Z, MonomialOrder.GREVLEX);
    for (Term term : shift(polynomial, Rational.ONE).primitive().terms()) {
      int[] exponents = variables.stream().mapToInt(term.monomial()::degree).toArray();
      var coefficient =
          new cc.redberry.rings.bigint.BigInteger(term.coefficient().numerator().toByteArray());
      result.add(new cc.redberry.rings.poly.multivar.Monomial<>(exponents, coefficient));
    }
    return result;
  }

  private Polynomial fromRings(
      MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial) {
    List<Term> terms = new ArrayList<>();
    for (var term : polynomial) {
      Rational coefficient = Rational.of(new BigInteger(term.coefficient.toByteArray()));
      terms.add(new Term(coefficient, Monomial.ofExponents(term.exponents).rename(variables::get)));
    }
    return shift(Polynomial.of(terms), Rational.ONE.negate()).normalized();
  }

  private Polynomial shift(Polynomial polynomial, Rational direction) {
    Polynomial shifted = polynomial;
    for (var shift : shifts.entrySet()) {
      Polynomial offset = Polynomial.constant(shift.getValue().multiply(direction));
      shifted = shifted.substitute(shift.getKey(), Polynomial.variable(shift.getKey()).add(offset));
    }
    return shifted;
  }
}

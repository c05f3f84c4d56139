package org.toricity.internal.algebra.factor;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;

/**
 * A polynomial as a constant times powers of distinct, normalized, non-constant factors.
 *
 * @param unit the constant, which is zero only for the zero polynomial
 * @param powers the exponent of each factor, in a stable order
 */
public record Factorization(Rational unit, Map<Polynomial, Integer> powers) {
  public Factorization {
    powers = Collections.unmodifiableMap(new LinkedHashMap<>(powers));
  }

  /** Splits off the variables and the unit, and has a method split a non-constant rest. */
  static Factorization of(Polynomial polynomial, Function<Polynomial, List<Polynomial>> split) {
    if (polynomial.isConstant()) {
      return new Factorization(polynomial.constantTerm(), Map.of());
    }
    Map<Polynomial, Integer> powers = new LinkedHashMap<>();
    Monomial content = polynomial.monomialContent();
    for (int i = 0; i < content.size(); i++) {
      powers.put(Polynomial.variable(content.variableAt(i)), content.exponentAt(i));
    }
    Polynomial rest = polynomial.divide(content).normalized();
    if (!rest.isConstant()) {
      split.apply(rest).forEach(factor -> powers.merge(factor, 1, Integer::sum));
    }
    Rational unit = polynomial.leadingTerm().coefficient().divide(rest.leadingTerm().coefficient());
    assert powers.entrySet().stream()
            .mapToInt(power -> power.getKey().degree() * power.getValue())
            .sum()
        == polynomial.degree();
    return new Factorization(unit, powers);
  }

  /** Returns the factors, each once. */
  public List<Polynomial> factors() {
    return List.copyOf(powers.keySet());
  }
}

package org.toricity.internal.certificate.binomial;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.toricity.api.Domain;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.certificate.json.WorkLimits;

/**
 * A non-zero number times powers of variables, which may be negative.
 *
 * @param coefficient the number
 * @param exponents the exponents that are not zero, by variable
 */
public record Laurent(Rational coefficient, Map<Integer, Integer> exponents) {
  public static Laurent of(Term term) {
    Map<Integer, Integer> exponents = new HashMap<>();
    for (int i = 0; i < term.monomial().size(); i++) {
      exponents.put(term.monomial().variableAt(i), term.monomial().exponentAt(i));
    }
    return new Laurent(term.coefficient(), exponents);
  }

  public int exponent(int variable) {
    return exponents.getOrDefault(variable, 0);
  }

  /** Returns the product with a power of another. */
  public Laurent times(Laurent other, int power) {
    Map<Integer, Integer> sums = new HashMap<>(exponents);
    other.exponents.forEach((x, e) -> sums.merge(x, Math.multiplyExact(e, power), Math::addExact));
    sums.values().removeIf(exponent -> exponent == 0);

    return new Laurent(coefficient.multiply(WorkLimits.power(other.coefficient, power)), sums);
  }

  public Laurent times(Rational factor) {
    return new Laurent(coefficient.multiply(factor), exponents);
  }

  /** Returns the sign at real points whose negative coordinates are those given. */
  public int signum(Set<Integer> negative) {
    long flips = exponents.keySet().stream().filter(x -> negative.contains(x) && isOdd(x)).count();
    return flips % 2 == 0 ? coefficient.signum() : -coefficient.signum();
  }

  /** Whether it is positive at all points of a real domain with no zero coordinate. */
  public boolean isPositiveOn(Domain domain) {
    return coefficient.signum() > 0
        && (domain == Domain.POSITIVE || exponents.keySet().stream().noneMatch(this::isOdd));
  }

  private boolean isOdd(int variable) {
    return exponent(variable) % 2 != 0;
  }
}

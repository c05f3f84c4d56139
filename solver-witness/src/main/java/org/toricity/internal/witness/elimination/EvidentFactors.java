package org.toricity.internal.witness.elimination;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.factor.Division;
import org.toricity.internal.algebra.factor.FactorCache;

/**
 * Splits polynomials by the factors that show in a coefficient, as denominators do. The factors
 * need not be irreducible: they are only ever a shortcut.
 */
public final class EvidentFactors {
  private final Map<Polynomial, List<Polynomial>> parts = new HashMap<>();
  private final FactorCache cache;
  private final boolean thorough;
  private final Budget budget;

  /** If thorough, goes on to factor the small parts completely. */
  public EvidentFactors(boolean thorough, Budget budget) {
    this.cache = new FactorCache(budget);
    this.thorough = thorough;
    this.budget = budget;
  }

  /** Returns normalized factors with their powers, none for a constant. */
  public Map<Polynomial, Integer> of(Polynomial polynomial) {
    Map<Polynomial, Integer> factors = new LinkedHashMap<>();
    for (Polynomial part : parts.computeIfAbsent(polynomial, this::parts)) {
      Map<Polynomial, Integer> powers =
          thorough && FactorCache.isSmall(part) ? cache.partial(part).powers() : Map.of(part, 1);
      powers.forEach((factor, power) -> factors.merge(factor, power, Integer::sum));
    }
    return factors;
  }

  /** A factor that lacks a variable divides each coefficient of that variable's powers. */
  private List<Polynomial> parts(Polynomial polynomial) {
    if (polynomial.isConstant()) {
      return List.of();
    }
    BitSet variables = polynomial.variables();
    for (int x = variables.nextSetBit(0); x >= 0; x = variables.nextSetBit(x + 1)) {
      Polynomial shortest = shortestCoefficient(polynomial, x);
      for (Polynomial divisor : parts(shortest.divide(shortest.monomialContent()))) {
        Optional<Polynomial> quotient = Division.exact(polynomial, divisor, budget::check);
        if (quotient.isPresent()) {
          List<Polynomial> parts = new ArrayList<>(List.of(divisor));
          parts.addAll(parts(quotient.get()));
          return parts;
        }
      }
    }
    return List.of(polynomial.normalized());
  }

  /** Returns 1 unless the coefficient has at most half the terms, which bounds the recursion. */
  private static Polynomial shortestCoefficient(Polynomial polynomial, int variable) {
    Polynomial shortest = polynomial;
    if (polynomial.degree(variable) <= TriangularCover.MAX_DENSE_DEGREE) {
      for (Polynomial coefficient : polynomial.coefficients(variable)) {
        if (!coefficient.isZero() && coefficient.size() < shortest.size()) {
          shortest = coefficient;
        }
      }
    }
    return 2 * shortest.size() > polynomial.size() ? Polynomial.ONE : shortest;
  }
}

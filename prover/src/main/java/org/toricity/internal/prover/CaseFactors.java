package org.toricity.internal.prover;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.factor.FactorCache;
import org.toricity.internal.algebra.work.Effort;

/**
 * Finds a factor on which to split a case. Factoring cannot be interrupted, and nearly all that it
 * would see is irreducible, so it is kept for small polynomials whose values suggest a factor.
 */
final class CaseFactors {
  /** Testing a cubic or higher by its values is no cheaper than factoring a short one. */
  private static final int MOST_TERMS_UNTESTED = 30;

  private static final int COORDINATE_BITS = 48;

  private final Effort effort;
  private final FactorCache cache;

  /** The cases of a search share most polynomials, and pay for each once. */
  private final Map<Polynomial, Optional<Polynomial>> chosen = new HashMap<>();

  CaseFactors(Effort effort) {
    this.effort = effort;
    this.cache = new FactorCache(effort.budget());
  }

  /** Finds no factor, at no cost. */
  static Optional<Polynomial> none(Polynomial unused) {
    return Optional.empty();
  }

  /** Returns a proper factor of a polynomial with no monomial factor, if one is cheap to find. */
  Optional<Polynomial> proper(Polynomial polynomial) {
    if (!FactorCache.isSmall(polynomial) || polynomial.size() <= 2 || polynomial.degree() <= 1) {
      return Optional.empty();
    }
    return chosen.computeIfAbsent(polynomial, p -> mayFactor(p) ? factor(p) : Optional.empty());
  }

  /**
   * Puts large numbers for all variables but one of least degree. A factor without that variable
   * then divides all coefficients, and a quadratic that splits has a square discriminant.
   */
  private boolean mayFactor(Polynomial polynomial) {
    effort.spend(4L * polynomial.size());
    int variable =
        polynomial.variables().stream()
            .boxed()
            .min(Comparator.comparingInt(polynomial::degree))
            .orElseThrow();
    IntFunction<Rational> point =
        x -> Rational.of(new SplittableRandom(x).nextLong(1L << COORDINATE_BITS));
    List<BigInteger> values =
        polynomial.coefficients(variable).stream().map(c -> c.evaluate(point).numerator()).toList();
    if (values.stream().reduce(BigInteger.ZERO, BigInteger::gcd).bitLength()
        > COORDINATE_BITS / 2) {
      return true;
    }
    if (values.size() == 3) {
      BigInteger discriminant =
          values.get(1).pow(2).subtract(values.get(0).multiply(values.get(2)).shiftLeft(2));
      return discriminant.signum() >= 0 && discriminant.sqrt().pow(2).equals(discriminant);
    }
    return values.size() > 3 && polynomial.size() <= MOST_TERMS_UNTESTED;
  }

  private Optional<Polynomial> factor(Polynomial polynomial) {
    effort.spend(100L * polynomial.size());
    return cache.partial(polynomial).factors().stream()
        .filter(factor -> factor.size() > 1 && factor.degree() < polynomial.degree())
        // Binomials come last: their product, such as x^2 - y^2, may be one coset and need no
        // split.
        .min(Comparator.comparing(factor -> factor.size() == 2));
  }
}

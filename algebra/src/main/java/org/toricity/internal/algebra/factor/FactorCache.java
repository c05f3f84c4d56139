package org.toricity.internal.algebra.factor;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.polynomial.Polynomials;

/** Remembers factorizations, since a search meets the same polynomials often. For one thread. */
public final class FactorCache {
  /** A cache with this many terms is emptied, which keeps it to some tens of megabytes. */
  private static final long CAPACITY = 1_000_000;

  // The search for factors cannot be interrupted. Within these three limits it takes milliseconds.
  private static final int SMALL_TERMS = 120;
  private static final int SMALL_DEGREE = 24;
  private static final int SMALL_BITS = 12_000;

  private final Map<Polynomial, Factorization> known = new HashMap<>();
  private final Budget budget;
  private long terms;

  public FactorCache(Budget budget) {
    this.budget = budget;
  }

  /** Returns whether a polynomial can be factored at once. */
  public static boolean isSmall(Polynomial polynomial) {
    return polynomial.size() <= SMALL_TERMS
        && polynomial.degree() <= SMALL_DEGREE
        && Polynomials.bits(polynomial) <= SMALL_BITS;
  }

  /** Returns whether the irreducible factors take no search. */
  public boolean isAtHand(Polynomial polynomial) {
    if (known.containsKey(polynomial)) {
      return true;
    }
    Polynomial rest = polynomial.divide(polynomial.monomialContent());
    return rest.isConstant() || Irreducibility.byLinearity(rest);
  }

  /** Returns the irreducible factors, as {@link Factoring#factor} does. */
  public Factorization complete(Polynomial polynomial) {
    Factorization factors = known.get(polynomial);
    if (factors == null) {
      factors = Factoring.factor(polynomial, budget);
      remember(polynomial, factors);
      for (Polynomial factor : factors.factors()) {
        remember(factor, new Factorization(Rational.ONE, Map.of(factor, 1)));
      }
    }
    return factors;
  }

  /**
   * Returns factors that may be reducible: of a large polynomial, just the variables are split off.
   */
  public Factorization partial(Polynomial polynomial) {
    return partial(polynomial, isSmall(polynomial));
  }

  /** The same, where the caller says whether a search is worth its time. */
  public Factorization partial(Polynomial polynomial, boolean search) {
    try {
      return search || known.containsKey(polynomial)
          ? complete(polynomial)
          : Factorization.of(polynomial, List::of);
    } catch (Factoring.Unproved e) {
      return Factorization.of(polynomial, List::of);
    }
  }

  /**
   * Returns the distinct factors of a non-zero polynomial that are not among some irreducible ones.
   */
  public List<Polynomial> beside(Set<Polynomial> irreducible, Polynomial polynomial) {
    // Dividing by them is far cheaper than factoring.
    Polynomial rest =
        known.containsKey(polynomial)
            ? polynomial
            : Division.withoutPowers(
                polynomial, irreducible.stream().filter(p -> p.size() > 1).toList(), budget);
    return complete(rest).factors().stream()
        .filter(factor -> !irreducible.contains(factor))
        .toList();
  }

  /** Returns the product of distinct, normalized, irreducible factors, and remembers them. */
  public Polynomial product(List<Polynomial> factors) {
    Polynomial product = Polynomials.product(factors);
    Map<Polynomial, Integer> powers = new LinkedHashMap<>();
    factors.forEach(factor -> powers.put(factor, 1));
    remember(product, new Factorization(Rational.ONE, powers));
    return product;
  }

  private void remember(Polynomial polynomial, Factorization factors) {
    if (terms > CAPACITY) {
      known.clear();
      terms = 0;
    }
    if (known.put(polynomial, factors) == null) {
      terms += polynomial.size();
    }
  }
}

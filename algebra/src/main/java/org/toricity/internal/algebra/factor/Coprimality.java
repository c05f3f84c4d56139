package org.toricity.internal.algebra.factor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;

/**
 * Proves that polynomials have no common factor. For each variable, numbers are put for the others,
 * modulo a prime. Where one polynomial keeps its degree, so does each of its factors, and coprime
 * images show that no common factor has this variable.
 */
public final class Coprimality {
  private Coprimality() {}

  /**
   * Returns true only if integer polynomials, not all zero, are coprime, and nearly always then.
   */
  public static boolean isCertain(List<Polynomial> all, int seed, Budget budget) {
    List<Polynomial> polynomials = new ArrayList<>(all);
    polynomials.removeIf(Polynomial::isZero);
    polynomials.sort(Comparator.comparingInt(Polynomial::size));
    BitSet shared = polynomials.get(0).variables();
    polynomials.forEach(polynomial -> shared.and(polynomial.variables()));
    ModularPoint point = new ModularPoint(seed);
    for (int variable : shared.stream().toArray()) {
      long[] common = point.restrict(polynomials.get(0), variable);
      if (common.length <= polynomials.get(0).degree(variable)) {
        return false;
      }
      for (int i = 1; i < polynomials.size() && common.length > 1; i++) {
        common = point.field().gcd(point.restrict(polynomials.get(i), variable), common, budget);
      }
      if (common.length > 1) {
        return false;
      }
    }
    return true;
  }
}

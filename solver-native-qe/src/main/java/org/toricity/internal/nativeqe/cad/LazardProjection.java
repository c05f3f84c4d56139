package org.toricity.internal.nativeqe.cad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.factor.Division;
import org.toricity.internal.algebra.factor.FactorCache;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.nativeqe.point.Point;

/**
 * The parts of Lazard's projection, remembered. It was proved by McCallum, Parusinski and Paunescu
 * in "Validity proof of Lazard's method for CAD construction".
 */
public final class LazardProjection {
  /** A cautious guess at how many bits of coefficients are factored in a millisecond. */
  private static final int BITS_PER_MILLISECOND = 200;

  /** Beyond so many bits, factors of a polynomial of the lowest level cost more than they save. */
  private static final int WORTH_FACTORING = 20_000;

  private final FactorCache factors;
  private final Map<Pair, Polynomial> resultants = new HashMap<>();

  private record Pair(Set<Polynomial> polynomials, int variable) {}

  /** Creates a projection that shares factorisations. */
  public LazardProjection(FactorCache factors) {
    this.factors = factors;
  }

  /**
   * Returns the irreducible factors; but the lowest level is never projected, and can do without.
   * Factoring cannot be stopped, so it is not begun unless the time that is left matches the size.
   */
  List<Polynomial> factors(Polynomial polynomial, boolean lowest, Budget budget) {
    budget.check();
    long bits = (long) Integer.SIZE * polynomial.size() + Polynomials.bits(polynomial);
    if (bits > WORTH_FACTORING && !factors.isAtHand(polynomial)) {
      if (lowest) {
        return polynomial.isConstant() ? List.of() : List.of(polynomial.normalized());
      }
      if (bits / BITS_PER_MILLISECOND > budget.remaining().toMillis()) {
        throw new Budget.Exceeded();
      }
    }
    return factors.complete(polynomial).factors();
  }

  /**
   * Returns what must keep its valuation around a point for the roots of an irreducible polynomial
   * to stay continuous and apart. Brown and McCallum, "Enhancements to Lazard's method", show that
   * the trailing coefficient is needed only where the polynomial may vanish altogether.
   */
  List<Polynomial> delineation(Polynomial polynomial, int variable, Point base, Budget budget) {
    Polynomial leading = Polynomials.leading(polynomial, variable);
    List<Polynomial> needed = new ArrayList<>(List.of(leading));
    if (base.sign(leading) == 0) {
      needed.add(polynomial.coefficients(variable).get(0));
    }
    if (polynomial.degree(variable) > 1) {
      Polynomial resultant =
          resultant(polynomial, polynomial.derivative(variable), variable, budget);
      needed.add(Division.exact(resultant, leading, budget::check).orElseThrow());
    }
    return needed;
  }

  /** Returns what must keep its valuation for two irreducible polynomials' roots to keep order. */
  Polynomial resultant(Polynomial a, Polynomial b, int variable, Budget budget) {
    if (a.equals(b)) {
      return Polynomial.ONE;
    }
    Polynomial resultant =
        resultants.computeIfAbsent(
            new Pair(Set.of(a, b), variable),
            pair -> Resultants.of(a, b, variable, budget).normalized());
    if (resultant.isZero()) {
      throw new IllegalStateException("projection factors have a common divisor");
    }
    return resultant;
  }
}

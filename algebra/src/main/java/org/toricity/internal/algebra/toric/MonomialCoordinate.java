package org.toricity.internal.algebra.toric;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.linear.SparseVector;

/**
 * One coordinate of a parametrized coset: a constant, times powers of roots, times powers of
 * parameters.
 *
 * @param roots the exponent of each {@link Radical}
 * @param parameters the exponent of each parameter
 */
public record MonomialCoordinate(Rational constant, SparseVector roots, SparseVector parameters) {
  static final MonomialCoordinate ONE =
      new MonomialCoordinate(Rational.ONE, SparseVector.ZERO, SparseVector.ZERO);

  /** Returns {@code this * other^power}. */
  MonomialCoordinate times(BigInteger power, MonomialCoordinate other) {
    return new MonomialCoordinate(
        LaurentBinomial.VALUES.addMultiple(constant, power, other.constant),
        roots.addMultiple(Rational.of(power), other.roots),
        parameters.addMultiple(Rational.of(power), other.parameters));
  }

  /** Returns the same value with the exponent of each root below its degree, and not negative. */
  MonomialCoordinate reduced(List<Radical> symbols) {
    Rational factor = constant;
    Map<Integer, Rational> exponents = new HashMap<>();
    for (int i = 0; i < roots.size(); i++) {
      Radical root = symbols.get(roots.indexAt(i));
      int exponent = roots.valueAt(i).numerator().intValueExact();
      factor = factor.multiply(root.radicand().pow(Math.floorDiv(exponent, root.degree())));
      exponents.put(roots.indexAt(i), Rational.of(Math.floorMod(exponent, root.degree())));
    }
    return new MonomialCoordinate(factor, SparseVector.of(exponents), parameters);
  }
}

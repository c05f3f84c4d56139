package org.toricity.internal.algebra.real;

import java.math.BigInteger;
import java.util.Optional;
import org.toricity.api.Rational;

/** Roots of rational numbers. */
public final class RationalRoots {
  private RationalRoots() {}

  /** Returns the real root of a positive degree, not the negative one of two, if it is rational. */
  public static Optional<Rational> rationalRoot(Rational radicand, int degree) {
    if (degree == 1 || radicand.isZero()) {
      return Optional.of(radicand);
    }
    Rational size =
        Rational.of(
            floorRoot(radicand.numerator().abs(), degree),
            floorRoot(radicand.denominator(), degree));
    return Optional.of(radicand.signum() < 0 ? size.negate() : size)
        .filter(root -> root.pow(degree).equals(radicand));
  }

  /** Newton's iteration from above, which descends to the floor of a positive number's root. */
  public static BigInteger floorRoot(BigInteger number, int degree) {
    BigInteger root = BigInteger.ONE.shiftLeft(number.bitLength() / degree + 1);
    while (true) {
      BigInteger sum =
          root.multiply(BigInteger.valueOf(degree - 1L)).add(number.divide(root.pow(degree - 1)));
      BigInteger next = sum.divide(BigInteger.valueOf(degree));
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }
}

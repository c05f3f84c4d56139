package org.toricity.internal.witness.counting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Enclosure;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.real.Bracket;
import org.toricity.internal.algebra.real.Descartes;
import org.toricity.internal.algebra.real.IntPolynomial;

/** Encloses the non-zero real roots of a polynomial whose coefficients are known within discs. */
final class RealRoots {
  private RealRoots() {}

  /**
   * Returns a disc around each real root, or nothing if the precision is too low to tell. The
   * coefficients are real numbers, the constant one first.
   */
  static Optional<List<Ball>> of(List<Ball> coefficients, int bits, Budget budget) {
    int unit = Integer.MAX_VALUE;
    for (Ball coefficient : coefficients) {
      unit = coefficient.isZero() ? unit : Math.min(unit, coefficient.exponent());
    }
    BigInteger[] lower = new BigInteger[coefficients.size()];
    BigInteger[] upper = new BigInteger[coefficients.size()];
    for (int k = 0; k < lower.length; k++) {
      Ball integral = coefficients.get(k).isZero() ? Ball.ZERO : coefficients.get(k).scale(-unit);
      lower[k] = integral.lower().numerator();
      upper[k] = integral.upper().numerator();
    }
    var intervals = Descartes.isolate(lower, upper, 8 * bits, budget);
    if (intervals.isEmpty()) {
      return Optional.empty();
    }
    List<Ball> roots = new ArrayList<>();
    for (Descartes.Isolated interval : intervals.get()) {
      // Each polynomial within the bounds has one root here, between those of these two.
      List<Rational> ends = new ArrayList<>();
      for (IntPolynomial extreme : extremes(lower, upper, interval.upper().signum() <= 0)) {
        Optional<Enclosure> root = root(extreme, interval, bits, budget);
        if (root.isEmpty()) {
          return Optional.empty();
        }
        ends.addAll(List.of(root.get().lower(), root.get().upper()));
      }
      roots.add(Ball.spanning(Collections.min(ends), Collections.max(ends), bits));
    }
    return Optional.of(roots);
  }

  /** Returns the least and the greatest polynomial within the bounds, on one side of zero. */
  private static List<IntPolynomial> extremes(
      BigInteger[] lower, BigInteger[] upper, boolean negativeSide) {
    BigInteger[] least = lower.clone();
    BigInteger[] greatest = upper.clone();
    for (int k = 1; k < lower.length && negativeSide; k += 2) {
      least[k] = upper[k];
      greatest[k] = lower[k];
    }
    return List.of(IntPolynomial.of(least), IntPolynomial.of(greatest));
  }

  private static Optional<Enclosure> root(
      IntPolynomial polynomial, Descartes.Isolated interval, int bits, Budget budget) {
    Rational from = interval.lower();
    Rational to = interval.upper();
    if (from.equals(to)) {
      return Optional.of(Enclosure.of(from));
    }
    if (polynomial.signAt(from) * polynomial.signAt(to) >= 0) {
      return Optional.empty();
    }
    return Optional.of(new Bracket(from, to, polynomial::approximateAt).enclose(bits, budget));
  }
}

package org.toricity.internal.algebra.factor;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.algebra.real.IntPolynomial;
import org.toricity.internal.algebra.real.RationalRoots;

/**
 * Proofs that a normalized, non-constant polynomial with no monomial content is irreducible. Each
 * returns true only if it is.
 */
final class Irreducibility {
  /** Images enough to succeed on nine irreducible polynomials in ten. */
  private static final int MODULAR_IMAGES = 8;

  /** Modular factoring is cubic in the degree. Above this, a search for factors comes first. */
  private static final int HIGHEST_MODULAR_DEGREE = 200;

  private Irreducibility() {}

  /**
   * A polynomial that is linear in a variable can split only into a factor free of it and another.
   * Such a factor divides each coefficient with respect to the variables that it lacks, so it also
   * lacks those that one of the coefficients lacks. If none is left, it is a constant.
   */
  static boolean byLinearity(Polynomial polynomial) {
    BitSet possible = polynomial.variables();
    OptionalInt linear = possible.stream().filter(v -> polynomial.degree(v) == 1).findFirst();
    if (linear.isEmpty()) {
      return false;
    }
    possible.clear(linear.getAsInt());
    for (int before = -1; !possible.isEmpty() && possible.cardinality() != before; ) {
      before = possible.cardinality();
      for (Polynomial coefficient : Polynomials.coefficients(polynomial, v -> !possible.get(v))) {
        possible.and(coefficient.divide(coefficient.monomialContent()).variables());
      }
    }
    return possible.isEmpty();
  }

  /**
   * Capelli's theorem: x^n - a is irreducible unless a is a p-th power for a prime p that divides
   * n, or 4 divides n and a is -4 times a fourth power.
   */
  static boolean byCapelli(Polynomial polynomial) {
    if (polynomial.size() != 2 || polynomial.variables().cardinality() != 1) {
      return false;
    }
    int degree = polynomial.degree();
    Rational radicand =
        polynomial.constantTerm().divide(polynomial.leadingTerm().coefficient()).negate();
    for (int prime = 2, rest = degree; rest > 1; prime++) {
      if (rest % prime == 0 && RationalRoots.rationalRoot(radicand, prime).isPresent()) {
        return false;
      }
      while (rest % prime == 0) {
        rest /= prime;
      }
    }
    return degree % 4 != 0
        || RationalRoots.rationalRoot(radicand.divide(Rational.of(-4)), 4).isEmpty();
  }

  /**
   * An image in one variable that keeps its degree keeps the degrees of all factors. So no degree
   * is left for a factor if none is a divisor's degree in every image modulo a prime.
   */
  static boolean byModularImages(Polynomial polynomial, Budget budget) {
    int main = Polynomials.mainVariable(polynomial);
    int degree = polynomial.degree(main);
    if (degree > HIGHEST_MODULAR_DEGREE
        || !Coprimality.isCertain(polynomial.coefficients(main), 0, budget)) {
      return false;
    }
    BitSet possible = new BitSet();
    possible.set(1, degree);
    for (int seed = 0; seed < MODULAR_IMAGES && !possible.isEmpty(); seed++) {
      ModularPoint point = new ModularPoint(seed);
      long[] image = point.restrict(polynomial, main);
      if (image.length > degree) {
        ModularFactoring.of(image, point.field(), budget)
            .ifPresent(modular -> possible.and(modular.divisorDegrees()));
      }
    }
    return possible.isEmpty();
  }

  /**
   * The same with one image over the integers. By Hilbert's irreducibility theorem, most such
   * images of an irreducible polynomial are irreducible, and more so for the larger numbers of a
   * later attempt.
   */
  static boolean byIntegerImage(Polynomial polynomial, int attempt, Budget budget) {
    int main = Polynomials.mainVariable(polynomial);
    Random random = new Random(attempt);
    Map<Integer, Rational> point = new HashMap<>();
    polynomial.variables().stream()
        .filter(v -> v != main)
        .forEach(v -> point.put(v, Rational.of(2 + random.nextInt(64 << attempt))));
    IntPolynomial image = IntPolynomial.of(Polynomials.specialize(polynomial, point::get));
    return image.degree() == polynomial.degree(main)
        && Coprimality.isCertain(polynomial.coefficients(main), attempt, budget)
        && Zassenhaus.properDivisor(image, budget).isEmpty();
  }
}

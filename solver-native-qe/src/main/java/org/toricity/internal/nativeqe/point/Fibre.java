package org.toricity.internal.nativeqe.point;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.algebra.polynomial.PseudoDivision;
import org.toricity.internal.algebra.real.Bracket;
import org.toricity.internal.algebra.real.Descartes;
import org.toricity.internal.algebra.real.IntPolynomial;
import org.toricity.internal.algebra.real.RealAlgebraic;
import org.toricity.internal.nativeqe.formula.Subresultants;

/**
 * Polynomials in one variable whose coefficients are taken at a point.
 *
 * @param base the values of all other variables
 * @param variable the variable, which has no value there
 */
public record Fibre(Point base, int variable) {
  /** Returns the distinct real roots, ascending; none if the polynomial is zero all over. */
  public List<AlgebraicCoordinate> roots(Polynomial polynomial) {
    Polynomial trimmed = trim(base.specialize(polynomial));
    int degree = trimmed.degree(variable);
    if (degree <= 1) {
      return degree == 0 ? List.of() : List.of(AlgebraicCoordinate.linear(base, variable, trimmed));
    }
    List<AlgebraicCoordinate> roots = new ArrayList<>();
    List<Polynomial> coefficients = trimmed.coefficients(variable);
    if (base.isZero(coefficients.get(0))) {
      AlgebraicCoordinate zero = AlgebraicCoordinate.of(base, variable, Rational.ZERO);
      roots.addAll(roots(Polynomials.compose(coefficients.subList(1, degree + 1), variable)));
      if (!base.isZero(coefficients.get(1))) {
        roots.add(zero);
        roots.sort(AlgebraicCoordinate::compareTo);
      }
    } else if (trimmed.variables().cardinality() == 1) {
      for (RealAlgebraic root : RealAlgebraic.roots(IntPolynomial.of(trimmed), base.budget)) {
        Polynomial defining = root.polynomial().toPolynomial(variable);
        roots.add(AlgebraicCoordinate.root(base, variable, defining, root.bracket()));
      }
    } else {
      return isolate(trimmed, 1).or(() -> isolate(trimmed, 2)).orElseGet(() -> ofMultiple(trimmed));
    }
    return roots;
  }

  /** Returns a greatest common divisor of polynomials that are not both zero, by subresultants. */
  Polynomial gcd(Polynomial first, Polynomial second) {
    Polynomial a = trim(first);
    Polynomial b = trim(second);
    if (a.degree(variable) < b.degree(variable)) {
      return gcd(b, a);
    }
    if (base.latestFirst(a).isEmpty() && base.latestFirst(b).isEmpty()) {
      return IntPolynomial.of(a).gcd(IntPolynomial.of(b), base.budget).toPolynomial(variable);
    }
    Subresultants chain = new Subresultants(a, b, variable, base.budget);
    while (chain.last().degree(variable) > 0) {
      chain.advance();
      Polynomial trimmed = trim(chain.last());
      if (!trimmed.equals(chain.last())) {
        // The chain over the polynomial ring no longer is the chain at the point.
        return gcd(reduce(chain.previous()), reduce(trimmed));
      }
    }
    return chain.last().isZero() ? reduce(chain.previous()) : Polynomial.ONE;
  }

  /** Returns the roots of a polynomial that may have multiple ones. */
  private List<AlgebraicCoordinate> ofMultiple(Polynomial polynomial) {
    Polynomial reduced = reduce(polynomial);
    Polynomial common = gcd(reduced, reduced.derivative(variable));
    if (common.degree(variable) > 0) {
      return roots(
          reduce(PseudoDivision.full(reduced, common, variable, base.budget).quotient(variable)));
    }
    for (int attempt = 3; ; attempt++) {
      Optional<List<AlgebraicCoordinate>> roots = isolate(reduced, attempt);
      if (roots.isPresent()) {
        return roots.get();
      }
    }
  }

  /**
   * Isolates roots from bounds on the coefficients, which fails unless all real roots are simple.
   * Each attempt has more digits and another unit, so that no root is a point of bisection twice.
   */
  private Optional<List<AlgebraicCoordinate>> isolate(Polynomial polynomial, int attempt) {
    int bits = Point.FIRST_BITS << attempt;
    Rational unit = Rational.of(BigInteger.valueOf(100L * attempt).nextProbablePrime());
    List<Ball> balls = new ArrayList<>();
    for (Polynomial coefficient : polynomial.coefficients(variable)) {
      balls.add(base.evaluate(coefficient, bits).multiply(Ball.of(unit.pow(balls.size()), bits)));
    }
    Rational scale =
        Rational.of(2).pow(-balls.stream().mapToInt(Ball::exponent).min().orElseThrow());
    BigInteger[] lower = new BigInteger[balls.size()];
    BigInteger[] upper = new BigInteger[balls.size()];
    Arrays.setAll(lower, i -> balls.get(i).lower().multiply(scale).numerator());
    Arrays.setAll(upper, i -> balls.get(i).upper().multiply(scale).numerator());
    return Descartes.isolate(lower, upper, bits, base.budget)
        .filter(roots -> roots.stream().noneMatch(root -> root.lower().equals(root.upper())))
        .map(roots -> roots.stream().map(root -> root(polynomial, root, unit)).toList());
  }

  private AlgebraicCoordinate root(
      Polynomial polynomial, Descartes.Isolated interval, Rational unit) {
    UnaryOperator<Rational> value =
        x -> {
          int bits =
              Math.max(Point.FIRST_BITS, 2 * Integer.highestOneBit(x.numerator().bitLength()));
          return base.with(variable, x).approximate(polynomial, bits).lower();
        };
    Bracket bracket =
        new Bracket(interval.lower().multiply(unit), interval.upper().multiply(unit), value);
    return AlgebraicCoordinate.root(base, variable, polynomial, bracket);
  }

  /** Drops the leading coefficients that are zero at the base. */
  private Polynomial trim(Polynomial polynomial) {
    List<Polynomial> coefficients = polynomial.coefficients(variable);
    int length = coefficients.size();
    while (length > 0 && base.isZero(coefficients.get(length - 1))) {
      length--;
    }
    return length == coefficients.size()
        ? polynomial
        : Polynomials.compose(coefficients.subList(0, length), variable);
  }

  /** Returns a multiple, by a number that is not zero, with lower degrees in the base. */
  private Polynomial reduce(Polynomial polynomial) {
    Polynomial reduced = polynomial;
    for (AlgebraicCoordinate coordinate : base.latestFirst(polynomial)) {
      reduced =
          PseudoDivision.full(reduced, coordinate.defining, coordinate.variable, base.budget)
              .remainder();
    }
    return reduced.primitive();
  }
}

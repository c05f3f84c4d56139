package org.toricity.internal.nativeqe.point;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Enclosure;
import org.toricity.api.Formula;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.algebra.polynomial.PseudoDivision;

/** Exact real values for some variables. Extending a point leaves it as it is. */
public final class Point {
  static final int FIRST_BITS = 64;

  final Budget budget;

  /** How many coordinates there are, which ranks the next one above them all. */
  private final int rank;

  private final @Nullable AlgebraicCoordinate[] coordinates;

  private Point(Budget budget, int rank, @Nullable AlgebraicCoordinate[] coordinates) {
    this.budget = budget;
    this.rank = rank;
    this.coordinates = coordinates;
  }

  /** Returns the point with no coordinate. Work on it and its extensions obeys the budget. */
  public static Point origin(Budget budget) {
    return new Point(budget, 0, new AlgebraicCoordinate[0]);
  }

  /** Returns whether a variable has a value. */
  public boolean has(int variable) {
    return variable < coordinates.length && coordinates[variable] != null;
  }

  /** Returns whether all coordinates are known to be rational. */
  public boolean isRational() {
    return Arrays.stream(coordinates).allMatch(value -> value == null || value.rational() != null);
  }

  /** Returns this point with a rational value for one more variable. */
  public Point with(int variable, Rational value) {
    return with(AlgebraicCoordinate.of(this, variable, value));
  }

  Point with(AlgebraicCoordinate coordinate) {
    if (has(coordinate.variable)) {
      throw new IllegalStateException("variable " + coordinate.variable + " has a value already");
    }
    @Nullable AlgebraicCoordinate[] more =
        Arrays.copyOf(coordinates, Math.max(coordinates.length, coordinate.variable + 1));
    more[coordinate.variable] = coordinate;
    return new Point(budget, rank + 1, more);
  }

  /** Returns the truth of a formula whose variables all have values. */
  public boolean satisfies(Formula formula) {
    return holds(formula, atom -> atom.relation().holds(sign(atom.polynomial())));
  }

  /** Returns true only if a formula holds, and spares the work of proving anything zero. */
  public boolean evidentlySatisfies(Formula formula) {
    return holds(
        formula,
        atom -> {
          int sign = evaluate(atom.polynomial(), 8 * FIRST_BITS).signum();
          return sign != 0 && atom.relation().holds(sign);
        });
  }

  /** Returns the sign of a polynomial whose variables all have values. */
  public int sign(Polynomial polynomial) {
    return approximate(polynomial, FIRST_BITS).signum();
  }

  /** Returns whether a polynomial is zero here for all values of the other variables. */
  public boolean nullifies(Polynomial polynomial) {
    return Polynomials.coefficients(polynomial, v -> !has(v)).stream().allMatch(this::isZero);
  }

  /** Returns bounds on the value of a variable that agree in some fifty bits. */
  public Enclosure enclose(int variable) {
    AlgebraicCoordinate coordinate = get(variable);
    Rational value = coordinate.rational();
    if (value != null) {
      return Enclosure.of(value);
    }
    // A zero is always known to be rational, so the bounds come to exclude it.
    Rational scale = Rational.of(1L << 50);
    for (int bits = FIRST_BITS; ; bits *= 2) {
      Ball ball = coordinate.ball(bits);
      Rational width = ball.upper().subtract(ball.lower());
      if (width.multiply(scale).compareTo(ball.lower().abs()) < 0) {
        return new Enclosure(ball.lower(), ball.upper());
      }
    }
  }

  /** Returns bounds on a value that exclude zero, or else are exactly zero. */
  Ball approximate(Polynomial polynomial, int firstBits) {
    for (int bits = firstBits; ; bits *= 2) {
      Ball value = evaluate(polynomial, bits);
      if (value.signum() != 0 || value.isZero()) {
        return value;
      }
      if (bits == firstBits && isZero(polynomial)) {
        return Ball.ZERO;
      }
    }
  }

  boolean isZero(Polynomial polynomial) {
    if (evaluate(polynomial, FIRST_BITS).signum() != 0) {
      return false;
    }
    Polynomial rest = specialize(polynomial);
    if (rest.isConstant()) {
      return rest.isZero();
    }
    AlgebraicCoordinate top = latestFirst(rest).get(0);
    Polynomial remainder =
        PseudoDivision.full(rest, top.defining, top.variable, budget).remainder().primitive();
    if (remainder.degree(top.variable) == 0) {
      return isZero(remainder);
    }
    if (evaluate(rest, 4 * FIRST_BITS).signum() != 0) {
      return false;
    }
    Polynomial common = new Fibre(top.base, top.variable).gcd(top.defining, remainder);
    if (common.degree(top.variable) == 0 || !top.isRootOf(common)) {
      return false;
    }
    top.defining = common;
    return true;
  }

  Ball evaluate(Polynomial polynomial, int bits) {
    budget.check();
    Ball sum = Ball.ZERO;
    for (Term term : polynomial.terms()) {
      Monomial monomial = term.monomial();
      Ball product = Ball.of(term.coefficient(), bits);
      for (int i = 0; i < monomial.size(); i++) {
        product =
            product.multiply(get(monomial.variableAt(i)).ball(bits).pow(monomial.exponentAt(i)));
      }
      sum = sum.add(product);
    }
    return sum;
  }

  /** Returns a positive multiple of a polynomial, with the rational coordinates put in. */
  Polynomial specialize(Polynomial polynomial) {
    return Polynomials.specialize(polynomial, v -> has(v) ? get(v).rational() : null);
  }

  /** Returns the coordinates that a polynomial depends on. */
  List<AlgebraicCoordinate> latestFirst(Polynomial polynomial) {
    return polynomial.variables().stream()
        .filter(this::has)
        .mapToObj(this::get)
        .sorted(Comparator.comparingInt(coordinate -> -coordinate.base.rank))
        .toList();
  }

  private AlgebraicCoordinate get(int variable) {
    return Objects.requireNonNull(coordinates[variable]);
  }

  private static boolean holds(Formula formula, Predicate<Formula.Atom> truth) {
    if (formula instanceof Formula.Atom atom) {
      return truth.test(atom);
    }
    return formula instanceof Formula.And and
        ? and.operands().stream().allMatch(operand -> holds(operand, truth))
        : ((Formula.Or) formula).operands().stream().anyMatch(operand -> holds(operand, truth));
  }
}

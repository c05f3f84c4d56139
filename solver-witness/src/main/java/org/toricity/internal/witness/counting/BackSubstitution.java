package org.toricity.internal.witness.counting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.interval.Box;
import org.toricity.internal.algebra.real.IntPolynomial;
import org.toricity.internal.algebra.real.RealAlgebraic;
import org.toricity.internal.witness.elimination.ChartPivot;
import org.toricity.internal.witness.elimination.TriangularCover;

/** Solves the pivots of a chart for their variables, the last one first, in disc arithmetic. */
public final class BackSubstitution {
  private final List<ChartPivot> pivots;

  private final Domain domain;
  private final Budget budget;
  private final List<Box> boxes = new ArrayList<>();
  private boolean exhaustive = true;

  /**
   * The boxes that were found.
   *
   * @param boxes each holds at most one zero of the pivots, in the variables that they determine
   * @param exhaustive whether they hold all such zeros in the domain with non-zero coordinates
   */
  public record Solutions(List<Box> boxes, boolean exhaustive) {}

  private BackSubstitution(List<ChartPivot> pivots, Domain domain, Budget budget) {
    this.pivots = pivots;

    this.domain = domain;
    this.budget = budget;
  }

  /** Extends the values that a box gives to the variables that belong to no pivot. */
  public static Solutions solve(List<ChartPivot> pivots, Box given, Domain domain, Budget budget) {
    BackSubstitution substitution = new BackSubstitution(pivots, domain, budget);
    substitution.extend(given, pivots.size() - 1);
    return new Solutions(substitution.boxes, substitution.exhaustive);
  }

  private void extend(Box box, int position) {
    budget.check();
    if (position < 0) {
      boxes.add(box);
      return;
    }
    ChartPivot pivot = pivots.get(position);
    Optional<List<Ball>> roots = roots(pivot.equation(), pivot.variable(), box);
    // Where all coefficients of a pivot are zero, the equations that it replaced may still tell.
    for (int k = 0; k < pivot.others().size() && roots.isEmpty(); k++) {
      roots = roots(pivot.others().get(k), pivot.variable(), box);
    }
    exhaustive &= roots.isPresent();
    for (Ball root : roots.orElse(List.of())) {
      Box extended = box.with(pivot.variable(), root);
      if (root.isZero()
          || (domain == Domain.POSITIVE && root.signum() < 0)
          || isAnyNonZero(pivot.others(), extended)) {
        continue;
      }
      if (root.excludesZero()) {
        extend(extended, position - 1);
      } else {
        exhaustive = false;
      }
    }
  }

  /** A variable that has no value yet is zero in the box. */
  private boolean isAnyNonZero(List<Polynomial> polynomials, Box box) {
    for (Polynomial polynomial : polynomials) {
      budget.check();
      if (hasValues(polynomial, -1, box) && box.evaluate(polynomial).excludesZero()) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasValues(Polynomial polynomial, int except, Box box) {
    return polynomial.variables().stream().allMatch(x -> x == except || !box.get(x).isZero());
  }

  private Optional<List<Ball>> roots(Polynomial equation, int variable, Box box) {
    int degree = equation.degree(variable);
    if (degree == 0
        || degree > TriangularCover.MAX_DENSE_DEGREE
        || !hasValues(equation, variable, box)) {
      return Optional.empty();
    }
    if (degree > 1 && domain != Domain.COMPLEX && equation.variables().cardinality() == 1) {
      List<Ball> roots = new ArrayList<>();
      for (RealAlgebraic root : RealAlgebraic.roots(IntPolynomial.of(equation), budget)) {
        Enclosure bounds = root.enclose(box.precision(), budget);
        roots.add(Ball.spanning(bounds.lower(), bounds.upper(), box.precision()));
      }
      return Optional.of(roots);
    }
    List<Ball> coefficients = new ArrayList<>();
    for (Polynomial coefficient : equation.coefficients(variable)) {
      coefficients.add(box.evaluate(coefficient));
    }
    if (degree == 1 && coefficients.get(1).excludesZero()) {
      return Optional.of(
          List.of(coefficients.get(0).negate().multiply(coefficients.get(1).inverse())));
    }
    return domain == Domain.COMPLEX || !coefficients.get(degree).excludesZero()
        ? Optional.empty()
        : RealRoots.of(coefficients, box.precision(), budget);
  }
}

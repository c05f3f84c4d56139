package org.toricity.internal.engine.real;

import java.util.ArrayList;
import java.util.List;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.algebra.factor.Division;
import org.toricity.internal.algebra.factor.Factoring;

/** Removes the poles that are plain to see. */
final class Poles {
  private Poles() {}

  /**
   * Divides each equation by what it shares with a denominator, which keeps the saturated ideal.
   */
  static PolynomialSystem cancel(PolynomialSystem system, Budget budget) {
    List<Polynomial> equations = new ArrayList<>();
    for (Polynomial equation : system.equations()) {
      Polynomial rest = equation;
      for (Polynomial denominator : system.denominators()) {
        rest = without(rest, denominator, budget);
      }
      equations.add(rest);
    }
    return new PolynomialSystem(
        system.variables(), equations, system.denominators(), system.inequalities());
  }

  private static Polynomial without(Polynomial equation, Polynomial denominator, Budget budget) {
    if (equation.isZero()) {
      return equation;
    }
    Polynomial common = Factoring.gcd(equation, denominator, budget);
    return common.isConstant()
        ? equation
        : without(Division.exact(equation, common).orElseThrow(), common, budget);
  }
}

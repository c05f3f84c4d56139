package org.toricity.internal.algebra.polynomial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;

/**
 * The division of a multiple of a polynomial by another, in one variable and without fractions.
 *
 * @param tops the leading coefficient that each step removed, by power of the quotient
 * @param lead the divisor's leading coefficient
 * @param power how often the dividend was multiplied by that
 */
public record PseudoDivision(
    List<Polynomial> tops, Polynomial lead, int power, Polynomial remainder) {
  /**
   * Multiplies by the leading coefficient once for each power of the quotient, as subresultants
   * need.
   */
  public static PseudoDivision full(
      Polynomial dividend, Polynomial divisor, int variable, Budget budget) {
    return divide(
        dividend,
        divisor,
        variable,
        false,
        (a, b) -> {
          budget.check();
          return a.multiply(b);
        });
  }

  /** Multiplies by the leading coefficient only for the terms that the quotient has. */
  public static PseudoDivision sparse(
      Polynomial dividend, Polynomial divisor, int variable, BinaryOperator<Polynomial> times) {
    return divide(dividend, divisor, variable, true, times);
  }

  private static PseudoDivision divide(
      Polynomial dividend,
      Polynomial divisor,
      int variable,
      boolean sparse,
      BinaryOperator<Polynomial> times) {
    List<Polynomial> rest = new ArrayList<>(dividend.coefficients(variable));
    List<Polynomial> by = divisor.coefficients(variable);
    int degree = by.size() - 1;
    Polynomial lead = by.get(degree);
    List<Polynomial> tops = new ArrayList<>();
    // A coefficient catches up on the powers of the lead when the divisor first reaches it.
    List<Polynomial> leadPowers = new ArrayList<>(List.of(Polynomial.ONE));
    int steps = 0;
    for (int low = rest.size() - 1 - degree; low >= 0; low--) {
      while (leadPowers.size() <= steps && !rest.get(low).isZero()) {
        leadPowers.add(times.apply(leadPowers.get(leadPowers.size() - 1), lead));
      }
      if (steps > 0 && !rest.get(low).isZero()) {
        rest.set(low, times.apply(rest.get(low), leadPowers.get(steps)));
      }
      Polynomial top = rest.remove(rest.size() - 1);
      if (!sparse || !top.isZero()) {
        steps++;
        for (int j = 0; j < degree; j++) {
          rest.set(
              low + j, times.apply(rest.get(low + j), lead).subtract(times.apply(top, by.get(j))));
        }
      }
      tops.add(top);
    }
    assert rest.size() <= degree;
    Collections.reverse(tops);
    return new PseudoDivision(tops, lead, steps, Polynomials.compose(rest, variable));
  }

  /** Returns the quotient of a full division. */
  public Polynomial quotient(int variable) {
    assert power == tops.size();
    List<Polynomial> coefficients = new ArrayList<>();
    tops.forEach(top -> coefficients.add(top.multiply(lead.pow(coefficients.size()))));
    return Polynomials.compose(coefficients, variable);
  }
}

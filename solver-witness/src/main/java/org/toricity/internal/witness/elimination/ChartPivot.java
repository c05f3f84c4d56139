package org.toricity.internal.witness.elimination;

import java.util.List;
import org.toricity.api.Polynomial;

/**
 * An equation that is set aside to determine one variable, which occurs in no later equation.
 *
 * @param variable the variable
 * @param equation a polynomial in which it occurs
 * @param others polynomials that are zero with it, and were rid of the variable by it
 */
public record ChartPivot(int variable, Polynomial equation, List<Polynomial> others) {
  /** Creates a pivot that has replaced nothing. */
  public ChartPivot(int variable, Polynomial equation) {
    this(variable, equation, List.of());
  }

  /** Returns the degree of the equation in the variable. */
  public int degree() {
    return equation.degree(variable);
  }

  /** Returns the coefficient of the highest power of the variable. */
  public Polynomial initial() {
    return equation.coefficients(variable).get(degree());
  }
}

package org.toricity.internal.formats.reading;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;

/**
 * A rational model, expanded.
 *
 * @param equations the non-zero equations
 * @param denominators the distinct denominators
 * @param inequalities the polynomials that must not be negative
 */
public record PolynomialForm(
    List<Equation> equations, List<Denominator> denominators, List<Polynomial> inequalities) {
  /**
   * A polynomial that must be zero.
   *
   * @param origin what it stands for, such as {@code dX/dt}; empty if the user wrote it as it is
   * @param polynomial the left side
   */
  public record Equation(String origin, Polynomial polynomial) {}

  /**
   * A product that must not be zero.
   *
   * @param powers the exponent of each factor
   * @param conditions the expanded product, or its factors if that would be too long
   */
  public record Denominator(Map<Polynomial, Integer> powers, List<Polynomial> conditions) {}

  public PolynomialSystem system(List<String> variables) {
    List<Polynomial> polynomials = new ArrayList<>();
    for (Equation equation : equations) {
      polynomials.add(equation.polynomial());
    }
    Set<Polynomial> nonZero = new LinkedHashSet<>();
    for (Denominator denominator : denominators) {
      nonZero.addAll(denominator.conditions());
    }
    return new PolynomialSystem(variables, polynomials, List.copyOf(nonZero), inequalities);
  }
}

package org.toricity.api;

import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A system of polynomial conditions, which defines a set V in each {@link Domain}.
 *
 * <p>With denominators, the system stands for the ideal of its equations saturated by them. So V
 * holds every solution at which no denominator is zero, and those other solutions that are complex
 * limits of such points.
 *
 * @param variables the distinct names of the coordinates; variable {@code i} has the i-th
 * @param equations the polynomials {@code p} with {@code p = 0}
 * @param denominators the polynomials {@code p} with {@code p != 0}
 * @param inequalities the polynomials {@code p} with {@code p >= 0}; none over the complex numbers
 */
public record PolynomialSystem(
    List<String> variables,
    List<Polynomial> equations,
    List<Polynomial> denominators,
    List<Polynomial> inequalities) {

  /** Copies the lists, and checks that every variable has a name of its own. */
  public PolynomialSystem {
    variables = Names.copyOf(variables);
    equations = List.copyOf(equations);
    denominators = List.copyOf(denominators);
    inequalities = List.copyOf(inequalities);

    if (occurring(List.of(equations, denominators, inequalities)).length() > variables.size()) {
      throw new IllegalArgumentException("a variable has no name");
    }
  }

  /** Returns a system of equations alone. */
  public static PolynomialSystem of(List<String> variables, List<Polynomial> equations) {
    return new PolynomialSystem(variables, equations, List.of(), List.of());
  }

  /** Returns the number of variables. */
  public int size() {
    return variables.size();
  }

  /** Returns a fresh set of the variables that occur in some polynomial. */
  public BitSet occurring() {
    return occurring(List.of(equations, denominators, inequalities));
  }

  private static BitSet occurring(List<List<Polynomial>> lists) {
    BitSet occurring = new BitSet();
    for (List<Polynomial> polynomials : lists) {
      for (Polynomial polynomial : polynomials) {
        polynomial.addVariablesTo(occurring);
      }
    }
    return occurring;
  }

  /** Returns the system over the same variables with a map applied to every polynomial. */
  public PolynomialSystem map(UnaryOperator<Polynomial> map) {
    return new PolynomialSystem(
        variables,
        equations.stream().map(map).toList(),
        denominators.stream().map(map).toList(),
        inequalities.stream().map(map).toList());
  }
}

package org.toricity.internal.parametric.conditions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.polynomial.Polynomials;

/** How many solutions a system can have, as far as solving for unknowns of degree one shows. */
enum Freedom {
  /** There is at most one solution. */
  NONE,
  /** One unknown determines the others, and is a root of a non-zero polynomial. */
  ONE_ROOT,
  /** Nothing is known. */
  UNKNOWN;

  private static final int MAX_WORK = 50_000;

  /** Examines a system whose parameters are positive. */
  static Freedom of(RowSystem system, Domain domain, Budget budget) {
    BitSet free = system.unknowns();
    int bound = free.length();
    List<Polynomial> equations =
        new ArrayList<>(system.equations().stream().map(ParametricRow::expand).toList());
    while (solveForOne(equations, free, bound, domain)) {
      budget.check();
    }
    boolean bounded =
        equations.stream()
            .flatMap(equation -> ParametricRow.of(equation, bound).terms().values().stream())
            .anyMatch(coefficient -> Positivity.sign(coefficient) != 0);
    return free.isEmpty() ? NONE : free.cardinality() == 1 && bounded ? ONE_ROOT : UNKNOWN;
  }

  private static boolean solveForOne(
      List<Polynomial> equations, BitSet free, int bound, Domain domain) {
    equations.sort(Comparator.comparingInt(Polynomial::size));
    for (Polynomial equation : equations) {
      for (int x : free.stream().filter(i -> equation.degree(i) == 1).toArray()) {
        Polynomial slope = equation.coefficients(x).get(1);
        Polynomial rest = equation.coefficients(x).get(0).negate();
        // As x is not zero, slope * x = rest has a non-zero slope if either side cannot be zero.
        if ((isNeverZero(slope, bound, domain) || isNeverZero(rest, bound, domain))
            && equations.stream()
                .allMatch(
                    other ->
                        other.size() * Math.pow(equation.size(), other.degree(x)) < MAX_WORK)) {
          equations.replaceAll(other -> Polynomials.substitute(other, x, rest, slope));
          equations.replaceAll(other -> other.divide(other.monomialContent()));
          free.clear(x);
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isNeverZero(Polynomial polynomial, int bound, Domain domain) {
    return Positivity.sign(polynomial) != 0
        && (domain == Domain.POSITIVE || ParametricRow.of(polynomial, bound).size() == 1);
  }
}

package org.toricity.internal.witness.elimination;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;
import org.toricity.internal.algebra.linear.PolynomialSpan;
import org.toricity.internal.algebra.real.IntPolynomial;
import org.toricity.internal.algebra.real.RealAlgebraic;

/** The simplifications of a chart that lose none of its points in a domain. */
final class ChartSimplifier {
  private final Domain domain;
  private final BoundedArithmetic arithmetic;
  private final Budget budget;

  ChartSimplifier(Domain domain, BoundedArithmetic arithmetic, Budget budget) {
    this.domain = domain;
    this.arithmetic = arithmetic;
    this.budget = budget;
  }

  /** Divides the equations by units; returns nothing if the chart then evidently has no point. */
  Optional<Chart> cancel(Chart chart) {
    Set<Polynomial> core = new LinkedHashSet<>();
    List<ChartStep> steps = new ArrayList<>();
    for (Polynomial equation : chart.core()) {
      if (!equation.isZero()) {
        Polynomial rest = inOneVariable(arithmetic.withoutUnits(equation, chart.units()), chart);
        if (TermSigns.isDefinite(rest, domain)) {
          return Optional.empty();
        }
        core.add(rest.normalized());
        if (rest.degree() < equation.degree()) {
          steps.add(Chart.multiple(equation, rest));
        }
      }
    }
    return Optional.of(chart.withCore(List.copyOf(core), steps));
  }

  /** Row-reduces and cancels in turn, as long as that makes the equations smaller. */
  Optional<Chart> reduce(Chart chart) {
    Chart current = chart;
    for (int size = Integer.MAX_VALUE; size(current.core()) < size; ) {
      size = size(current.core());
      PolynomialSpan span = PolynomialSpan.sparse(current.core(), budget);
      List<Polynomial> reduced = span.basis();
      List<Polynomial> given = independent(current.core(), span);
      if (anyDefinite(reduced) || anyDefinite(current.core())) {
        return Optional.empty();
      }
      Optional<Chart> next =
          cancel(current.withCore(size(reduced) < size(given) ? reduced : given, List.of()));
      if (next.isEmpty()) {
        return next;
      }
      current = next.get();
    }
    return Optional.of(current);
  }

  /** Returns those of some polynomials that form a basis of their span. */
  static List<Polynomial> independent(List<Polynomial> polynomials, PolynomialSpan span) {
    List<Polynomial> basis = new ArrayList<>();
    BitSet chosen = span.independentInputs();
    for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
      basis.add(polynomials.get(i));
    }
    return basis;
  }

  /**
   * Keeps, of an equation in one variable, just the roots that the chart's other polynomials in
   * that variable allow, each once. Returns a constant if none of them lies in the domain.
   */
  private Polynomial inOneVariable(Polynomial equation, Chart chart) {
    BitSet variables = equation.variables();
    if (!isDenseIn(variables, equation) || equation.degree() == 1) {
      return equation;
    }
    IntPolynomial rest = IntPolynomial.of(equation);
    for (Polynomial other : chart.core()) {
      if (isDenseIn(variables, other) && !other.equals(equation)) {
        rest = rest.gcd(IntPolynomial.of(other), budget);
      }
    }
    rest = rest.squareFree(budget);
    for (Polynomial unit : chart.units()) {
      if (isDenseIn(variables, unit)) {
        rest = rest.divide(rest.gcd(IntPolynomial.of(unit), budget), budget).orElseThrow();
      }
    }
    return hasRoot(rest) ? rest.toPolynomial(variables.nextSetBit(0)) : Polynomial.ONE;
  }

  private static boolean isDenseIn(BitSet variables, Polynomial polynomial) {
    return variables.cardinality() == 1
        && polynomial.degree() <= TriangularCover.MAX_DENSE_DEGREE
        && polynomial.variables().equals(variables);
  }

  private boolean hasRoot(IntPolynomial polynomial) {
    if (domain == Domain.COMPLEX || polynomial.degree() == 0) {
      return polynomial.degree() > 0;
    }
    List<RealAlgebraic> roots = RealAlgebraic.roots(polynomial, budget);
    return !roots.isEmpty() && (domain == Domain.REAL || roots.get(roots.size() - 1).signum() > 0);
  }

  private boolean anyDefinite(List<Polynomial> equations) {
    for (Polynomial equation : equations) {
      if (TermSigns.isDefinite(equation, domain)) {
        return true;
      }
    }
    return false;
  }

  /** The sum of the degrees of all terms, each counted from one. */
  private static int size(List<Polynomial> equations) {
    long size = 0;
    for (Polynomial equation : equations) {
      for (Term term : equation.terms()) {
        size += 4L + term.monomial().degree();
      }
    }
    return (int) Math.min(size, Integer.MAX_VALUE - 1);
  }
}

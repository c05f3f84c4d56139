package org.toricity.internal.witness.elimination;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.linear.PolynomialSpan;

/**
 * Drops equations that follow from the others by a conservation law.
 *
 * <p>With polynomial rates such a law is a linear relation between the equations. With rational
 * rates the equations are numerators, and the law is a linear relation between the quotients by
 * their denominators.
 */
public final class Independence {
  private static final int MAX_TERMS = 20_000;

  private final BoundedArithmetic arithmetic;
  private final EvidentFactors factors;

  /** A numerator over a product of powers of factors. */
  private record Sum(Polynomial numerator, Map<Polynomial, Integer> denominator) {}

  private Independence(Budget budget) {
    this.arithmetic = new BoundedArithmetic(MAX_TERMS, budget);
    this.factors = new EvidentFactors(true, budget);
  }

  /** Returns the chart of a basis of the equations of a stratum and of some of its inequalities. */
  public static Chart linear(Stratum stratum, List<Polynomial> tight, Budget budget) {
    List<Polynomial> equations = new ArrayList<>(stratum.system().equations());
    equations.addAll(tight);
    equations.replaceAll(Polynomial::primitive);
    return Chart.of(
        ChartSimplifier.independent(equations, PolynomialSpan.sparse(equations, budget)), tight);
  }

  /** Drops from a chart with no pivots what follows from relations between quotients. */
  public static Chart rational(Chart start, Stratum stratum, Budget budget) {
    Independence independence = new Independence(budget);
    Chart chart = start;
    for (List<Quotient> law : RationalConservationLaws.among(start.core(), stratum, budget)) {
      Optional<List<ChartStep>> steps = independence.deriveFirst(law);
      if (steps.isPresent()) {
        chart =
            chart.replacing(
                law.get(0).numerator(), List.of(), steps.get().toArray(new ChartStep[0]));
      }
    }
    return chart;
  }

  /**
   * Adds up all quotients but the first, cancelling as it goes, which keeps the sums of a reaction
   * chain short. Returns the steps, the first one last, if the total is minus the first quotient.
   */
  private Optional<List<ChartStep>> deriveFirst(List<Quotient> law) {
    List<ChartStep> steps = new ArrayList<>();
    List<Sum> pending = new ArrayList<>();
    for (Quotient quotient : law.subList(1, law.size())) {
      pending.add(factored(quotient));
    }
    Sum first = factored(law.get(0));
    Sum total = new Sum(Polynomial.ZERO, Map.of());
    try {
      while (!pending.isEmpty()) {
        Sum next = nearest(total, pending);
        pending.remove(next);
        total = cancelled(add(total, next, steps), steps);
      }
      if (!add(total, first, new ArrayList<>()).numerator().isZero()) {
        return Optional.empty();
      }
      Polynomial factor = lacking(total, first);
      steps.add(new ChartStep.Multiple(() -> factor, total.numerator()));
      steps.add(new ChartStep.Cancellation(lacking(first, total), 1, first.numerator()));
    } catch (BoundedArithmetic.TooLarge e) {
      return Optional.empty();
    }
    Collections.reverse(steps);
    return Optional.of(steps);
  }

  private Sum factored(Quotient quotient) {
    Polynomial denominator = quotient.denominator();
    Map<Polynomial, Integer> powers = factors.of(denominator);
    Rational unit = denominator.leadingTerm().coefficient();
    for (var power : powers.entrySet()) {
      unit = unit.divide(power.getKey().leadingTerm().coefficient().pow(power.getValue()));
    }
    return new Sum(quotient.numerator().multiply(quotient.weight().divide(unit)), powers);
  }

  /** Returns the summand that brings the fewest new factors for those it shares. */
  private static Sum nearest(Sum total, List<Sum> pending) {
    return Collections.min(
        pending,
        Comparator.comparingInt(
            sum -> {
              Set<Polynomial> shared = new HashSet<>(sum.denominator().keySet());
              shared.retainAll(total.denominator().keySet());
              return sum.denominator().size() - 2 * shared.size();
            }));
  }

  private Sum add(Sum a, Sum b, List<ChartStep> steps) {
    Polynomial forA = lacking(a, b);
    Polynomial forB = lacking(b, a);
    steps.add(new ChartStep.Multiple(() -> forA, a.numerator()));
    steps.add(new ChartStep.Multiple(() -> forB, b.numerator()));
    Map<Polynomial, Integer> common = new LinkedHashMap<>(a.denominator());
    b.denominator().forEach((factor, power) -> common.merge(factor, power, Math::max));
    return new Sum(
        arithmetic.multiply(forA, a.numerator()).add(arithmetic.multiply(forB, b.numerator())),
        common);
  }

  /** Returns what the denominator of one sum lacks to be a multiple of that of another. */
  private Polynomial lacking(Sum sum, Sum other) {
    Polynomial product = Polynomial.ONE;
    for (var power : other.denominator().entrySet()) {
      for (int k = sum.denominator().getOrDefault(power.getKey(), 0); k < power.getValue(); k++) {
        product = arithmetic.multiply(product, power.getKey());
      }
    }
    return product;
  }

  private Sum cancelled(Sum sum, List<ChartStep> steps) {
    Polynomial numerator = sum.numerator();
    Map<Polynomial, Integer> denominator = new LinkedHashMap<>();
    for (var power : sum.denominator().entrySet()) {
      int left = power.getValue();
      for (; left > 0; left--) {
        Optional<Polynomial> quotient = arithmetic.quotient(numerator, power.getKey());
        if (quotient.isEmpty()) {
          break;
        }
        numerator = quotient.get();
        steps.add(new ChartStep.Cancellation(power.getKey(), 1, numerator));
      }
      if (left > 0) {
        denominator.put(power.getKey(), left);
      }
    }
    return new Sum(numerator, denominator);
  }
}

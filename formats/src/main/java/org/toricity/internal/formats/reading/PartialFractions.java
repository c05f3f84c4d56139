package org.toricity.internal.formats.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.toricity.api.Balance;
import org.toricity.api.Budget;
import org.toricity.api.FluxBuilder;
import org.toricity.api.FluxSystem;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.factor.Division;
import org.toricity.internal.algebra.factor.FactorCache;
import org.toricity.internal.algebra.factor.Factorization;

/**
 * Guesses the rates behind equations whose denominators have been cleared, by partial fractions.
 * Only then can a solver see a quotient cancel between two equations. A wrong guess is harmless,
 * since an equation is divided only by what the system says is not zero.
 */
final class PartialFractions {
  /** Longer polynomials are left as they are. */
  private static final int MOST_TERMS = 400;

  private static final int MOST_EQUATIONS = 120;

  /** A monomial over some factors of a denominator. */
  private record Fraction(Monomial numerator, Set<Polynomial> poles) {
    Fraction without(Polynomial pole, Monomial other) {
      Set<Polynomial> rest = new LinkedHashSet<>(poles);
      rest.remove(pole);
      return new Fraction(other, rest);
    }
  }

  private PartialFractions() {}

  /** Returns a flux form of a system, unless no equation is shorter as a sum of fractions. */
  static Optional<FluxSystem> of(PolynomialSystem system, Budget budget) {
    if (system.equations().size() > MOST_EQUATIONS) {
      return Optional.empty();
    }
    FactorCache factors = new FactorCache(budget);
    List<List<Polynomial>> denominators =
        system.denominators().stream()
            .filter(p -> !p.isConstant() && p.size() <= MOST_TERMS)
            .map(p -> poles(factors.partial(p)))
            .distinct()
            .toList();
    List<Map<Fraction, Rational>> rows =
        system.equations().stream().map(p -> shortest(p, denominators, budget)).toList();
    Set<Polynomial> poles = new LinkedHashSet<>();
    rows.forEach(row -> row.keySet().forEach(fraction -> poles.addAll(fraction.poles)));
    for (Polynomial pole : poles) {
      rows = rows.stream().map(row -> saturating(row, pole)).toList();
    }
    for (Polynomial pole : poles) {
      List<Map<Fraction, Rational>> other =
          rows.stream().map(row -> repressing(row, pole)).toList();
      rows = size(other) < size(rows) ? other : rows;
    }
    return poles.isEmpty() ? Optional.empty() : Optional.of(build(system, rows));
  }

  private static List<Polynomial> poles(Factorization denominator) {
    return denominator.powers().entrySet().stream()
        .filter(power -> power.getKey().size() > 1)
        .map(power -> power.getKey().pow(power.getValue()))
        .toList();
  }

  private static Map<Fraction, Rational> shortest(
      Polynomial equation, List<List<Polynomial>> denominators, Budget budget) {
    Map<Fraction, Rational> best = expand(equation, List.of(), Set.of(), new LinkedHashMap<>());
    for (List<Polynomial> poles : denominators) {
      budget.check();
      if (equation.size() <= MOST_TERMS
          && poles.stream()
              .allMatch(
                  pole ->
                      pole.variables().stream()
                          .allMatch(x -> pole.degree(x) <= equation.degree(x)))) {
        Map<Fraction, Rational> sum = expand(equation, poles, Set.of(), new LinkedHashMap<>());
        best = sum.size() < best.size() ? sum : best;
      }
    }
    return best;
  }

  /**
   * Adds a numerator over some poles that it is yet to be divided by, and some that it has been.
   */
  private static Map<Fraction, Rational> expand(
      Polynomial numerator,
      List<Polynomial> open,
      Set<Polynomial> done,
      Map<Fraction, Rational> sum) {
    if (open.isEmpty() || numerator.isZero()) {
      numerator
          .terms()
          .forEach(term -> add(sum, new Fraction(term.monomial(), done), term.coefficient()));
      return sum;
    }
    Polynomial pole = open.get(0);
    Polynomial quotient = Division.quotient(numerator, pole, 2 * MOST_TERMS);
    Set<Polynomial> more = new LinkedHashSet<>(done);
    more.add(pole);
    expand(quotient, open.subList(1, open.size()), done, sum);
    return expand(
        numerator.subtract(quotient.multiply(pole)), open.subList(1, open.size()), more, sum);
  }

  /** Writes K/(x + K) as 1 - x/(x + K). */
  private static Map<Fraction, Rational> saturating(Map<Fraction, Rational> row, Polynomial pole) {
    return without(row, pole, pole.terms().get(pole.size() - 1));
  }

  /** Writes x/(x + K) as 1 - K/(x + K). */
  private static Map<Fraction, Rational> repressing(Map<Fraction, Rational> row, Polynomial pole) {
    return without(row, pole, pole.leadingTerm());
  }

  /** Replaces one term of a pole, where it stands over that pole, by the pole less the others. */
  private static Map<Fraction, Rational> without(
      Map<Fraction, Rational> row, Polynomial pole, Term term) {
    Map<Fraction, Rational> sum = new LinkedHashMap<>(row);
    row.forEach(
        (fraction, coefficient) -> {
          if (fraction.poles.contains(pole) && term.monomial().divides(fraction.numerator)) {
            Monomial rest = fraction.numerator.divide(term.monomial());
            if (pole.variables().stream().allMatch(x -> rest.degree(x) == 0)) {
              Rational factor = coefficient.divide(term.coefficient());
              add(sum, fraction.without(pole, rest), factor);
              pole.terms()
                  .forEach(
                      other ->
                          add(
                              sum,
                              new Fraction(rest.multiply(other.monomial()), fraction.poles),
                              factor.multiply(other.coefficient()).negate()));
            }
          }
        });
    return sum;
  }

  private static void add(Map<Fraction, Rational> sum, Fraction fraction, Rational coefficient) {
    sum.merge(fraction, coefficient, Rational::add);
    sum.remove(fraction, Rational.ZERO);
  }

  private static int size(List<Map<Fraction, Rational>> rows) {
    return rows.stream().mapToInt(Map::size).sum();
  }

  private static FluxSystem build(PolynomialSystem system, List<Map<Fraction, Rational>> rows) {
    FluxBuilder graph = new FluxBuilder();
    Map<Fraction, Integer> columns = new HashMap<>();
    for (Map<Fraction, Rational> row : rows) {
      Map<Integer, Rational> entries = new HashMap<>();
      row.forEach(
          (fraction, entry) ->
              entries.put(
                  columns.computeIfAbsent(fraction, key -> graph.addFlux(node(key, graph))),
                  entry));
      graph.addBalance(new Balance(OptionalInt.empty(), entries));
    }
    system.denominators().forEach(p -> graph.requireNonZero(graph.polynomial(p)));
    system.inequalities().forEach(p -> graph.requireNonNegative(graph.polynomial(p)));
    return graph.build(system.variables()).withPolynomials(() -> Optional.of(system));
  }

  private static int node(Fraction fraction, FluxBuilder graph) {
    List<Integer> factors =
        new ArrayList<>(List.of(graph.polynomial(Polynomial.of(Rational.ONE, fraction.numerator))));
    fraction.poles.forEach(pole -> factors.add(graph.power(graph.polynomial(pole), -1)));
    return graph.product(factors);
  }
}

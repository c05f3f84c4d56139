package org.toricity.internal.witness.branchandprune;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.factor.Division;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.witness.elimination.EvidentFactors;
import org.toricity.internal.witness.elimination.TermSigns;

/**
 * Sums of rational rates in which a flux cancels, such as the balance of a protein over all its
 * forms. Sums of the numerators alone do not show that. An equation's own denominator is a guess,
 * but a wrong one is harmless: only factors that are positive on the orthant are ever divided out.
 */
final class FluxBalances {
  private static final int DEPTH = 4;
  private static final int MAX_TERMS = 150;

  private record Rate(Polynomial numerator, Set<Polynomial> poles) {}

  private final Budget budget;

  private FluxBalances(Budget budget) {
    this.budget = budget;
  }

  /**
   * Returns the numerators of such sums, whose zeros include the positive ones of the equations.
   */
  static List<Polynomial> of(
      List<Polynomial> equations, List<Polynomial> denominators, Budget budget) {
    List<Set<Polynomial>> candidates =
        denominators.stream()
            .filter(FluxBalances::isUsable)
            .map(p -> positiveFactors(p, budget))
            .toList();

    List<Rate> rates =
        equations.stream().map(p -> new Rate(p.normalized(), ownPoles(p, candidates))).toList();
    return new FluxBalances(budget).sums(rates).stream().map(Rate::numerator).toList();
  }

  private static boolean isUsable(Polynomial denominator) {
    return !denominator.isZero()
        && denominator.size() <= MAX_TERMS
        && denominator.degree() <= Constraint.MAX_DEGREE;
  }

  private static Set<Polynomial> positiveFactors(Polynomial denominator, Budget budget) {
    Set<Polynomial> factors =
        new LinkedHashSet<>(new EvidentFactors(true, budget).of(denominator).keySet());
    factors.removeIf(factor -> !TermSigns.isDefinite(factor, Domain.POSITIVE));
    return factors;
  }

  /** Guesses the greatest denominator that may have been multiplied into a numerator. */
  private static Set<Polynomial> ownPoles(Polynomial numerator, List<Set<Polynomial>> candidates) {
    return candidates.stream()
        .filter(poles -> fits(Polynomials.product(poles), numerator))
        .max(Comparator.comparingInt(poles -> Polynomials.product(poles).degree()))
        .orElse(Set.of());
  }

  private static boolean fits(Polynomial denominator, Polynomial numerator) {
    Monomial lead = denominator.leadingTerm().monomial();
    return numerator.terms().stream().anyMatch(term -> lead.divides(term.monomial()))
        && denominator.variables().stream()
            .allMatch(x -> denominator.degree(x) <= numerator.degree(x));
  }

  private Set<Rate> sums(List<Rate> rates) {
    Set<Rate> found = new LinkedHashSet<>(rates);
    List<Rate> latest = rates;
    for (int depth = 0; depth < DEPTH; depth++) {
      List<Rate> sums = new ArrayList<>();
      for (Rate row : latest) {
        for (Rate rate : rates) {
          budget.check();
          shortSum(row, rate).ifPresent(sums::add);
        }
      }
      latest =
          sums.stream()
              .distinct()
              .filter(sum -> !found.contains(sum))
              .sorted(Comparator.comparingInt(sum -> sum.numerator().size()))
              .limit(rates.size())
              .toList();
      found.addAll(latest);
    }
    return found;
  }

  /** Returns the shortest combination in which something cancels. */
  private Optional<Rate> shortSum(Rate a, Rate b) {
    Set<Polynomial> poles = new LinkedHashSet<>(a.poles());
    poles.addAll(b.poles());
    if (a.equals(b) || !a.numerator().variables().intersects(b.numerator().variables())) {
      return Optional.empty();
    }
    Polynomial left = over(poles, a);
    Polynomial right = over(poles, b);
    if (left.size() + right.size() > 4 * MAX_TERMS) {
      return Optional.empty();
    }

    Set<Rational> weights = new LinkedHashSet<>();
    commonestRatio(left, right).ifPresent(weights::add);
    for (Polynomial pole : a.poles()) {
      if (b.poles().contains(pole)) {
        commonestRatio(remainder(left, pole), remainder(right, pole)).ifPresent(weights::add);
      }
    }
    return weights.stream()
        .map(weight -> left.subtract(right.multiply(weight)))
        .filter(sum -> !sum.isZero())
        .map(sum -> cancelled(sum, poles))
        .filter(sum -> sum.numerator().size() <= MAX_TERMS)
        .filter(sum -> isSimpler(sum, left, right, poles))
        .min(Comparator.comparingInt(sum -> sum.numerator().size()));
  }

  /** Whether a pole or a variable is gone, or enough terms: without poles, two of each summand. */
  private static boolean isSimpler(
      Rate sum, Polynomial left, Polynomial right, Set<Polynomial> poles) {
    BitSet variables = left.variables();
    variables.or(right.variables());
    int size = sum.numerator().size();
    return sum.poles().size() < poles.size()
        || !sum.numerator().variables().equals(variables)
        || size < Math.max(left.size(), right.size())
        || (poles.isEmpty() && size <= left.size() + right.size() - 4);
  }

  private static Polynomial over(Set<Polynomial> poles, Rate rate) {
    return rate.numerator()
        .multiply(
            Polynomials.product(
                poles.stream().filter(pole -> !rate.poles().contains(pole)).toList()));
  }

  private static Rate cancelled(Polynomial numerator, Set<Polynomial> poles) {
    Polynomial rest = numerator;
    Set<Polynomial> left = new LinkedHashSet<>();
    for (Polynomial pole : poles) {
      Optional<Polynomial> quotient = Division.exact(rest, pole);
      rest = quotient.orElse(rest);
      if (quotient.isEmpty()) {
        left.add(pole);
      }
    }
    return new Rate(rest.normalized(), left);
  }

  private static Polynomial remainder(Polynomial polynomial, Polynomial divisor) {
    return polynomial.subtract(
        divisor.multiply(Division.quotient(polynomial, divisor, 16 * MAX_TERMS)));
  }

  private static Optional<Rational> commonestRatio(Polynomial a, Polynomial b) {
    Map<Monomial, Rational> coefficients = new HashMap<>();
    a.terms().forEach(term -> coefficients.put(term.monomial(), term.coefficient()));
    Map<Rational, Integer> counts = new LinkedHashMap<>();
    for (Term term : b.terms()) {
      Rational shared = coefficients.get(term.monomial());
      if (shared != null) {
        counts.merge(shared.divide(term.coefficient()), 1, Integer::sum);
      }
    }
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }
}

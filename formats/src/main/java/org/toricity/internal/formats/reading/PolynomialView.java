package org.toricity.internal.formats.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;
import org.toricity.internal.formats.fraction.Fraction;
import org.toricity.internal.formats.fraction.FractionArithmetic;
import org.toricity.internal.formats.graph.Expander;
import org.toricity.internal.formats.reading.PolynomialForm.Denominator;
import org.toricity.internal.formats.reading.PolynomialForm.Equation;
import org.toricity.internal.formats.source.Refusal;

/** Expands conditions on rational functions, and turns them into polynomial ones. */
final class PolynomialView {
  /** A denominator that may have more terms than this is passed on as its factors. */
  private static final int LONGEST_DENOMINATOR = 20_000;

  private final Expander expander;
  private final FractionArithmetic arithmetic;
  private final List<Equation> equations = new ArrayList<>();
  private final Set<Map<Polynomial, Integer>> denominators = new LinkedHashSet<>();
  private final List<Polynomial> inequalities = new ArrayList<>();

  PolynomialView(Expander expander, List<Condition> conditions) {
    this.expander = expander;
    this.arithmetic = expander.arithmetic();
    for (Condition condition : conditions) {
      try {
        add(condition);
      } catch (Refusal refusal) {
        Refusal placed = refusal.at(condition.line());
        throw condition
            .unknown()
            .map(id -> placed.within("the rate of change of " + id, null))
            .orElse(placed);
      }
    }
  }

  private void add(Condition condition) {
    List<Fraction> summands =
        condition.summands().stream()
            .map(
                summand ->
                    arithmetic.multiply(
                        expander.expand(summand.rate()), Fraction.of(summand.coefficient())))
            .toList();
    // With nothing to add, a product keeps its factors.
    Fraction value = summands.size() == 1 ? summands.get(0) : arithmetic.sum(summands);
    switch (condition.relation()) {
      case EQ -> zero(condition.origin(), value);
      case NE -> nonZero(value);
      default -> nonNegative(value);
    }
  }

  private void zero(String origin, Fraction value) {
    Polynomial numerator = clearDenominator(value);
    if (!numerator.isZero()) {
      equations.add(new Equation(origin, expander.meter().primitive(numerator)));
    }
  }

  private void nonZero(Fraction value) {
    if (value.isZero()) {
      zero("0 != 0", Fraction.ONE);
    } else {
      Fraction reciprocal = arithmetic.power(value, -1);
      clearDenominator(reciprocal);
      if (!value.denominator().isEmpty()) {
        clearDenominator(value);
      }
    }
  }

  private void nonNegative(Fraction value) {
    Fraction reduced = arithmetic.lowestTerms(value);
    if (!reduced.powers().isEmpty()) {
      throw new Refusal(
          0, "the inequality has a denominator", "multiply it out, minding the denominator's sign");
    }
    if (!reduced.isZero()) {
      inequalities.add(expander.meter().primitive(reduced.body()));
    }
  }

  /** Returns the polynomials, with each variable replaced by its image. */
  PolynomialForm renamed(IntUnaryOperator image) {
    UnaryOperator<Polynomial> rename =
        occurring().stream().allMatch(v -> image.applyAsInt(v) == v)
            ? p -> p
            : p -> p.rename(image);
    return new PolynomialForm(
        equations.stream()
            .map(e -> new Equation(e.origin(), rename.apply(e.polynomial())))
            .toList(),
        denominators.stream().map(factors -> denominator(renamed(factors, rename))).toList(),
        inequalities.stream().map(rename).toList());
  }

  /** Returns a fresh set of the variables that occur. */
  BitSet occurring() {
    BitSet occurring = new BitSet();
    Stream.of(
            equations.stream().map(Equation::polynomial),
            denominators.stream().flatMap(factors -> factors.keySet().stream()),
            inequalities.stream())
        .flatMap(stream -> stream)
        .flatMap(polynomial -> polynomial.terms().stream())
        .map(Term::monomial)
        .forEach(
            monomial ->
                IntStream.range(0, monomial.size())
                    .map(monomial::variableAt)
                    .forEach(occurring::set));
    return occurring;
  }

  /** Records the denominator in lowest terms, and returns the numerator. */
  private Polynomial clearDenominator(Fraction value) {
    Fraction reduced = arithmetic.lowestTerms(value);
    if (!reduced.powers().isEmpty()) {
      denominators.add(reduced.denominator());
    }
    return reduced.body();
  }

  /** A whole denominator lets a solver restore the rates, and see the linear laws among them. */
  private Denominator denominator(Map<Polynomial, Integer> powers) {
    double terms = 1;
    for (var power : powers.entrySet()) {
      terms *= Math.pow(power.getKey().size(), power.getValue());
    }
    if (terms > LONGEST_DENOMINATOR) {
      return new Denominator(powers, List.copyOf(powers.keySet()));
    }
    Polynomial whole = arithmetic.lowestTerms(new Fraction(Polynomial.ONE, powers)).body();
    return new Denominator(powers, List.of(whole));
  }

  private static Map<Polynomial, Integer> renamed(
      Map<Polynomial, Integer> factors, UnaryOperator<Polynomial> rename) {
    Map<Polynomial, Integer> renamed = new LinkedHashMap<>();
    factors.forEach((factor, exponent) -> renamed.put(rename.apply(factor).normalized(), exponent));
    return renamed;
  }
}

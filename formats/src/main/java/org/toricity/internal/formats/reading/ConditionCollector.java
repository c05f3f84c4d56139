package org.toricity.internal.formats.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;
import org.toricity.internal.formats.fraction.Fraction;
import org.toricity.internal.formats.fraction.FractionArithmetic;
import org.toricity.internal.formats.reading.Reading.Denominator;
import org.toricity.internal.formats.reading.Reading.Equation;
import org.toricity.internal.formats.source.Decoding;
import org.toricity.internal.formats.source.Refusal;

/** Collects conditions on rational functions, and turns them into polynomial ones. */
public final class ConditionCollector {
  /** A denominator that may have more terms than this is passed on as its factors. */
  private static final int LONGEST_DENOMINATOR = 20_000;

  private final Context context;
  private final FractionArithmetic arithmetic;
  private final List<Equation> equations = new ArrayList<>();
  private final Set<Map<Polynomial, Integer>> denominators = new LinkedHashSet<>();
  private final List<Polynomial> inequalities = new ArrayList<>();

  public ConditionCollector(Context context) {
    this.context = context;
    this.arithmetic = context.arithmetic();
  }

  /** Requires that the rate of change of an unknown is zero. */
  public void steady(String unknown, Fraction rate) {
    zero("d" + unknown + "/dt", rate);
  }

  public void zero(String origin, Fraction value) {
    Polynomial numerator = clearDenominator(value);
    if (!numerator.isZero()) {
      equations.add(new Equation(origin, context.meter().primitive(numerator)));
    }
  }

  public void nonZero(Fraction value) {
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

  public void nonNegative(Fraction value) {
    Fraction reduced = arithmetic.lowestTerms(value);
    if (!reduced.powers().isEmpty()) {
      throw new Refusal(
          0, "the inequality has a denominator", "multiply it out, minding the denominator's sign");
    }
    if (!reduced.isZero()) {
      inequalities.add(context.meter().primitive(reduced.body()));
    }
  }

  /** Returns the result, over the variables that occur, with the parameters last. */
  public Reading toReading(String name, Kinetics kinetics) {
    List<Integer> order = new ArrayList<>(occurring());
    order.sort(Comparator.comparing(context::isParameter));
    List<String> variables = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    Map<Integer, Integer> positions = new HashMap<>();
    boolean moved = false;
    for (int variable : order) {
      moved |= variable != variables.size();
      positions.put(variable, variables.size());
      variables.add(context.name(variable));
      if (context.isParameter(variable)) {
        parameters.add(context.name(variable));
      }
    }
    UnaryOperator<Polynomial> rename =
        moved ? p -> p.rename(v -> Objects.requireNonNull(positions.get(v))) : p -> p;
    return new Reading(
        Decoding.printable(name),
        List.copyOf(variables),
        List.copyOf(parameters),
        equations.stream()
            .map(e -> new Equation(e.origin(), rename.apply(e.polynomial())))
            .toList(),
        denominators.stream().map(factors -> denominator(renamed(factors, rename))).toList(),
        inequalities.stream().map(rename).toList(),
        kinetics,
        context.warnings(),
        context.isRounded(),
        Map.of());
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

  private SortedSet<Integer> occurring() {
    List<Polynomial> all = new ArrayList<>(inequalities);
    for (Equation equation : equations) {
      all.add(equation.polynomial());
    }
    for (Map<Polynomial, Integer> factors : denominators) {
      all.addAll(factors.keySet());
    }
    SortedSet<Integer> occurring = new TreeSet<>();
    for (Polynomial polynomial : all) {
      for (Term term : polynomial.terms()) {
        for (int i = 0; i < term.monomial().size(); i++) {
          occurring.add(term.monomial().variableAt(i));
        }
      }
    }
    return occurring;
  }

  private static Map<Polynomial, Integer> renamed(
      Map<Polynomial, Integer> factors, UnaryOperator<Polynomial> rename) {
    Map<Polynomial, Integer> renamed = new LinkedHashMap<>();
    factors.forEach((factor, exponent) -> renamed.put(rename.apply(factor).normalized(), exponent));
    return renamed;
  }
}

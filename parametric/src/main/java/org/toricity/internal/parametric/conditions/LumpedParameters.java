package org.toricity.internal.parametric.conditions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.factor.Division;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.linear.RowEchelon;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.algebra.polynomial.DegreeProfile;
import org.toricity.internal.algebra.polynomial.Polynomials;

/**
 * A system with fewer parameters, each of which stands for a quotient of polynomials in the given
 * ones.
 *
 * <p>Scaling rows and unknowns by positive numbers respects cosets, and can make as many
 * coefficients 1 or -1 as the terms have independent exponents. Each other coefficient becomes a
 * parameter.
 */
final class LumpedParameters {
  private static final int MAX_WORK = 100_000;
  private static final int MAX_EXPANSION = 500_000;

  /** A quotient whose denominator is positive. */
  private record Quotient(Polynomial numerator, Polynomial denominator) {}

  private final Map<Quotient, Integer> lumps = new LinkedHashMap<>();
  private final Budget budget;
  private final int firstLump;
  private final RowSystem system;
  private final Formula assumption;

  /** Lumps the parameters of a system, unless that makes them no fewer. */
  LumpedParameters(RowSystem given, Budget budget) {
    this.budget = budget;
    firstLump = Math.max(given.unknowns().length(), given.parameters().length());
    RowSystem lumped = scaled(given).orElseGet(() -> unscaled(given));
    BitSet positive = new BitSet();
    if (lumps.size() < given.parameters().cardinality()) {
      lumps.forEach(
          (quotient, lump) -> positive.set(lump, Positivity.sign(quotient.numerator()) > 0));
      system = lumped;
    } else {
      lumps.clear();
      positive.or(given.parameters());
      system = given;
    }
    assumption = Positivity.of(positive);
  }

  RowSystem system() {
    return system;
  }

  /** Returns what is known of the signs of the system's parameters. */
  Formula assumption() {
    return assumption;
  }

  /**
   * Translates a condition without quantifiers back to the given parameters, or gives up on one
   * that would be vast.
   */
  Formula expand(Formula condition, Budget budget) {
    return Formulas.map(
        condition,
        atom -> {
          Polynomial polynomial = atom.polynomial();
          for (var lump : lumps.entrySet()) {
            budget.check();
            Quotient quotient = lump.getKey();
            int terms = Math.max(quotient.numerator().size(), quotient.denominator().size());
            if (polynomial.size()
                    * DegreeProfile.powerSize(terms, polynomial.degree(lump.getValue()))
                > MAX_EXPANSION) {
              throw new EliminationOracle.Unanswered();
            }
            polynomial =
                Polynomials.substitute(
                    polynomial, lump.getValue(), quotient.numerator(), quotient.denominator());
          }
          return new Formula.Atom(polynomial, atom.relation());
        });
  }

  private RowSystem unscaled(RowSystem given) {
    lumps.clear();
    return given.map(row -> row.map(m -> m, m -> lump(row.coefficient(m), Polynomial.ONE)));
  }

  /** Scales the system, unless that takes roots or very large products. */
  private Optional<RowSystem> scaled(RowSystem given) {
    List<ParametricRow> rows = given.rows().stream().distinct().toList();
    RowEchelon exponents = new RowEchelon(budget);
    List<Polynomial> sizes = new ArrayList<>();
    for (ParametricRow row : rows) {
      row.terms()
          .forEach(
              (monomial, coefficient) -> {
                if (Positivity.sign(coefficient) != 0) {
                  exponents.add(exponent(monomial, rows.indexOf(row)));
                  sizes.add(coefficient.multiply(Rational.of(Positivity.sign(coefficient))));
                }
              });
    }
    Map<ParametricRow, ParametricRow> images = new HashMap<>();
    for (ParametricRow row : rows) {
      SortedMap<Monomial, Polynomial> terms = new TreeMap<>();
      for (Monomial monomial : row.terms().keySet()) {
        SparseVector exponent = exponent(monomial, rows.indexOf(row));
        SparseVector powers =
            exponents.express(exponent.subtract(exponents.reduce(exponent))).orElseThrow();
        Optional<Polynomial> image = divide(row.coefficient(monomial), powers, sizes);
        if (image.isEmpty()) {
          return Optional.empty();
        }
        terms.put(monomial, image.get());
      }
      images.put(row, new ParametricRow(terms));
    }
    return Optional.of(given.map(row -> images.getOrDefault(row, row)));
  }

  private SparseVector exponent(Monomial monomial, int row) {
    return SparseVector.exponents(monomial).add(SparseVector.unit(firstLump + row));
  }

  private Optional<Polynomial> divide(
      Polynomial coefficient, SparseVector powers, List<Polynomial> sizes) {
    Polynomial above = coefficient;
    Polynomial below = Polynomial.ONE;
    for (int i = 0; i < powers.size(); i++) {
      Rational power = powers.valueAt(i);
      Polynomial size = sizes.get(powers.indexAt(i));
      if (!power.isInteger()
          || Math.pow(size.size() + 1, power.abs().doubleValue()) * (above.size() + below.size())
              > MAX_WORK) {
        return Optional.empty();
      }
      int exponent = power.numerator().intValueExact();
      above = above.multiply(size.pow(Math.max(0, -exponent)));
      below = below.multiply(size.pow(Math.max(0, exponent)));
    }
    return Optional.of(lump(above, below));
  }

  /** Returns a constant times a lump, or a constant, for a quotient with a positive denominator. */
  private Polynomial lump(Polynomial above, Polynomial below) {
    // A divisor of a positive polynomial has one sign, which its value at the ones shows.
    Polynomial common = Positivity.commonDivisor(above, below, budget);
    common = common.multiply(Rational.of(common.evaluate(i -> Rational.ONE).signum()));
    Polynomial numerator = Division.exact(above, common).orElseThrow();
    Polynomial denominator = Division.exact(below, common).orElseThrow();
    Quotient quotient = new Quotient(numerator.normalized(), denominator.primitive());
    Rational factor =
        scale(numerator, quotient.numerator()).divide(scale(denominator, quotient.denominator()));
    if (numerator.isConstant() && denominator.isConstant()) {
      return Polynomial.constant(factor);
    }
    lumps.putIfAbsent(quotient, firstLump + lumps.size());
    return Polynomial.variable(Objects.requireNonNull(lumps.get(quotient))).multiply(factor);
  }

  private static Rational scale(Polynomial multiple, Polynomial base) {
    return multiple.leadingTerm().coefficient().divide(base.leadingTerm().coefficient());
  }
}

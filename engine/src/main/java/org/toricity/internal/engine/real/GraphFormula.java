package org.toricity.internal.engine.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Balance;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.formula.Formulas;

/**
 * One point of a flux form, as real formulas. Each term that is no polynomial gets a helper
 * variable. The definitions of the helpers can be met at any point, so they hold apart from whether
 * it lies in V.
 */
final class GraphFormula {
  /** A longer polynomial gets a helper of its own. */
  private static final int LONGEST = 40;

  /**
   * A real power gets its equation if the numerator and denominator of its exponent are within
   * this.
   */
  private static final int HIGHEST_ORDER = 12;

  /** A node's value, and the conditions for it to have one. */
  private record Value(Polynomial polynomial, Set<Formula> conditions) {}

  private final IntFunction<Polynomial> coordinates;
  private final IntSupplier fresh;
  private final FluxSystem system;
  private final List<Value> values = new ArrayList<>();
  private final List<Formula> definitions = new ArrayList<>();
  private boolean exact = true;

  GraphFormula(FluxSystem system, IntFunction<Polynomial> coordinates, IntSupplier fresh) {
    this.system = system;
    this.coordinates = coordinates;
    this.fresh = fresh;
    for (FluxNode node : system.nodes()) {
      List<Value> operands = node.operands().stream().map(values::get).toList();
      Set<Formula> conditions = new LinkedHashSet<>();
      operands.stream()
          .limit(node.operator() == Operator.CASES ? 1 : operands.size())
          .forEach(operand -> conditions.addAll(operand.conditions()));
      Polynomial polynomial =
          node.operator() == Operator.CASES
              ? cases(operands, conditions)
              : value(node, operands.stream().map(Value::polynomial).toList(), conditions);
      values.add(new Value(shortened(polynomial), conditions));
    }
  }

  /**
   * Returns whether the definitions leave the helpers no choice. Otherwise they give only signs.
   */
  boolean isExact() {
    return exact;
  }

  Formula definitions() {
    return Formulas.and(definitions);
  }

  /** Returns that the point lies in V, given the definitions. */
  Formula inVariety() {
    Set<Formula> all = new LinkedHashSet<>();
    Stream.of(system.fluxes(), system.nonZero(), system.nonNegative())
        .flatMap(List::stream)
        .forEach(node -> all.addAll(values.get(node).conditions()));
    for (Balance row : system.balances()) {
      all.add(
          atom(
              row.coefficients().entrySet().stream()
                  .map(
                      entry ->
                          values
                              .get(system.fluxes().get(entry.getKey()))
                              .polynomial()
                              .multiply(entry.getValue()))
                  .reduce(Polynomial.ZERO, Polynomial::add),
              Relation.EQ));
    }
    system.nonZero().forEach(node -> all.add(atom(values.get(node).polynomial(), Relation.NE)));
    system.nonNegative().forEach(node -> all.add(atom(values.get(node).polynomial(), Relation.GE)));
    return Formulas.and(all);
  }

  private Polynomial value(FluxNode node, List<Polynomial> operands, Set<Formula> conditions) {
    Polynomial a = operands.isEmpty() ? Polynomial.ZERO : operands.get(0);
    return switch (node.operator()) {
      case NUMBER -> Polynomial.constant(node.number());
      case VARIABLE -> coordinates.apply(node.parameter());
      case SUM -> operands.stream().reduce(Polynomial.ZERO, Polynomial::add);
      case PRODUCT -> operands.stream().reduce(Polynomial.ONE, (x, y) -> shortened(x.multiply(y)));
      case POWER -> power(a, node.parameter(), conditions);
      case ROOT -> root(a, node.parameter(), node.parameter() % 2 == 0, conditions);
      case REAL_POWER -> realPower(a, operands.get(1), conditions);
      case ABS -> bySign(a, a.negate(), a, a);
      case MIN -> bySign(a.subtract(operands.get(1)), a, a, operands.get(1));
      case MAX -> bySign(a.subtract(operands.get(1)), operands.get(1), a, a);
      case UNDEFINED -> {
        conditions.add(Formula.FALSE);
        yield a;
      }
      case EXP ->
          relaxed(
              y ->
                  Formulas.and(
                      atom(y, Relation.GT),
                      atom(y.subtract(a).subtract(Polynomial.ONE), Relation.GE),
                      sameSign(y.subtract(Polynomial.ONE), a)));
      case LN -> {
        conditions.add(atom(a, Relation.GT));
        yield relaxed(y -> sameSign(y, a.subtract(Polynomial.ONE)));
      }
      case ARCTAN -> relaxed(y -> sameSign(y, a));
      case SIN, COS -> relaxed(y -> atom(Polynomial.ONE.subtract(y.pow(2)), Relation.GE));
      case FLOOR ->
          relaxed(
              y ->
                  Formulas.and(
                      atom(a.subtract(y), Relation.GE),
                      atom(y.add(Polynomial.ONE).subtract(a), Relation.GT)));
      case PI -> relaxed(y -> atom(y, Relation.GT));
      default -> relaxed(y -> Formula.TRUE);
    };
  }

  private Polynomial power(Polynomial base, int exponent, Set<Formula> conditions) {
    Polynomial simple =
        base.size() > 2 && Math.abs(exponent) > 2
            ? helper(y -> atom(y.subtract(base), Relation.EQ))
            : base;
    if (exponent >= 0) {
      return simple.pow(exponent);
    }
    conditions.add(atom(base, Relation.NE));
    return helper(
            y ->
                Formulas.or(
                    atom(base, Relation.EQ),
                    atom(y.multiply(simple).subtract(Polynomial.ONE), Relation.EQ)))
        .pow(-exponent);
  }

  private Polynomial root(
      Polynomial radicand, int degree, boolean nonNegative, Set<Formula> conditions) {
    if (!nonNegative) {
      return helper(y -> atom(y.pow(degree).subtract(radicand), Relation.EQ));
    }
    conditions.add(atom(radicand, Relation.GE));
    return helper(
        y ->
            Formulas.or(
                atom(radicand, Relation.LT),
                Formulas.and(
                    atom(y, Relation.GE), atom(y.pow(degree).subtract(radicand), Relation.EQ))));
  }

  private Polynomial realPower(Polynomial base, Polynomial exponent, Set<Formula> conditions) {
    Rational order = exponent.constantTerm();
    if (exponent.isConstant()
        && order
                .numerator()
                .abs()
                .max(order.denominator())
                .compareTo(BigInteger.valueOf(HIGHEST_ORDER))
            <= 0) {
      return power(
          order.isInteger() ? base : root(base, order.denominator().intValue(), true, conditions),
          order.numerator().intValue(),
          conditions);
    }
    if (!exponent.isConstant() || order.isInteger()) {
      return relaxed(y -> Formulas.or(atom(base, Relation.LE), atom(y, Relation.GT)));
    }
    conditions.add(atom(base, order.signum() > 0 ? Relation.GE : Relation.GT));
    return relaxed(y -> sameSign(y, base));
  }

  private Polynomial cases(List<Value> operands, Set<Formula> conditions) {
    Polynomial selector = operands.get(0).polynomial();
    List<Relation> signs = List.of(Relation.LT, Relation.EQ, Relation.GT);
    IntStream.range(0, 3)
        .forEach(
            i ->
                conditions.add(
                    Formulas.or(
                        atom(selector, signs.get(i).negate()),
                        Formulas.and(operands.get(i + 1).conditions()))));
    return bySign(
        selector,
        operands.get(1).polynomial(),
        operands.get(2).polynomial(),
        operands.get(3).polynomial());
  }

  private Polynomial bySign(
      Polynomial selector, Polynomial negative, Polynomial zero, Polynomial positive) {
    return helper(
        y ->
            Formulas.or(
                Formulas.and(atom(selector, Relation.LT), atom(y.subtract(negative), Relation.EQ)),
                Formulas.and(atom(selector, Relation.EQ), atom(y.subtract(zero), Relation.EQ)),
                Formulas.and(
                    atom(selector, Relation.GT), atom(y.subtract(positive), Relation.EQ))));
  }

  private static Formula sameSign(Polynomial a, Polynomial b) {
    return Formulas.or(
        Stream.of(Relation.LT, Relation.EQ, Relation.GT)
            .map(sign -> Formulas.and(atom(a, sign), atom(b, sign)))
            .toList());
  }

  private Polynomial shortened(Polynomial polynomial) {
    return polynomial.size() > LONGEST
        ? helper(y -> atom(y.subtract(polynomial), Relation.EQ))
        : polynomial;
  }

  private Polynomial relaxed(Function<Polynomial, Formula> known) {
    exact = false;
    return helper(known);
  }

  private Polynomial helper(Function<Polynomial, Formula> definition) {
    Polynomial helper = Polynomial.variable(fresh.getAsInt());
    definitions.add(definition.apply(helper));
    return helper;
  }

  static Formula atom(Polynomial polynomial, Relation relation) {
    return polynomial.isConstant()
        ? Formulas.constant(relation.holds(polynomial.constantTerm().signum()))
        : new Formula.Atom(polynomial, relation);
  }
}

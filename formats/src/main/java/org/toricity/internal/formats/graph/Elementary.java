package org.toricity.internal.formats.graph;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.Rational;
import org.toricity.api.Relation;

/** Writes the functions of MathML in terms of the few operators of the graph. */
public record Elementary(GraphArithmetic arithmetic) {
  private static final Quantity ONE = Quantity.ONE;
  private static final Quantity ZERO = Quantity.ZERO;
  private static final Quantity HALF = Quantity.of(Rational.of(1, 2));

  /** Returns the value, unless the function is none of real numbers, as the factorial is not. */
  public Optional<Quantity> apply(String function, List<Quantity> arguments) {
    Quantity a = arguments.isEmpty() ? ZERO : arguments.get(0);
    Quantity b = arguments.size() < 2 ? ZERO : arguments.get(1);
    return Optional.ofNullable(
        switch (function) {
          case "pi" -> arithmetic.apply(Operator.PI);
          case "exponentiale" -> exp(ONE);
          case "power" -> arithmetic.apply(Operator.REAL_POWER, a, b);
          case "root" -> root(a, b);
          case "log" -> arithmetic.divide(ln(b), ln(a));
          case "min", "max" ->
              arguments.stream()
                  .skip(1)
                  .reduce(
                      a,
                      (x, y) ->
                          arithmetic.apply(
                              function.equals("min") ? Operator.MIN : Operator.MAX, x, y));
          case "quotient" -> truncate(arithmetic.divide(a, b));
          case "rem" ->
              arithmetic.subtract(a, arithmetic.multiply(b, truncate(arithmetic.divide(a, b))));
          case "not" -> not(a);
          case "implies" -> arithmetic.choose(a, not(not(b)), ONE);
          case "xor" ->
              arguments.stream().reduce(ZERO, (x, y) -> arithmetic.choose(x, not(y), not(not(y))));
          case "eq" -> chain(arguments, Relation.EQ);
          case "neq" -> chain(arguments, Relation.NE);
          case "lt" -> chain(arguments, Relation.LT);
          case "leq" -> chain(arguments, Relation.LE);
          case "gt" -> chain(arguments, Relation.GT);
          case "geq" -> chain(arguments, Relation.GE);
          default -> unary(function, a);
        });
  }

  private @Nullable Quantity unary(String function, Quantity x) {
    return switch (function) {
      case "abs" -> arithmetic.apply(Operator.ABS, x);
      case "floor" -> floor(x);
      case "ceiling" -> ceiling(x);
      case "exp" -> exp(x);
      case "ln" -> ln(x);
      case "sin" -> sin(x);
      case "cos" -> cos(x);
      case "tan" -> arithmetic.divide(sin(x), cos(x));
      case "cot" -> arithmetic.divide(cos(x), sin(x));
      case "sec" -> inverse(cos(x));
      case "csc" -> inverse(sin(x));
      case "sinh" -> sinh(x);
      case "cosh" -> cosh(x);
      case "tanh" -> tanh(x);
      case "sech" -> inverse(cosh(x));
      case "csch" -> inverse(sinh(x));
      case "coth" -> inverse(tanh(x));
      case "arctan" -> arithmetic.apply(Operator.ARCTAN, x);
      case "arcsin" -> arcsin(x);
      case "arccos" -> arithmetic.subtract(half(arithmetic.apply(Operator.PI)), arcsin(x));
      case "arcsinh" ->
          ln(arithmetic.add(x, arithmetic.root(arithmetic.add(arithmetic.power(x, 2), ONE), 2)));
      case "arccosh" ->
          ln(
              arithmetic.add(
                  x, arithmetic.root(arithmetic.subtract(arithmetic.power(x, 2), ONE), 2)));
      case "arctanh" ->
          half(ln(arithmetic.divide(arithmetic.add(ONE, x), arithmetic.subtract(ONE, x))));
      case "arcsec" -> unary("arccos", inverse(x));
      case "arccsc" -> unary("arcsin", inverse(x));
      case "arccot" -> unary("arctan", inverse(x));
      case "arcsech" -> unary("arccosh", inverse(x));
      case "arccsch" -> unary("arcsinh", inverse(x));
      case "arccoth" -> unary("arctanh", inverse(x));
      default -> null;
    };
  }

  private Quantity root(Quantity degree, Quantity radicand) {
    return degree
        .number()
        .filter(n -> n.isInteger() && n.signum() > 0 && n.numerator().bitLength() < Integer.SIZE)
        .map(n -> arithmetic.root(radicand, n.numerator().intValue()))
        .orElseGet(() -> arithmetic.apply(Operator.REAL_POWER, radicand, inverse(degree)));
  }

  /** Whether each value stands in a relation to the next. */
  private Quantity chain(List<Quantity> values, Relation relation) {
    IntFunction<Quantity> truth = sign -> relation.holds(sign) ? ONE : ZERO;
    Quantity all = ONE;
    for (int i = values.size() - 1; i > 0; i--) {
      Quantity difference = arithmetic.subtract(values.get(i - 1), values.get(i));
      all =
          arithmetic.choose(
              arithmetic.apply(
                  Operator.CASES, difference, truth.apply(-1), truth.apply(0), truth.apply(1)),
              all,
              ZERO);
    }
    return all;
  }

  private Quantity not(Quantity condition) {
    return arithmetic.choose(condition, ZERO, ONE);
  }

  private Quantity truncate(Quantity x) {
    return arithmetic.apply(Operator.CASES, x, ceiling(x), ZERO, floor(x));
  }

  private Quantity floor(Quantity x) {
    return arithmetic.apply(Operator.FLOOR, x);
  }

  private Quantity ceiling(Quantity x) {
    return arithmetic.negate(floor(arithmetic.negate(x)));
  }

  private Quantity arcsin(Quantity x) {
    Quantity cosine = arithmetic.root(arithmetic.subtract(ONE, arithmetic.power(x, 2)), 2);
    return arithmetic.divide(
        arithmetic.apply(Operator.ARCTAN, arithmetic.divide(x, arithmetic.add(ONE, cosine))), HALF);
  }

  private Quantity sinh(Quantity x) {
    return half(arithmetic.subtract(exp(x), exp(arithmetic.negate(x))));
  }

  private Quantity cosh(Quantity x) {
    return half(arithmetic.add(exp(x), exp(arithmetic.negate(x))));
  }

  /** With one occurrence of the argument, which keeps interval bounds tight. */
  private Quantity tanh(Quantity x) {
    return arithmetic.subtract(
        ONE, inverse(half(arithmetic.add(exp(arithmetic.divide(x, HALF)), ONE))));
  }

  private Quantity sin(Quantity x) {
    return arithmetic.apply(Operator.SIN, x);
  }

  private Quantity cos(Quantity x) {
    return arithmetic.apply(Operator.COS, x);
  }

  private Quantity exp(Quantity x) {
    return arithmetic.apply(Operator.EXP, x);
  }

  private Quantity ln(Quantity x) {
    return arithmetic.apply(Operator.LN, x);
  }

  private Quantity half(Quantity x) {
    return arithmetic.multiply(HALF, x);
  }

  private Quantity inverse(Quantity x) {
    return arithmetic.power(x, -1);
  }
}

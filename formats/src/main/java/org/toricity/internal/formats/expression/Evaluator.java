package org.toricity.internal.formats.expression;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.toricity.api.FluxNode;
import org.toricity.api.Rational;
import org.toricity.internal.formats.expression.Expression.Call;
import org.toricity.internal.formats.expression.Expression.Literal;
import org.toricity.internal.formats.expression.Expression.Name;
import org.toricity.internal.formats.expression.Expression.Operation;
import org.toricity.internal.formats.graph.Elementary;
import org.toricity.internal.formats.graph.Expander;
import org.toricity.internal.formats.graph.GraphArithmetic;
import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;

/**
 * Turns formulas into values of the expression graph. Functions of numbers are folded. Truth values
 * are 1 and 0. A branch that is never taken is not evaluated.
 */
public final class Evaluator {
  private final Context context;
  private final GraphArithmetic arithmetic;
  private final Expander expander;
  private int depth;

  public Evaluator(Context context) {
    this.context = context;
    this.arithmetic = context.arithmetic();
    this.expander = context.expander();
  }

  public Quantity evaluate(Expression expression, Scope scope) {
    depth++;
    try {
      Limit.NESTING.check(depth);
      context.meter().charge(1);
      if (expression instanceof Literal literal) {
        return Quantity.of(literal.value());
      }
      if (expression instanceof Name name) {
        return scope.value(name);
      }
      return expression instanceof Call call
          ? scope.call(call)
          : apply((Operation) expression, scope);
    } catch (Refusal refusal) {
      Refusal placed = refusal.at(expression.line());
      throw expression instanceof Operation ? placed.showing(() -> Excerpt.of(expression)) : placed;
    } finally {
      depth--;
    }
  }

  private Quantity apply(Operation operation, Scope scope) {
    Operators.checkArity(operation);
    List<Expression> arguments = operation.arguments();
    return switch (operation.operator()) {
      case "times" -> product(arguments, scope);
      case "piecewise" -> piecewise(operation, 0, scope);
      case "and", "or" -> junction(operation, scope);
      default -> {
        List<Quantity> values = new ArrayList<>(arguments.size());
        for (Expression argument : arguments) {
          values.add(evaluate(argument, scope));
        }
        yield apply(operation, values);
      }
    };
  }

  private Quantity apply(Operation operation, List<Quantity> values) {
    return switch (operation.operator()) {
      case "plus" -> arithmetic.sum(values);
      case "minus" ->
          values.size() == 1
              ? arithmetic.negate(values.get(0))
              : arithmetic.subtract(values.get(0), values.get(1));
      case "divide" -> arithmetic.divide(values.get(0), values.get(1));
      case "power" ->
          expander
              .constant(values.get(1))
              .filter(Rational::isInteger)
              .flatMap(whole -> context.decide(values.get(1)))
              .map(
                  exponent ->
                      arithmetic.power(values.get(0), Folding.smallInteger(exponent.numerator())))
              .orElseGet(() -> function(operation, values));
      default -> function(operation, values);
    };
  }

  /** A factor that is zero switches off the others, even those that are not read. */
  private Quantity product(List<Expression> arguments, Scope scope) {
    List<Quantity> factors = new ArrayList<>(arguments.size());
    Refusal pending = null;
    for (Expression argument : arguments) {
      try {
        factors.add(evaluate(argument, scope));
      } catch (Refusal refusal) {
        if (refusal.kind() != Refusal.Kind.UNSUPPORTED) {
          throw refusal;
        }
        pending = pending == null ? refusal : pending;
      }
    }
    Quantity product = arithmetic.product(factors);
    if (pending != null && !product.isZero()) {
      throw pending;
    }
    return product;
  }

  /**
   * The arguments from some position on are value, condition, value and so on, and last the
   * default.
   */
  private Quantity piecewise(Operation operation, int from, Scope scope) {
    List<Expression> arguments = operation.arguments();
    for (int i = from; i < arguments.size(); i += 2) {
      Expression value = arguments.get(i);
      Quantity condition =
          i + 1 == arguments.size() ? Quantity.ONE : condition(arguments.get(i + 1), scope);
      if (!condition.isNumber()) {
        int rest = i + 2;
        Limit.NESTING.check(rest);
        return arithmetic.choose(
            condition,
            branch(() -> evaluate(value, scope)),
            branch(() -> piecewise(operation, rest, scope)));
      }
      if (!condition.isZero()) {
        return evaluate(value, scope);
      }
    }
    throw new Refusal(
        Refusal.Kind.NO_VALUE,
        0,
        "no case of " + Excerpt.of(operation) + " applies",
        "add a default case");
  }

  /** Evaluates a branch that is taken at some points only, and so may have no value. */
  private Quantity branch(Supplier<Quantity> value) {
    try {
      return value.get();
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.NO_VALUE) {
        throw refusal;
      }
      return arithmetic.apply(FluxNode.Operator.UNDEFINED);
    }
  }

  private Quantity junction(Operation operation, Scope scope) {
    boolean or = operation.operator().equals("or");
    Quantity decisive = Quantity.of(Folding.truth(or));
    Quantity result = Quantity.of(Folding.truth(!or));
    for (Iterator<Expression> rest = operation.arguments().iterator();
        rest.hasNext() && !result.equals(decisive); ) {
      Quantity next = arithmetic.choose(condition(rest.next(), scope), Quantity.ONE, Quantity.ZERO);
      result =
          next.equals(decisive)
              ? decisive
              : or
                  ? arithmetic.choose(result, decisive, next)
                  : arithmetic.choose(result, next, decisive);
    }
    return result;
  }

  private Quantity condition(Expression formula, Scope scope) {
    Quantity value = evaluate(formula, scope);
    return context.decide(value).map(Quantity::of).orElse(value);
  }

  private Quantity function(Operation operation, List<Quantity> arguments) {
    List<Rational> numbers =
        arguments.stream().flatMap(argument -> expander.constant(argument).stream()).toList();
    if (numbers.size() < arguments.size()) {
      return inGraph(operation, arguments);
    }
    Optional<Rational> folded = Folding.exact(operation.operator(), numbers, context.meter());
    if (folded.isPresent() && arguments.stream().allMatch(Quantity::isNumber)) {
      return Quantity.of(folded.get());
    }
    if (folded.isPresent()) {
      // A comparison, or the like, of rounded constants.
      arguments.forEach(context::decide);
      return Quantity.of(folded.get());
    }
    BigDecimal rounded =
        Rounding.approximate(operation.operator(), numbers)
            .orElseThrow(
                () ->
                    new Refusal(
                        Refusal.Kind.NO_VALUE,
                        0,
                        Excerpt.of(operation) + " has no finite real value",
                        "correct it, or change its arguments with --set"));
    context.meter().charge(Rounding.DIGITS + Math.abs(rounded.scale()));
    String warning =
        "line %d: %s is rounded to %d significant digits, %s, in the polynomial form; an answer that rests on this is for the rounded model"
            .formatted(operation.line(), Excerpt.of(operation), Rounding.DIGITS, rounded);
    return expander.withRounding(inGraph(operation, arguments), Rational.of(rounded), warning);
  }

  private Quantity inGraph(Operation operation, List<Quantity> arguments) {
    return new Elementary(arithmetic)
        .apply(operation.operator(), arguments)
        .orElseThrow(
            () -> {
              context.meter().charge(Excerpt.COST);
              return new Refusal(
                  Refusal.Kind.UNSUPPORTED,
                  operation.line(),
                  Excerpt.of(operation) + " needs a constant argument",
                  "pin the variables in it with --set NAME=VALUE");
            });
  }
}

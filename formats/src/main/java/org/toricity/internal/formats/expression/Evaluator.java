package org.toricity.internal.formats.expression;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Rational;
import org.toricity.internal.formats.expression.Expression.Call;
import org.toricity.internal.formats.expression.Expression.Literal;
import org.toricity.internal.formats.expression.Expression.Name;
import org.toricity.internal.formats.expression.Expression.Operation;
import org.toricity.internal.formats.fraction.Fraction;
import org.toricity.internal.formats.fraction.FractionArithmetic;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;

/**
 * Turns formulas into rational functions. Any other function must have constant arguments, and is
 * folded. Truth values are 1 and 0. A branch that is not taken is not evaluated.
 */
public final class Evaluator {
  private final Context context;
  private final FractionArithmetic arithmetic;
  private int depth;

  public Evaluator(Context context) {
    this.context = context;
    this.arithmetic = context.arithmetic();
  }

  public Fraction evaluate(Expression expression, Scope scope) {
    depth++;
    try {
      Limit.NESTING.check(depth);
      context.meter().charge(1);
      if (expression instanceof Literal literal) {
        return Fraction.of(literal.value());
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

  private Fraction apply(Operation operation, Scope scope) {
    Operators.checkArity(operation);
    List<Expression> arguments = operation.arguments();
    return switch (operation.operator()) {
      case "plus" -> sum(arguments, scope);
      case "minus" -> minus(arguments, scope);
      case "times" -> product(arguments, scope);
      case "divide" ->
          arithmetic.divide(evaluate(arguments.get(0), scope), evaluate(arguments.get(1), scope));
      case "power" -> power(operation, scope);
      case "piecewise" -> piecewise(operation, scope);
      case "and", "or" -> junction(operation, scope);
      default -> {
        List<Rational> numbers = new ArrayList<>();
        for (Expression argument : arguments) {
          numbers.add(number(evaluate(argument, scope), operation));
        }
        yield fold(operation, numbers);
      }
    };
  }

  private Fraction sum(List<Expression> arguments, Scope scope) {
    List<Fraction> summands = new ArrayList<>(arguments.size());
    for (Expression argument : arguments) {
      summands.add(evaluate(argument, scope));
    }
    return arithmetic.sum(summands);
  }

  private Fraction minus(List<Expression> arguments, Scope scope) {
    Fraction first = evaluate(arguments.get(0), scope);
    return arguments.size() == 1
        ? arithmetic.negate(first)
        : arithmetic.subtract(first, evaluate(arguments.get(1), scope));
  }

  /** A factor that is zero switches off the others, even those that are not rational. */
  private Fraction product(List<Expression> arguments, Scope scope) {
    Fraction product = Fraction.ONE;
    Refusal pending = null;
    for (Expression argument : arguments) {
      try {
        product = arithmetic.multiply(product, evaluate(argument, scope));
      } catch (Refusal refusal) {
        if (!refusal.isNotRational()) {
          throw refusal;
        }
        pending = pending == null ? refusal : pending;
      }
    }
    if (pending != null && !product.isZero()) {
      throw pending;
    }
    return product;
  }

  private Fraction power(Operation operation, Scope scope) {
    Fraction base = evaluate(operation.arguments().get(0), scope);
    Rational exponent = number(evaluate(operation.arguments().get(1), scope), operation);
    if (!exponent.isInteger()) {
      return fold(operation, List.of(number(base, operation), exponent));
    }
    return arithmetic.power(base, Folding.smallInteger(exponent.numerator()));
  }

  /** The arguments are value, condition, value, condition and so on, and last the default. */
  private Fraction piecewise(Operation operation, Scope scope) {
    List<Expression> arguments = operation.arguments();
    for (int i = 0; i < arguments.size(); i += 2) {
      if (i + 1 == arguments.size() || holds(arguments.get(i + 1), scope)) {
        return evaluate(arguments.get(i), scope);
      }
    }
    throw new Refusal(0, "no case of " + Excerpt.of(operation) + " applies", "add a default case");
  }

  private Fraction junction(Operation operation, Scope scope) {
    boolean decisive = operation.operator().equals("or");
    for (Expression argument : operation.arguments()) {
      if (holds(argument, scope) == decisive) {
        return Fraction.of(Folding.truth(decisive));
      }
    }
    return Fraction.of(Folding.truth(!decisive));
  }

  private boolean holds(Expression condition, Scope scope) {
    return !number(evaluate(condition, scope), condition).isZero();
  }

  private Fraction fold(Operation operation, List<Rational> arguments) {
    Optional<Rational> exact = Folding.exact(operation.operator(), arguments, context.meter());
    if (exact.isPresent()) {
      return Fraction.of(exact.get());
    }
    Optional<BigDecimal> rounded = Rounding.approximate(operation.operator(), arguments);
    if (rounded.isEmpty()) {
      throw new Refusal(
          0,
          Excerpt.of(operation) + " has no finite real value",
          "correct it, or change its arguments with --set");
    }
    context.warnOfRounding(
        "line "
            + operation.line()
            + ": "
            + Excerpt.of(operation)
            + " is rounded to "
            + Rounding.DIGITS
            + " significant digits, "
            + rounded.get()
            + "; the answer is for the rounded model");
    context.meter().charge(Rounding.DIGITS + Math.abs(rounded.get().scale()));
    return Fraction.of(Rational.of(rounded.get()));
  }

  /** Returns a value that must be constant for the whole formula to be rational. */
  private Rational number(Fraction value, Expression whole) {
    Fraction reduced = arithmetic.lowestTerms(value);
    if (reduced.isNumber()) {
      return reduced.body().constantTerm();
    }
    context.meter().charge(Excerpt.COST + reduced.body().size());
    List<String> names = reduced.variables().stream().limit(4).mapToObj(context::name).toList();
    throw Refusal.notRational(
        whole.line(),
        Excerpt.of(whole) + " is not a rational function of " + String.join(", ", names),
        "pin " + (names.size() == 1 ? "it" : "each") + " with --set " + names.get(0) + "=VALUE");
  }
}

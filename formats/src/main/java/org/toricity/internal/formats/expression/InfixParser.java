package org.toricity.internal.formats.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.toricity.api.Rational;
import org.toricity.internal.formats.expression.Expression.Call;
import org.toricity.internal.formats.expression.Expression.Literal;
import org.toricity.internal.formats.expression.Expression.Name;
import org.toricity.internal.formats.expression.Expression.Operation;
import org.toricity.internal.formats.expression.Token.Kind;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;

/** Parses formulas such as {@code 2x^2 - k*y/(1 + y)}, by recursive descent. */
public final class InfixParser {
  private static final Map<String, String> RELATIONS =
      Map.of("=", "eq", "!=", "neq", "<", "lt", "<=", "leq", ">", "gt", ">=", "geq");

  private final Tokens tokens;

  /** In SBML level 1, a sign binds more tightly than a power, and powers group to the left. */
  private final boolean levelOne;

  private int depth;

  private InfixParser(Tokens tokens, boolean levelOne) {
    this.tokens = tokens;
    this.levelOne = levelOne;
  }

  /** Parses the longest formula that comes next. */
  public static Expression parse(Tokens tokens) {
    return new InfixParser(tokens, false).sum();
  }

  /** Parses a whole formula of SBML level 1. */
  public static Expression parseLevelOne(String formula, int line) {
    Tokens tokens = new Tokens(formula.replace('\n', ' '), line);
    Expression expression = new InfixParser(tokens, true).sum();
    if (!tokens.atEnd()) {
      throw tokens.unexpected("an operator");
    }
    return expression;
  }

  /** Parses the longest formula that comes next, which may be a condition. */
  public static Expression parseCondition(Tokens tokens) {
    return new InfixParser(tokens, false).condition();
  }

  private Expression condition() {
    return junction("||", "or", () -> junction("&&", "and", this::comparison));
  }

  private Expression junction(String symbol, String operator, Supplier<Expression> operand) {
    List<Expression> operands = new ArrayList<>();
    do {
      operands.add(operand.get());
    } while (tokens.accept(symbol));
    return combine(operator, operands);
  }

  /** A chain such as {@code a < b <= c} compares each with the next. */
  private Expression comparison() {
    Expression left = sum();
    List<Expression> comparisons = new ArrayList<>();
    while (tokens.peek().kind() == Kind.SYMBOL && RELATIONS.containsKey(tokens.peek().text())) {
      String relation = Objects.requireNonNull(RELATIONS.get(tokens.next().text()));
      Expression right = sum();
      comparisons.add(Operation.of(relation, left, right));
      left = right;
    }
    return comparisons.isEmpty() ? left : combine("and", comparisons);
  }

  private Expression sum() {
    List<Expression> summands = new ArrayList<>(List.of(product()));
    while (tokens.peek().is("+") || tokens.peek().is("-")) {
      summands.add(tokens.next().is("+") ? product() : Operation.of("minus", product()));
    }
    return combine("plus", summands);
  }

  private Expression product() {
    List<Expression> factors = new ArrayList<>(List.of(signed()));
    while (true) {
      if (tokens.accept("*")) {
        factors.add(signed());
      } else if (tokens.accept("/")) {
        Expression dividend = factors.remove(factors.size() - 1);
        Expression divisor = signed();
        if (startsFactor() && !(isNumber(dividend) && isNumber(divisor))) {
          throw new Refusal(
              divisor.line(),
              "it is unclear whether " + tokens.peek().describe() + " belongs to the divisor",
              "write * and parentheses, as in (a/2)*x or a/(2*x)");
        }
        factors.add(Operation.of("divide", dividend, divisor));
      } else if (startsFactor()) {
        factors.add(signed());
      } else {
        return combine("times", factors);
      }
    }
  }

  /** Whether a factor follows with no operator, as in {@code 2x} or {@code (x + 1)(x - 1)}. */
  private boolean startsFactor() {
    return tokens.peek().kind() == Kind.NAME || tokens.peek().is("(");
  }

  private Expression signed() {
    if (!levelOne) {
      return withSigns(this::power);
    }
    Expression power = withSigns(this::atom);
    while (tokens.accept("^")) {
      power = Operation.of("power", power, withSigns(this::atom));
    }
    return power;
  }

  private Expression withSigns(Supplier<Expression> operand) {
    boolean negative = false;
    while (tokens.peek().is("+") || tokens.peek().is("-")) {
      negative ^= tokens.next().is("-");
    }
    Limit.NESTING.check(++depth, tokens.peek().line());
    Expression expression = operand.get();
    depth--;
    return negative ? Operation.of("minus", expression) : expression;
  }

  private Expression power() {
    Expression base = atom();
    return tokens.accept("^") ? Operation.of("power", base, signed()) : base;
  }

  private Expression atom() {
    if (tokens.accept("!")) {
      return Operation.of("not", withSigns(this::atom));
    }
    if (tokens.accept("(")) {
      Expression inner = condition();
      tokens.expect(")");
      return inner;
    }
    Token token = tokens.peek();
    if (token.kind() != Kind.NUMBER && token.kind() != Kind.NAME) {
      throw tokens.unexpected("a number, a name or '('");
    }
    tokens.next();
    if (token.kind() == Kind.NUMBER) {
      return Decimals.formula(token.text(), token.line());
    }
    if (tokens.accept("(")) {
      return function(token.text(), arguments(), token.line());
    }
    if (tokens.peek().kind() == Kind.NAME) {
      // Were this a product, a line of prose would be a polynomial.
      throw new Refusal(
          token.line(),
          "no operator stands between " + token.describe() + " and " + tokens.peek().describe(),
          "write * for a product, or start the line with # if it is a comment");
    }
    return new Name(token.text(), token.line());
  }

  private List<Expression> arguments() {
    List<Expression> arguments = new ArrayList<>();
    if (tokens.accept(")")) {
      return arguments;
    }
    do {
      arguments.add(condition());
    } while (tokens.accept(","));
    tokens.expect(")");
    return arguments;
  }

  private static Expression function(String name, List<Expression> arguments, int line) {
    if (arguments.isEmpty()) {
      return new Call(name, arguments, line);
    }
    Expression first = arguments.get(0);
    Expression two = new Literal(Rational.of(2), line);
    Expression known =
        arguments.size() > 1
            ? null
            : switch (name) {
              case "sqrt" -> Operation.of("root", two, first);
              case "sqr" -> Operation.of("power", first, two);
              case "log" -> Operation.of("ln", first);
              case "log10" -> Operation.of("log", new Literal(Rational.of(10), line), first);
              case "ceil" -> Operation.of("ceiling", first);
              case "log2" -> Operation.of("log", two, first);
              case "asin", "acos", "atan", "asinh", "acosh", "atanh" ->
                  Operation.of("arc" + name.substring(1), first);
              default -> Operators.isUnary(name) ? Operation.of(name, first) : null;
            };
    if (known != null) {
      return known;
    }
    return switch (name) {
      case "pow" -> new Operation("power", arguments, line);
      case "if" ->
          arguments.size() == 3
              ? Operation.of("piecewise", arguments.get(1), first, arguments.get(2))
              : new Call(name, arguments, line);
      default ->
          Operators.isFunction(name)
              ? new Operation(name, arguments, line)
              : new Call(name, arguments, line);
    };
  }

  private static boolean isNumber(Expression expression) {
    return expression instanceof Literal
        || (expression instanceof Operation operation
            && operation.operator().equals("minus")
            && operation.arguments().get(0) instanceof Literal);
  }

  private static Expression combine(String operator, List<Expression> operands) {
    return operands.size() == 1
        ? operands.get(0)
        : new Operation(operator, List.copyOf(operands), operands.get(0).line());
  }
}

package org.toricity.internal.formats.antimony;

import java.util.List;
import java.util.regex.Pattern;
import org.toricity.internal.formats.expression.Decimals;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.expression.InfixParser;
import org.toricity.internal.formats.expression.Operators;
import org.toricity.internal.formats.expression.Tokens;
import org.toricity.internal.formats.kinetics.Document;

/**
 * Parses Antimony's formulas, which are infix ones with SBML's own symbols and with units after
 * numbers.
 */
final class AntimonyFormulas {
  private static final Pattern UNIT =
      Pattern.compile("(?<![\\w.])([0-9.]++(?:[eE][-+]?[0-9]++)?)\\s++[A-Za-z_]\\w*+(?!\\s*\\()");

  private AntimonyFormulas() {}

  static Expression parse(String text, int line) {
    Tokens tokens = new Tokens(UNIT.matcher(text).replaceAll("$1"), line);
    Expression formula = InfixParser.parseCondition(tokens);
    if (!tokens.atEnd()) {
      throw tokens.unexpected("an operator or the end of the formula");
    }
    return resolved(formula);
  }

  private static Expression resolved(Expression formula) {
    int line = formula.line();
    List<Expression> arguments =
        formula.arguments().stream().map(AntimonyFormulas::resolved).toList();
    if (formula instanceof Expression.Name name) {
      return switch (name.name()) {
        case "time" -> new Expression.Call(Document.TIME, arguments, line);
        case "avogadro" -> Decimals.formula("6.02214179e23", line);
        case "inf", "INF", "Inf" -> new Expression.Operation("infinity", arguments, line);
        case "nan", "NaN", "NAN" -> new Expression.Operation("notanumber", arguments, line);
        default ->
            Operators.isConstant(name.name())
                ? new Expression.Operation(name.name(), arguments, line)
                : name;
      };
    }
    if (formula instanceof Expression.Call call) {
      String function =
          call.function().equals("delay") && arguments.size() == 2
              ? Document.DELAY
              : call.function().equals("rateOf") && arguments.size() == 1
                  ? Document.RATE_OF
                  : call.function();
      return new Expression.Call(function, arguments, line);
    }
    return formula instanceof Expression.Operation operation
        ? new Expression.Operation(operation.operator(), arguments, line)
        : formula;
  }
}

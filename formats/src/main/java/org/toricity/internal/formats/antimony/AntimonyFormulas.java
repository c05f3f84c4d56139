package org.toricity.internal.formats.antimony;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.toricity.internal.formats.expression.Decimals;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.expression.InfixParser;
import org.toricity.internal.formats.expression.Operators;
import org.toricity.internal.formats.expression.Tokens;
import org.toricity.internal.formats.kinetics.Document;
import org.toricity.internal.formats.source.Refusal;

/**
 * Parses Antimony's formulas, which are infix ones with SBML's own symbols and with units after
 * numbers.
 */
record AntimonyFormulas(Set<String> units) {
  private static final Pattern UNIT =
      Pattern.compile("(?<![\\w.])([0-9.]++(?:[eE][-+]?[0-9]++)?)\\s++([A-Za-z_]\\w*+)(?!\\s*\\()");

  private static final Pattern BASE_UNIT =
      Pattern.compile(
          "(?:ampere|avogadro|becquerel|candela|coulomb|dimensionless|farad|gram|gray|henry|hertz|item|joule|katal|kelvin|kilogram|lit(?:re|er)|lumen|lux|met(?:re|er)|mole|newton|ohm|pascal|radian|second|siemens|sievert|steradian|tesla|volt|watt|weber|substance|volume|area|length|time_unit|extent)s?");

  Expression parse(String text, int line) {
    UNIT.matcher(text)
        .results()
        .filter(
            number ->
                !units.contains(number.group(2)) && !BASE_UNIT.matcher(number.group(2)).matches())
        .findFirst()
        .ifPresent(
            number -> {
              throw new Refusal(
                  line,
                  "in " + Refusal.quote(number.group()) + ", the name is no unit",
                  "write * for a product, or define the unit");
            });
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

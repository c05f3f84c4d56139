package org.toricity.internal.formats.bionetgen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.toricity.api.Rational;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.expression.Expression.Literal;
import org.toricity.internal.formats.expression.Expression.Operation;
import org.toricity.internal.formats.source.Refusal;

/** The rate of a reaction, as BioNetGen's simulator computes it for differential equations. */
final class RateLaws {
  /** A statistical factor, the name of a built-in law, and its parameters. */
  private static final Pattern BUILT_IN =
      Pattern.compile("(?:(\\S+)\\*)?(Sat|MM|Hill)\\s+([\\w.].*)");

  private RateLaws() {}

  /** Any law but the built-in ones is a constant or function, which the reactants multiply. */
  static Expression of(Entry law, List<? extends Expression> reactants) {
    Matcher parts = BUILT_IN.matcher(law.text());
    if (!parts.matches()) {
      return product(List.of(law.formula(law.text())), reactants);
    }
    List<Expression> parameters =
        Arrays.stream(parts.group(3).split("\\s+", -1)).map(law::formula).toList();
    String name = parts.group(2);
    boolean fits =
        switch (name) {
          case "Sat" -> parameters.size() <= reactants.size() + 1;
          case "MM" -> parameters.size() == 2 && reactants.size() >= 2;
          default -> parameters.size() == 3 && !reactants.isEmpty();
        };
    if (!fits) {
      throw new Refusal(
          law.line(),
          "the law " + name + " does not fit the numbers of its parameters and reactants",
          "correct the rule");
    }
    Expression rate =
        switch (name) {
          case "Sat" -> saturation(parameters, reactants);
          case "MM" -> michaelisMenten(parameters, reactants);
          default -> hill(parameters, reactants);
        };
    return parts.group(1) == null ? rate : Operation.of("times", law.formula(parts.group(1)), rate);
  }

  /**
   * Each constant after the first saturates one reactant. With no such constant, the order is zero.
   */
  private static Expression saturation(
      List<Expression> parameters, List<? extends Expression> reactants) {
    List<Expression> factors = new ArrayList<>(parameters.subList(0, 1));
    for (int i = 1; i < parameters.size(); i++) {
      factors.add(saturated(reactants.get(i - 1), parameters.get(i)));
    }
    return product(
        factors,
        parameters.size() == 1
            ? List.of()
            : reactants.subList(parameters.size() - 1, reactants.size()));
  }

  /** The first reactant is the total substrate, of which the free part solves a quadratic. */
  private static Expression michaelisMenten(
      List<Expression> parameters, List<? extends Expression> reactants) {
    Expression total = reactants.get(0);
    Expression constant = parameters.get(1);
    Expression enzyme =
        new Operation("plus", List.copyOf(reactants.subList(1, reactants.size())), total.line());
    Expression two = new Literal(Rational.of(2), total.line());
    Expression excess = Operation.of("minus", total, Operation.of("plus", constant, enzyme));
    Expression discriminant =
        Operation.of(
            "plus",
            Operation.of("power", excess, two),
            Operation.of("times", two, two, total, constant));
    Expression free =
        Operation.of(
            "divide", Operation.of("plus", excess, Operation.of("root", two, discriminant)), two);
    return Operation.of("times", parameters.get(0), enzyme, saturated(free, constant));
  }

  private static Expression hill(
      List<Expression> parameters, List<? extends Expression> reactants) {
    Expression share =
        saturated(
            Operation.of("power", reactants.get(0), parameters.get(2)),
            Operation.of("power", parameters.get(1), parameters.get(2)));
    return product(List.of(parameters.get(0), share), reactants.subList(1, reactants.size()));
  }

  private static Expression saturated(Expression amount, Expression constant) {
    return Operation.of("divide", amount, Operation.of("plus", constant, amount));
  }

  private static Expression product(List<Expression> factors, List<? extends Expression> more) {
    return new Operation(
        "times", Stream.concat(factors.stream(), more.stream()).toList(), factors.get(0).line());
  }
}

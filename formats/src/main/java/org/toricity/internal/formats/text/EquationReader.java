package org.toricity.internal.formats.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Relation;
import org.toricity.internal.formats.expression.Evaluator;
import org.toricity.internal.formats.expression.Expression.Call;
import org.toricity.internal.formats.expression.Expression.Name;
import org.toricity.internal.formats.expression.Scope;
import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.reading.Assembly;
import org.toricity.internal.formats.reading.Condition;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.reading.Kinetics;
import org.toricity.internal.formats.reading.Reading;
import org.toricity.internal.formats.source.Refusal;
import org.toricity.internal.formats.text.Statement.Comparison;
import org.toricity.internal.formats.text.Statement.Declaration;
import org.toricity.internal.formats.text.Statement.Rate;

/**
 * Reads polynomial text and lists of differential equations.
 *
 * <p>In polynomial text every name is an unknown unless it is declared a parameter. Among
 * differential equations, the unknowns are the names with a derivative, {@code t} is time, and
 * {@code name = formula} defines any other name.
 */
public final class EquationReader implements Scope {
  private static final String TIME = "t";

  private final Context context;
  private final Evaluator evaluator;
  private final Set<String> unknowns = new HashSet<>();
  private final Set<String> parameters = new HashSet<>();
  private final Set<String> terms = new HashSet<>();
  private final Set<String> known = new LinkedHashSet<>();
  private final List<Statement> conditions = new ArrayList<>();
  private final boolean differential;
  private final Definitions definitions;

  private EquationReader(Context context, List<Statement> statements, List<Definition> given) {
    this.context = context;
    this.evaluator = new Evaluator(context);
    this.differential = declare(statements);
    List<Definition> own = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Comparison comparison
          && (isDefinition(comparison) || (differential && comparison.givesInitialValue()))) {
        own.add(comparison.asDefinition(null));
        known.addAll(comparison.right().names());
      } else if (!(statement instanceof Declaration)) {
        conditions.add(statement);
      }
    }
    for (Definition definition : given) {
      if (unknowns.contains(definition.name())) {
        throw new Refusal(
            0,
            "the parameter file gives a value to the unknown " + definition.name(),
            "remove it there, or pin it with --set");
      }
      known.addAll(definition.formula().names());
    }
    this.definitions = new Definitions(context, evaluator, own, given);
  }

  /** Reads the source, with the definitions of a parameter file. */
  public static Reading read(Context context, List<Definition> given) {
    return new EquationReader(context, StatementParser.parse(context.source().text(), 1), given)
        .read();
  }

  /** Records the declared names, and returns whether there is a differential equation. */
  private boolean declare(List<Statement> statements) {
    Set<String> derived = new HashSet<>();
    for (Statement statement : statements) {
      if (statement instanceof Declaration declaration && declaration.keyword().equals("terms")) {
        terms.addAll(declaration.names());
      } else if (statement instanceof Declaration declaration) {
        for (String name : declaration.names()) {
          declare(name, declaration.keyword().equals("parameters"), statement.line());
        }
      } else if (statement instanceof Rate rate) {
        declare(rate.unknown(), false, statement.line());
        if (!derived.add(rate.unknown())) {
          throw new Refusal(
              rate.line(), rate.unknown() + " has two differential equations", "keep one");
        }
      }
    }
    return !derived.isEmpty();
  }

  private void declare(String name, boolean parameter, int line) {
    if ((parameter ? unknowns : parameters).contains(name)) {
      throw new Refusal(line, name + " is both a variable and a parameter", "choose one");
    }
    (parameter ? parameters : unknowns).add(name);
    known.add(name);
    context.index(name);
  }

  private boolean isDefinition(Comparison comparison) {
    if (!comparison.definesName()) {
      return false;
    }
    String name = comparison.asDefinition(null).name();
    if (!differential) {
      return terms.contains(name)
          || (parameters.contains(name) && comparison.right().names().isEmpty());
    }
    if (unknowns.contains(name) && comparison.right().names().isEmpty()) {
      throw new Refusal(
          comparison.line(),
          "the unknown " + name + " is given a value, which may be an initial one or a fixed one",
          "write "
              + name
              + "(0) = VALUE if it is initial, or pin it with --set "
              + name
              + "=VALUE if it is fixed");
    }
    return !unknowns.contains(name);
  }

  private Reading read() {
    if (conditions.isEmpty()) {
      throw new Refusal(0, "the input has no equation", "write one a line, such as x*y = 2*z");
    }
    known.addAll(definitions.names());
    List<Condition> result = new ArrayList<>();
    for (Statement statement : conditions) {
      try {
        add(statement, result);
      } catch (Refusal refusal) {
        throw refusal.at(statement.line());
      }
    }
    context.overrides().requireKnown(known);
    return new Assembly(context, result, name -> definitions.value(Definition.initial(name), this))
        .read(context.source().name(), () -> Kinetics.UNSTATED, Map.of());
  }

  private void add(Statement statement, List<Condition> result) {
    if (statement instanceof Rate rate && !context.overrides().covers(rate.unknown())) {
      result.add(
          Condition.steady(
              rate.unknown(),
              List.of(Condition.Summand.of(evaluator.evaluate(rate.formula(), this))),
              rate.line()));
    } else if (statement instanceof Comparison comparison) {
      Quantity left = evaluator.evaluate(comparison.left(), this);
      Quantity right = evaluator.evaluate(comparison.right(), this);
      Relation relation =
          switch (comparison.relation()) {
            case "=" -> Relation.EQ;
            case "!=" -> Relation.NE;
            default -> Relation.GE;
          };
      result.add(
          Condition.of(
              "", context.arithmetic().subtract(left, right), relation, comparison.line()));
    }
  }

  @Override
  public Quantity value(Name symbol) {
    String name = symbol.name();
    known.add(name);
    Optional<Quantity> defined = definitions.value(name, this);
    if (defined.isPresent()) {
      return defined.get();
    }
    if (parameters.contains(name)) {
      return context.parameter(name);
    }
    if (unknowns.isEmpty() || unknowns.contains(name)) {
      return context.unknown(name);
    }
    if (differential) {
      return name.equals(TIME) ? context.time(symbol.line()) : context.parameter(name);
    }
    throw new Refusal(
        symbol.line(),
        Refusal.quote(name) + " is not declared",
        "add it to 'variables:' or 'parameters:', or write * if it is a product");
  }

  /**
   * Among differential equations, {@code x(t)} is {@code x}. A delayed value is the present one.
   */
  @Override
  public Quantity call(Call call) {
    if (call.function().equals("delay") && call.arguments().size() == 2) {
      return evaluator.evaluate(call.arguments().get(0), this);
    }
    boolean ofTime =
        call.arguments().size() == 1
            && call.arguments().get(0) instanceof Name argument
            && argument.name().equals(TIME);
    return differential && ofTime && unknowns.contains(call.function())
        ? value(new Name(call.function(), call.line()))
        : Scope.super.call(call);
  }
}

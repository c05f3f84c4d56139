package org.toricity.internal.formats.smtlib;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.formats.fraction.Meter;
import org.toricity.internal.formats.smtlib.Value.Amount;
import org.toricity.internal.formats.smtlib.Value.Truth;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;

/** Gives terms their meaning, under the declarations and definitions so far. */
final class Terms {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+(\\.[0-9]+)?");

  private final Meter meter;
  private final Map<String, Value> constants =
      new HashMap<>(Map.of("true", Truth.TRUE, "false", Truth.TRUE.not()));
  private final Map<String, Macro> macros = new HashMap<>();
  private final List<Script.Variable> variables = new ArrayList<>();
  private final List<Node> declared = new ArrayList<>();
  private int depth;

  private record Macro(List<Node> parameters, Node sort, Node body) {}

  /** The names that {@code let}, quantifiers and parameters bind, the innermost first. */
  private record Scope(Map<String, Value> values, @Nullable Scope outer) {
    static final Scope EMPTY = new Scope(Map.of(), null);
  }

  Terms(Budget budget) {
    meter = new Meter(budget);
  }

  /** Returns the variables, both declared and bound, by index. */
  List<Script.Variable> variables() {
    return variables;
  }

  void declare(Node name, Node sort) {
    constants.put(unused(name), variable(name.symbol(), sort));
    declared.add(name);
  }

  void define(Node name, List<Node> parameters, Node sort, Node body) {
    if (parameters.isEmpty()) {
      constants.put(unused(name), sorted(evaluate(body, Scope.EMPTY), sort, body));
    } else {
      macros.put(unused(name), new Macro(parameters, sort, body));
    }
  }

  /** Returns the names of the declared constants. */
  List<Node> declared() {
    return declared;
  }

  Value value(Node term) {
    return evaluate(term, Scope.EMPTY);
  }

  Truth truth(Node term) {
    return truth(term, Scope.EMPTY);
  }

  private Truth truth(Node term, Scope scope) {
    if (evaluate(term, scope) instanceof Truth truth) {
      return truth;
    }
    throw term.malformed("a term of sort Bool is expected");
  }

  private Value evaluate(Node term, Scope scope) {
    try {
      Limit.NESTING.check(++depth);
      meter.charge(1);
      if (term instanceof Node.Literal literal) {
        return number(literal);
      }
      return term instanceof Node.Symbol symbol ? lookUp(symbol, scope) : application(term, scope);
    } catch (Refusal refusal) {
      throw refusal.at(term.line());
    } finally {
      depth--;
    }
  }

  private static Value number(Node.Literal literal) {
    if (!NUMBER.matcher(literal.text()).matches()) {
      throw literal.unsupported("literal", literal.text());
    }
    Limit.DIGITS.check(literal.text().length());
    return Amount.of(Polynomial.constant(Rational.of(new BigDecimal(literal.text()))));
  }

  private Value lookUp(Node.Symbol symbol, Scope innermost) {
    for (Scope scope = innermost; scope != null; scope = scope.outer) {
      Value value = scope.values.get(symbol.name());
      if (value != null) {
        return value;
      }
    }
    Value value = constants.get(symbol.name());
    if (value == null) {
      String advice =
          symbol.name().matches("-[0-9.]+")
              ? "write a negative number as (- 1)"
              : "declare it first";
      throw new Refusal(
          symbol.line(), Refusal.quote(symbol.name()) + " is no declared constant", advice);
    }
    return value;
  }

  private Value application(Node term, Scope scope) {
    List<Node> items = term.list();
    if (items.isEmpty()) {
      throw term.malformed("() is no term");
    }
    Node head = items.get(0) instanceof Node.Group group && group.items().size() > 1 ? group : term;
    String name = head.list().get(0).symbol();
    if (name.equals("_") && head.list().size() > 1) {
      throw term.unsupported("indexed function", head.list().get(1).symbol());
    }
    return switch (items.get(0) instanceof Node.Symbol ? name : "") {
      case "let" -> let(term.list(3, "(let (bindings) term)"), scope);
      case "exists" -> quantified(false, term.list(3, "(exists (variables) term)"), scope);
      case "forall" -> quantified(true, term.list(3, "(forall (variables) term)"), scope);
      case "!" -> annotated(term, scope);
      default -> call(term, name, scope);
    };
  }

  private Value let(List<Node> items, Scope scope) {
    Map<String, Value> values = new HashMap<>();
    for (Node binding : items.get(1).list()) {
      List<Node> pair = binding.list(2, "(name term)");
      bind(values, pair.get(0), evaluate(pair.get(1), scope));
    }
    return evaluate(items.get(2), new Scope(values, scope));
  }

  private Value quantified(boolean universal, List<Node> items, Scope scope) {
    Map<String, Value> values = new HashMap<>();
    List<Integer> bound = new ArrayList<>();
    for (Node binding : items.get(1).list()) {
      List<Node> pair = binding.list(2, "(name sort)");
      bound.add(variables.size());
      bind(values, pair.get(0), variable(pair.get(0).symbol(), pair.get(1)));
    }
    Truth body = truth(items.get(2), new Scope(values, scope));
    return universal ? body.not().exists(bound).not() : body.exists(bound);
  }

  private Value annotated(Node term, Scope scope) {
    List<Node> items = term.list();
    if (items.size() < 3) {
      throw term.malformed("the form (! term attributes) is expected");
    }
    Value value = evaluate(items.get(1), scope);
    for (int i = 2; i + 1 < items.size(); i++) {
      if (items.get(i) instanceof Node.Literal keyword && keyword.text().equals(":named")) {
        constants.put(unused(items.get(i + 1)), value);
      }
    }
    return value;
  }

  private Value call(Node term, String name, Scope scope) {
    Macro macro = macros.get(name);
    List<Node> items = term.list();
    if (!(items.get(0) instanceof Node.Symbol)
        || (macro == null && !Theory.FUNCTIONS.contains(name))) {
      throw term.unsupported("function", name);
    }
    List<Value> arguments = new ArrayList<>();
    for (Node argument : items.subList(1, items.size())) {
      arguments.add(evaluate(argument, scope));
    }
    if (macro == null) {
      return new Theory(term, name, arguments, meter).apply();
    }
    if (arguments.size() != macro.parameters.size()) {
      throw term.malformed(Refusal.quote(name) + " has the wrong number of arguments");
    }
    Map<String, Value> values = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      List<Node> pair = macro.parameters.get(i).list(2, "(name sort)");
      bind(values, pair.get(0), sorted(arguments.get(i), pair.get(1), term));
    }
    return sorted(evaluate(macro.body, new Scope(values, null)), macro.sort, macro.body);
  }

  /** A Boolean variable is a real one that stands for its being positive. */
  private Value variable(String name, Node sort) {
    Polynomial polynomial = Polynomial.variable(variables.size());
    variables.add(new Script.Variable(name, isBool(sort)));
    return isBool(sort) ? Truth.compare(polynomial, Relation.GT) : Amount.of(polynomial);
  }

  private String unused(Node name) {
    String symbol = name.symbol();
    if (constants.containsKey(symbol)
        || macros.containsKey(symbol)
        || Theory.FUNCTIONS.contains(symbol)) {
      throw name.malformed(Refusal.quote(symbol) + " has a meaning already");
    }
    return symbol;
  }

  private static void bind(Map<String, Value> values, Node name, Value value) {
    if (values.put(name.symbol(), value) != null) {
      throw name.malformed(Refusal.quote(name.symbol()) + " is bound twice");
    }
  }

  private static Value sorted(Value value, Node sort, Node place) {
    if (isBool(sort) != value instanceof Truth) {
      throw place.malformed("a term of sort " + sort.symbol() + " is expected");
    }
    return value;
  }

  private static boolean isBool(Node sort) {
    if (sort instanceof Node.Group group && group.items().size() > 1) {
      String head = group.items().get(0).symbol();
      throw sort.unsupported("sort", head.equals("_") ? group.items().get(1).symbol() : head);
    }
    if (!Set.of("Real", "Bool").contains(sort.symbol())) {
      throw sort.unsupported("sort", sort.symbol());
    }
    return sort.symbol().equals("Bool");
  }
}

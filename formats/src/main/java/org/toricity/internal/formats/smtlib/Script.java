package org.toricity.internal.formats.smtlib;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.internal.formats.source.Refusal;

/**
 * What an SMT-LIB script asks.
 *
 * @param variables the declared and the bound variables, by index
 * @param formula the conjunction of the assertions
 * @param requests what is asked of a model
 */
public record Script(List<Variable> variables, Formula formula, List<ValueRequest> requests) {
  private static final Set<String> LOGICS =
      Set.of("QF_NRA", "NRA", "QF_LRA", "LRA", "QF_RDL", "ALL");

  /**
   * A variable of a script.
   *
   * @param name its symbol
   * @param isBool whether it is of sort Bool, and true where the real variable is positive
   */
  public record Variable(String name, boolean isBool) {}

  /** Copies the variables. */
  public Script {
    variables = List.copyOf(variables);
  }

  /** Reads a script. */
  public static Script parse(String text, Budget budget) {
    NodeParser parser = new NodeParser(text);
    if (!parser.hasNext()) {
      throw new Refusal(0, "there is no command", "give an SMT-LIB 2 script");
    }
    Terms terms = new Terms(budget);
    List<Value.Truth> assertions = new ArrayList<>();
    List<ValueRequest> requests = new ArrayList<>();
    boolean checked = false;
    while (parser.hasNext()) {
      Node command = parser.next();
      if (command.list().isEmpty()) {
        throw command.malformed("() is no command");
      }
      String name = command.list().get(0).symbol();
      if (name.equals("exit")) {
        break;
      }
      if (checked && (name.equals("assert") || name.startsWith("check-sat"))) {
        throw command.unsupported("command", name + " after check-sat");
      }
      switch (name) {
        case "set-info", "set-option" -> {}
        case "set-logic" -> checkLogic(command.list(2, "(set-logic name)").get(1));
        case "assert" -> assertions.add(terms.truth(command.list(2, "(assert term)").get(1)));
        case "check-sat" -> {
          command.list(1, "(check-sat)");
          checked = true;
        }
        case "check-sat-assuming" -> {
          command
              .list(2, "(check-sat-assuming (literals))")
              .get(1)
              .list()
              .forEach(literal -> assertions.add(terms.truth(literal)));
          checked = true;
        }
        case "get-model", "get-value" -> {
          if (!checked) {
            throw command.malformed(name + " comes before check-sat");
          }
          requests.add(ValueRequest.of(command, terms));
        }
        default -> introduce(name, command, terms);
      }
    }
    return new Script(terms.variables(), Value.Truth.all(assertions).formula(), requests);
  }

  private static void checkLogic(Node logic) {
    if (!LOGICS.contains(logic.symbol())) {
      throw logic.unsupported("logic", logic.symbol());
    }
  }

  private static void introduce(String name, Node command, Terms terms) {
    switch (name) {
      case "declare-const" -> {
        List<Node> items = command.list(3, "(declare-const name sort)");
        terms.declare(items.get(1), items.get(2));
      }
      case "declare-fun" -> {
        List<Node> items = command.list(4, "(declare-fun name () sort)");
        if (!items.get(2).list().isEmpty()) {
          throw command.unsupported("uninterpreted function", items.get(1).symbol());
        }
        terms.declare(items.get(1), items.get(3));
      }
      case "define-const" -> {
        List<Node> items = command.list(4, "(define-const name sort term)");
        terms.define(items.get(1), List.of(), items.get(2), items.get(3));
      }
      case "define-fun" -> {
        List<Node> items = command.list(5, "(define-fun name (parameters) sort term)");
        terms.define(items.get(1), items.get(2).list(), items.get(3), items.get(4));
      }
      default -> throw command.unsupported("command", name);
    }
  }
}

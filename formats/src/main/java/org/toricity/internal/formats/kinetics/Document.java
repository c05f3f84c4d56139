package org.toricity.internal.formats.kinetics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.source.Refusal;

/**
 * What a kinetic model says, in the terms of SBML and with the differences between its levels
 * removed. All maps are in the order of the file.
 *
 * @param name the model's title
 * @param symbols everything that has an id
 * @param labels the names for people, of the symbols that have one
 * @param functions the function definitions
 * @param assignmentRules the formula that each symbol equals at all times
 * @param rateRules the formula for each symbol's derivative
 * @param algebraicRules the formulas that are zero at all times
 * @param initialAssignments the formula that each symbol equals at the start
 * @param eventTargets the symbols that events change
 * @param modifiers the species that act on each reaction without changing
 */
public record Document(
    String name,
    Map<String, Symbol> symbols,
    Map<String, String> labels,
    Map<String, Lambda> functions,
    Map<String, Expression> assignmentRules,
    Map<String, Expression> rateRules,
    List<Expression> algebraicRules,
    Map<String, Expression> initialAssignments,
    Set<String> eventTargets,
    Map<String, List<String>> modifiers) {

  /** The calls that stand for SBML's own symbols. The space keeps them apart from every id. */
  public static final String TIME = "time ";

  public static final String DELAY = "delay ";
  public static final String RATE_OF = "rateOf ";

  /** A function definition. */
  public record Lambda(List<String> parameters, Expression body) {}

  public static Document empty(String name) {
    return new Document(
        name,
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new ArrayList<>(),
        new LinkedHashMap<>(),
        new HashSet<>(),
        new HashMap<>());
  }

  public Document named(String title) {
    return new Document(
        title,
        symbols,
        labels,
        functions,
        assignmentRules,
        rateRules,
        algebraicRules,
        initialAssignments,
        eventTargets,
        modifiers);
  }

  <T extends Symbol> List<T> all(Class<T> kind) {
    List<T> all = new ArrayList<>();
    for (Symbol symbol : symbols.values()) {
      if (kind.isInstance(symbol)) {
        all.add(kind.cast(symbol));
      }
    }
    return all;
  }

  public Symbol symbol(String id, int line) {
    return symbol(id, Symbol.class, line);
  }

  public <T extends Symbol> T symbol(String id, Class<T> kind, int line) {
    Symbol symbol = symbols.get(id);
    if (symbol == null || !kind.isInstance(symbol)) {
      throw new Refusal(
          line,
          "the model has no "
              + kind.getSimpleName().toLowerCase(Locale.ROOT)
              + " "
              + Refusal.quote(id),
          "declare it, or correct the name");
    }
    return kind.cast(symbol);
  }
}

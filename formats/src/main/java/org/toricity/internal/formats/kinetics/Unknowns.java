package org.toricity.internal.formats.kinetics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.kinetics.Symbol.Participant;
import org.toricity.internal.formats.kinetics.Symbol.Reaction;
import org.toricity.internal.formats.kinetics.Symbol.Species;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;

/**
 * Finds the unknowns of a model: the species that are not constant, boundary or assigned, whatever
 * has a rate rule, and whatever an algebraic rule determines.
 */
final class Unknowns {
  private final Document document;
  private final Context context;

  /** The algebraic rules, by position, in which each undetermined symbol occurs. */
  private final Map<String, List<Integer>> candidates = new LinkedHashMap<>();

  private final Map<Integer, String> matched = new HashMap<>();

  private Unknowns(Document document, Context context) {
    this.document = document;
    this.context = context;
  }

  /** Returns the species in the file's order, then the other unknowns. */
  static Set<String> of(Document document, Set<String> algebraic, Set<String> overridden) {
    Set<String> unknowns = new LinkedHashSet<>();
    for (Species species : document.all(Species.class)) {
      if (isFloating(species, document) || document.rateRules().containsKey(species.id())) {
        unknowns.add(species.id());
      }
    }
    unknowns.addAll(document.rateRules().keySet());
    unknowns.addAll(algebraic);
    unknowns.removeAll(overridden);
    return unknowns;
  }

  /** Whether reactions may change a species. */
  static boolean isFloating(Species species, Document document) {
    return !species.constant()
        && !species.boundary()
        && !document.assignmentRules().containsKey(species.id());
  }

  /**
   * Returns the symbols that algebraic rules determine. SBML does not name them: they are a maximum
   * matching of rules with symbols that nothing else determines.
   */
  static Set<String> algebraic(Document document, Context context) {
    return document.algebraicRules().isEmpty() ? Set.of() : new Unknowns(document, context).match();
  }

  private Set<String> match() {
    Set<String> reacting = reacting();
    for (int rule = 0; rule < document.algebraicRules().size(); rule++) {
      Expression formula = document.algebraicRules().get(rule);
      for (String id : formula.names()) {
        if (!document.symbol(id, formula.line()).constant()
            && !reacting.contains(id)
            && !document.assignmentRules().containsKey(id)
            && !document.rateRules().containsKey(id)) {
          candidates.computeIfAbsent(id, key -> new ArrayList<>()).add(rule);
        }
      }
    }
    List<String> preferred = new ArrayList<>(candidates.keySet());
    preferred.sort(Comparator.comparingInt(this::reluctance));
    Set<String> determined = new LinkedHashSet<>();
    for (String id : preferred) {
      if (augment(id, new HashSet<>(), 0)) {
        determined.add(id);
      }
    }
    if (determined.size() < candidates.size()) {
      context.warn(
          "the algebraic rules could determine other symbols, and are taken to determine "
              + Refusal.quote(String.join(", ", determined)));
    }
    return determined;
  }

  /** The reactions, and the species that they change. */
  private Set<String> reacting() {
    Set<String> reacting = new HashSet<>();
    for (Reaction reaction : document.all(Reaction.class)) {
      reacting.add(reaction.id());
      for (List<Participant> side : List.of(reaction.reactants(), reaction.products())) {
        for (Participant participant : side) {
          if (isFloating(document.symbol(participant.species(), Species.class, 0), document)) {
            reacting.add(participant.species());
          }
        }
      }
    }
    return reacting;
  }

  /** Where there is a choice, a rule is for what has no value, and not for what events change. */
  private int reluctance(String id) {
    Symbol symbol = document.symbol(id, 0);
    if (document.eventTargets().contains(id)) {
      return 4;
    }
    if (symbol instanceof Species species) {
      return species.boundary() ? 2 : 1;
    }
    boolean valueless = symbol instanceof Symbol.Parameter parameter && parameter.value() == null;
    return valueless && !document.initialAssignments().containsKey(id) ? 0 : 3;
  }

  /** Kuhn's augmenting path. A symbol that is matched stays so. */
  private boolean augment(String id, Set<Integer> visited, int depth) {
    Limit.NESTING.check(depth);
    for (int rule : candidates.getOrDefault(id, List.of())) {
      context.meter().charge(1);
      String rival = matched.get(rule);
      if (visited.add(rule) && (rival == null || augment(rival, visited, depth + 1))) {
        matched.put(rule, id);
        return true;
      }
    }
    return false;
  }
}

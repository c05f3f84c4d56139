package org.toricity.internal.formats.antimony;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Rational;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.kinetics.Document;
import org.toricity.internal.formats.kinetics.Symbol;
import org.toricity.internal.formats.kinetics.Symbol.Participant;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;

/** What the statements of a model have said of each name, in the order of first mention. */
final class AntimonySymbols {
  private static final String DEFAULT_COMPARTMENT = "default_compartment";

  /** A name that no statement gives a kind is a parameter. */
  enum Kind {
    PARAMETER,
    SPECIES,
    COMPARTMENT
  }

  /** The attributes of one name. */
  static final class Attributes {
    Kind kind = Kind.PARAMETER;
    String compartment = DEFAULT_COMPARTMENT;
    boolean fixed;
    boolean substanceOnly;
    final int line;

    Attributes(int line) {
      this.line = line;
    }

    boolean isPlaced() {
      return !compartment.equals(DEFAULT_COMPARTMENT);
    }
  }

  private final Map<String, Attributes> names = new LinkedHashMap<>();
  private final Map<String, Symbol.Reaction> reactions = new LinkedHashMap<>();

  Attributes mention(String name, int line) {
    Limit.VARIABLES.check(names.size(), line);
    return names.computeIfAbsent(name, key -> new Attributes(line));
  }

  /** Adds a reaction. One without a name gets a fresh one. */
  void react(
      String name,
      List<Participant> reactants,
      List<Participant> products,
      boolean reversible,
      @Nullable Expression law,
      int line) {
    String id = name.isEmpty() ? "_J" + reactions.size() : name;
    Limit.REACTIONS.check(reactions.size(), line);
    if (reactions.put(id, new Symbol.Reaction(id, reactants, products, reversible, law, line))
        != null) {
      throw new Refusal(
          line, "the reaction " + Refusal.quote(id) + " is defined twice", "keep one");
    }
  }

  /** Declares all in a document. A value that is given to a reaction is its rate. */
  void declareIn(Document document) {
    document
        .symbols()
        .put(
            DEFAULT_COMPARTMENT,
            new Symbol.Compartment(
                DEFAULT_COMPARTMENT, new Expression.Literal(Rational.ONE, 0), false, true, 0));
    names.forEach(
        (id, symbol) -> {
          boolean constant = symbol.fixed && !document.rateRules().containsKey(id);
          document
              .symbols()
              .put(
                  id,
                  switch (symbol.kind) {
                    case SPECIES ->
                        new Symbol.Species(
                            id,
                            symbol.compartment,
                            null,
                            null,
                            symbol.substanceOnly,
                            symbol.fixed,
                            false,
                            null,
                            symbol.line);
                    case COMPARTMENT ->
                        new Symbol.Compartment(id, null, false, constant, symbol.line);
                    case PARAMETER -> new Symbol.Parameter(id, null, constant, symbol.line);
                  });
        });
    reactions.forEach(
        (id, reaction) -> {
          Expression law =
              Stream.of(document.initialAssignments(), document.assignmentRules())
                  .map(rules -> rules.remove(id))
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElse(reaction.law());
          document
              .symbols()
              .put(
                  id,
                  new Symbol.Reaction(
                      id,
                      reaction.reactants(),
                      reaction.products(),
                      reaction.reversible(),
                      law,
                      reaction.line()));
          document
              .modifiers()
              .put(
                  id,
                  law == null
                      ? List.of()
                      : law.names().stream()
                          .filter(
                              name ->
                                  reaction.products().stream()
                                      .noneMatch(product -> product.species().equals(name)))
                          .toList());
        });
  }
}

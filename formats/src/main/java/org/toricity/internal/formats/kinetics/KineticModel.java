package org.toricity.internal.formats.kinetics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.kinetics.Symbol.Participant;
import org.toricity.internal.formats.kinetics.Symbol.Reaction;
import org.toricity.internal.formats.kinetics.Symbol.Species;
import org.toricity.internal.formats.reading.Assembly;
import org.toricity.internal.formats.reading.Condition;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.reading.Kinetics;
import org.toricity.internal.formats.reading.Reading;
import org.toricity.internal.formats.source.Decoding;
import org.toricity.internal.formats.source.Refusal;

/** The steady states and the reactions of a kinetic model. */
public final class KineticModel {
  private KineticModel() {}

  /** Returns the conditions for a steady state. */
  public static Reading read(Document document, Context context) {
    Dynamics dynamics = Dynamics.of(document, context);
    List<Condition> conditions = new ArrayList<>();
    for (String id : dynamics.unknowns()) {
      int line = document.symbol(id, 0).line();
      try {
        dynamics
            .summands(id)
            .ifPresent(summands -> conditions.add(Condition.steady(id, summands, line)));
      } catch (Refusal refusal) {
        throw refusal.at(line).within("the rate of change of " + id, null);
      }
    }
    for (Expression rule : document.algebraicRules()) {
      conditions.add(
          Condition.of(
              "algebraic rule",
              dynamics.evaluate(rule, "an algebraic rule", null),
              Relation.EQ,
              rule.line()));
    }
    if (dynamics.unknowns().isEmpty()) {
      context.warn(
          "nothing in the model changes by a reaction or a rate rule, so it has no variables");
    }
    return new Assembly(
            context,
            conditions,
            id ->
                Optional.of(id)
                    .filter(dynamics.unknowns()::contains)
                    .map(unknown -> dynamics.start().value(unknown, 0)))
        .read(
            document.name(),
            () -> MassAction.holds(dynamics) ? Kinetics.MASS_ACTION : Kinetics.OTHER,
            document.labels());
  }

  /** Returns the reactions alone. */
  public static Scheme scheme(Document document, Context context) {
    Dynamics dynamics = Dynamics.of(document, context);
    List<Scheme.Conversion> conversions = new ArrayList<>();
    Set<String> reacting = new HashSet<>();
    for (Reaction reaction : document.all(Reaction.class)) {
      Map<String, Rational> reactants = side(dynamics, reaction, reaction.reactants());
      Map<String, Rational> products = side(dynamics, reaction, reaction.products());
      for (String modifier : document.modifiers().getOrDefault(reaction.id(), List.of())) {
        if (document.symbols().get(modifier) instanceof Species species
            && !species.boundary()
            && !species.constant()
            && !reactants.containsKey(modifier)) {
          if (context.overrides().catalysts()) {
            reactants.put(modifier, Rational.ONE);
            products.merge(modifier, Rational.ONE, Rational::add);
          } else {
            context.warn(
                "modifiers are left out of the reactions; --catalysts counts them among the reactants and products");
          }
        }
      }
      reacting.addAll(reactants.keySet());
      reacting.addAll(products.keySet());
      conversions.add(
          new Scheme.Conversion(
              reaction.id(), reactants, products, reaction.reversible(), reaction.line()));
    }
    List<String> species = document.symbols().keySet().stream().filter(reacting::contains).toList();
    return new Scheme(Decoding.printable(document.name()), species, conversions);
  }

  private static Map<String, Rational> side(
      Dynamics dynamics, Reaction reaction, List<Participant> participants) {
    Map<String, Rational> side = new LinkedHashMap<>();
    for (Participant participant : participants) {
      Species species =
          dynamics.document.symbol(participant.species(), Species.class, reaction.line());
      if (!species.boundary() && !species.constant()) {
        Optional<Rational> count =
            dynamics.context.decide(dynamics.stoichiometry(reaction, participant.stoichiometry()));
        if (count.isEmpty()) {
          throw new Refusal(
              reaction.line(),
              "reaction " + reaction.id() + " has a varying stoichiometry",
              "make it a number");
        }
        side.merge(species.id(), count.get(), Rational::add);
      }
    }
    return side;
  }
}

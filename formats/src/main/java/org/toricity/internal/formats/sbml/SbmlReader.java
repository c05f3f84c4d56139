package org.toricity.internal.formats.sbml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toricity.api.Rational;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.fraction.Fraction;
import org.toricity.internal.formats.reading.ConditionCollector;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.reading.Kinetics;
import org.toricity.internal.formats.reading.Reading;
import org.toricity.internal.formats.sbml.Symbol.Participant;
import org.toricity.internal.formats.sbml.Symbol.Reaction;
import org.toricity.internal.formats.sbml.Symbol.Species;
import org.toricity.internal.formats.source.Decoding;
import org.toricity.internal.formats.source.Refusal;

/** Reads SBML. */
public final class SbmlReader {
  private SbmlReader() {}

  /** Returns the conditions for a steady state. */
  public static Reading read(Context context) {
    Document document = DocumentParser.parse(context, Set.of());
    Dynamics dynamics = Dynamics.of(document, context);
    ConditionCollector conditions = new ConditionCollector(context);
    for (String id : dynamics.unknowns()) {
      try {
        conditions.steady(id, dynamics.rate(id));
      } catch (Refusal refusal) {
        throw refusal.at(document.symbol(id, 0).line()).within("the rate of change of " + id, null);
      }
    }
    for (Expression rule : document.algebraicRules()) {
      conditions.zero("algebraic rule", dynamics.evaluate(rule, "an algebraic rule", null));
    }
    if (dynamics.unknowns().isEmpty()) {
      context.warn(
          "nothing in the model changes by a reaction or a rate rule, so it has no variables");
    }
    Kinetics kinetics = MassAction.holds(dynamics) ? Kinetics.MASS_ACTION : Kinetics.OTHER;
    return conditions.toReading(document.name(), kinetics).withLabels(document.labels());
  }

  /** Returns the reactions alone. Flux bounds say nothing about those, so they may be there. */
  public static Scheme scheme(Context context) {
    Document document = DocumentParser.parse(context, Set.of("fbc"));
    Dynamics dynamics = Dynamics.of(document, context);
    List<Scheme.Conversion> conversions = new ArrayList<>();
    Set<String> reacting = new HashSet<>();
    for (Reaction reaction : document.all(Reaction.class)) {
      Map<String, Rational> reactants = side(dynamics, reaction, reaction.reactants());
      Map<String, Rational> products = side(dynamics, reaction, reaction.products());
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
        Fraction count = dynamics.stoichiometry(reaction, participant.stoichiometry());
        if (!count.isNumber()) {
          throw new Refusal(
              reaction.line(),
              "reaction " + reaction.id() + " has a varying stoichiometry",
              "make it a number");
        }
        side.merge(species.id(), count.body().constantTerm(), Rational::add);
      }
    }
    return side;
  }
}

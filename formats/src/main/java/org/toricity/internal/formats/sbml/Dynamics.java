package org.toricity.internal.formats.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toricity.internal.formats.expression.Evaluator;
import org.toricity.internal.formats.expression.Excerpt;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.expression.Memo;
import org.toricity.internal.formats.expression.Scope;
import org.toricity.internal.formats.fraction.Fraction;
import org.toricity.internal.formats.fraction.FractionArithmetic;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.sbml.Symbol.Participant;
import org.toricity.internal.formats.sbml.Symbol.Reaction;
import org.toricity.internal.formats.sbml.Symbol.Species;
import org.toricity.internal.formats.source.Refusal;

/** The symbols of a model and their rates of change, as rational functions of the unknowns. */
final class Dynamics extends Interpretation {
  /** A reaction's effect on one species. */
  private record Change(Reaction reaction, Expression stoichiometry, boolean consumed) {}

  private final FractionArithmetic arithmetic;
  private final InitialState start;
  private final Set<String> algebraic;
  private final Set<String> unknowns;
  private final Map<String, List<Change>> changes = new HashMap<>();
  private final Memo rates = new Memo();

  static Dynamics of(Document document, Context context) {
    return new Dynamics(
        document, context, new Evaluator(context), Overriding.values(document, context));
  }

  private Dynamics(
      Document document, Context context, Evaluator evaluator, Map<String, Fraction> overrides) {
    super(document, context, evaluator, overrides);
    arithmetic = context.arithmetic();
    start = new InitialState(document, context, evaluator, overrides);
    algebraic = Unknowns.algebraic(document, context);
    unknowns = Unknowns.of(document, algebraic, overrides.keySet());
    unknowns.forEach(context::index);
    for (Reaction reaction : document.all(Reaction.class)) {
      addChanges(reaction, reaction.reactants(), true);
      addChanges(reaction, reaction.products(), false);
    }
  }

  Set<String> unknowns() {
    return unknowns;
  }

  InitialState start() {
    return start;
  }

  /** Returns the derivative of an unknown. It is zero for one that an algebraic rule determines. */
  Fraction rate(String id) {
    return rates.get(id, () -> defineRate(id));
  }

  @Override
  Fraction unassigned(Symbol symbol) {
    if (unknowns.contains(symbol.id())) {
      return context.unknown(symbol.id());
    }
    Fraction initial = start.value(symbol.id(), symbol.line());
    if (symbol instanceof Species species
        && !species.substanceOnly()
        && mayVary(species.compartment())) {
      // It is the amount that stays, so the concentration follows the compartment.
      Fraction amount =
          arithmetic.multiply(initial, start.value(species.compartment(), species.line()));
      return perSize(amount, value(species.compartment(), species.line()), species);
    }
    return initial;
  }

  @Override
  Fraction time(int line) {
    return context.time(line);
  }

  @Override
  Fraction history(Expression.Call call, Scope frame) {
    Expression subject = call.arguments().get(0);
    if (call.function().equals(MathMl.RATE_OF)) {
      return derivative(evaluate(subject, frame));
    }
    if (context.overrides().time().isEmpty()) {
      throw Refusal.notRational(
          call.line(),
          Excerpt.of(call) + " depends on the past",
          "drop delays, which do not move steady states, by freezing time with --time T");
    }
    context.warn("with time frozen, each delayed value is read as the present one");
    return evaluate(subject, frame);
  }

  private void addChanges(Reaction reaction, List<Participant> side, boolean consumed) {
    for (Participant participant : side) {
      changes
          .computeIfAbsent(participant.species(), id -> new ArrayList<>())
          .add(new Change(reaction, participant.stoichiometry(), consumed));
    }
  }

  private Fraction defineRate(String id) {
    Expression rule = document.rateRules().get(id);
    Symbol symbol = document.symbol(id, 0);
    if (rule != null) {
      return evaluate(rule, "the rate rule for " + id, id);
    }
    if (algebraic.contains(id) || !(symbol instanceof Species species)) {
      return Fraction.ZERO;
    }
    Fraction flow = flow(species);
    if (species.substanceOnly()) {
      return flow;
    }
    // The concentration c = n/V has the derivative (n' - c V')/V.
    Fraction size = value(species.compartment(), species.line());
    Fraction dilution = arithmetic.multiply(context.unknown(id), growth(size));
    return perSize(dilution.isZero() ? flow : arithmetic.subtract(flow, dilution), size, species);
  }

  /** Returns the amount of a species that reactions make per unit of time. */
  private Fraction flow(Species species) {
    List<Fraction> flows = new ArrayList<>();
    for (Change change : changes.getOrDefault(species.id(), List.of())) {
      Reaction reaction = change.reaction();
      Fraction flow =
          arithmetic.multiply(
              stoichiometry(reaction, change.stoichiometry()),
              value(reaction.id(), reaction.line()));
      flows.add(change.consumed() ? arithmetic.negate(flow) : flow);
    }
    Fraction sum = arithmetic.sum(flows);
    Expression factor = species.conversionFactor();
    return factor == null ? sum : arithmetic.multiply(sum, evaluate(factor));
  }

  /**
   * Returns the derivative of a compartment's size. Where the size depends on concentrations, that
   * is only given implicitly. It is zero at every steady state, so it is then left out.
   */
  private Fraction growth(Fraction size) {
    if (size.isNumber()) {
      return Fraction.ZERO;
    }
    boolean implicit =
        size.variables().stream()
            .mapToObj(context::name)
            .anyMatch(
                id ->
                    document.symbols().get(id) instanceof Species species
                        && !species.substanceOnly()
                        && !document.rateRules().containsKey(id)
                        && mayVary(species.compartment()));
    return implicit ? Fraction.ZERO : derivative(size);
  }

  /** The chain rule. */
  private Fraction derivative(Fraction value) {
    List<Fraction> summands = new ArrayList<>();
    for (int variable : value.variables().stream().toArray()) {
      if (!context.isParameter(variable)) {
        summands.add(
            arithmetic.multiply(
                arithmetic.derivative(value, variable), rate(context.name(variable))));
      }
    }
    return arithmetic.sum(summands);
  }

  private boolean mayVary(String compartment) {
    return unknowns.contains(compartment) || document.assignmentRules().containsKey(compartment);
  }
}

package org.toricity.internal.formats.kinetics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Rational;
import org.toricity.internal.formats.expression.Evaluator;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.expression.Memo;
import org.toricity.internal.formats.expression.Scope;
import org.toricity.internal.formats.graph.Differentiation;
import org.toricity.internal.formats.graph.GraphArithmetic;
import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.kinetics.Symbol.Participant;
import org.toricity.internal.formats.kinetics.Symbol.Reaction;
import org.toricity.internal.formats.kinetics.Symbol.Species;
import org.toricity.internal.formats.reading.Condition.Summand;
import org.toricity.internal.formats.reading.Context;

/** The symbols of a model and their rates of change, as functions of the unknowns. */
final class Dynamics extends Interpretation {
  /** A reaction's effect on one species. */
  private record Change(Reaction reaction, Expression stoichiometry, boolean consumed) {}

  private final GraphArithmetic arithmetic;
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
      Document document, Context context, Evaluator evaluator, Map<String, Quantity> overrides) {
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
  Quantity rate(String id) {
    return rates.get(
        id,
        () ->
            arithmetic.sum(
                summands(id).orElse(List.of()).stream()
                    .map(
                        summand ->
                            arithmetic.multiply(Quantity.of(summand.coefficient()), summand.rate()))
                    .toList()));
  }

  @Override
  Quantity unassigned(Symbol symbol) {
    if (unknowns.contains(symbol.id())) {
      return context.unknown(symbol.id());
    }
    Quantity initial = start.value(symbol.id(), symbol.line());
    if (symbol instanceof Species species
        && !species.substanceOnly()
        && mayVary(species.compartment())) {
      // It is the amount that stays, so the concentration follows the compartment.
      Quantity amount =
          arithmetic.multiply(initial, start.value(species.compartment(), species.line()));
      return perSize(amount, value(species.compartment(), species.line()), species);
    }
    return initial;
  }

  @Override
  Quantity time(int line) {
    return context.time(line);
  }

  @Override
  Quantity history(Expression.Call call, Scope frame) {
    Expression subject = call.arguments().get(0);
    if (call.function().equals(Document.RATE_OF)) {
      return derivative(evaluate(subject, frame));
    }
    context.warn(
        "each delayed value is read as the present one, as delays do not move steady states");
    return evaluate(subject, frame);
  }

  private void addChanges(Reaction reaction, List<Participant> side, boolean consumed) {
    for (Participant participant : side) {
      changes
          .computeIfAbsent(participant.species(), id -> new ArrayList<>())
          .add(new Change(reaction, participant.stoichiometry(), consumed));
    }
  }

  /** Returns the parts of an unknown's derivative, unless an algebraic rule determines it. */
  Optional<List<Summand>> summands(String id) {
    Expression rule = document.rateRules().get(id);
    if (rule != null) {
      return Optional.of(List.of(Summand.of(evaluate(rule, "the rate rule for " + id, id))));
    }
    if (algebraic.contains(id) || !(document.symbol(id, 0) instanceof Species species)) {
      return Optional.empty();
    }
    Expression conversion = species.conversionFactor();
    Quantity scale = conversion == null ? Quantity.ONE : evaluate(conversion);
    if (species.substanceOnly()) {
      return Optional.of(flows(species, scale));
    }
    // The concentration c = n/V has the derivative (n' - c V')/V.
    Quantity size = value(species.compartment(), species.line());
    List<Summand> summands = flows(species, perSize(scale, size, species));
    Quantity dilution = arithmetic.multiply(context.unknown(id), growth(size));
    if (!dilution.isZero()) {
      summands.add(Summand.of(arithmetic.negate(perSize(dilution, size, species))));
    }
    return Optional.of(summands);
  }

  /** Returns the amount of a species that each reaction makes per unit of time, times a scale. */
  private List<Summand> flows(Species species, Quantity scale) {
    Map<String, List<Quantity>> net = new LinkedHashMap<>();
    for (Change change : changes.getOrDefault(species.id(), List.of())) {
      Quantity count = stoichiometry(change.reaction(), change.stoichiometry());
      net.computeIfAbsent(change.reaction().id(), key -> new ArrayList<>())
          .add(change.consumed() ? arithmetic.negate(count) : count);
    }
    List<Summand> flows = new ArrayList<>();
    net.forEach(
        (reaction, counts) -> {
          Quantity count = arithmetic.sum(counts);
          Quantity rate = value(reaction, 0);
          Rational coefficient = Rational.ONE;
          for (Quantity factor : List.of(count, scale)) {
            if (factor.isNumber()) {
              coefficient = coefficient.multiply(factor.number().get());
            } else {
              rate = arithmetic.multiply(rate, factor);
            }
          }
          if (!coefficient.isZero() && !rate.isZero()) {
            flows.add(new Summand(coefficient, reaction, rate));
          }
        });
    return flows;
  }

  /**
   * Returns the derivative of a compartment's size. Where the size depends on concentrations, that
   * is only given implicitly. It is zero at every steady state, so it is then left out.
   */
  private Quantity growth(Quantity size) {
    if (arithmetic.isConstant(size)) {
      return Quantity.ZERO;
    }
    boolean implicit =
        arithmetic.variables(List.of(size)).stream()
            .mapToObj(context::name)
            .anyMatch(
                id ->
                    document.symbols().get(id) instanceof Species species
                        && !species.substanceOnly()
                        && !document.rateRules().containsKey(id)
                        && mayVary(species.compartment()));
    return implicit ? Quantity.ZERO : derivative(size);
  }

  /** The chain rule. */
  private Quantity derivative(Quantity value) {
    return new Differentiation(arithmetic)
        .of(
            value,
            variable ->
                context.isParameter(variable) ? Quantity.ZERO : rate(context.name(variable)));
  }

  private boolean mayVary(String compartment) {
    return unknowns.contains(compartment) || document.assignmentRules().containsKey(compartment);
  }
}

package org.toricity.internal.formats.kinetics;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.formats.expression.Evaluator;
import org.toricity.internal.formats.expression.Excerpt;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.expression.Scope;
import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.kinetics.Symbol.Compartment;
import org.toricity.internal.formats.kinetics.Symbol.Parameter;
import org.toricity.internal.formats.kinetics.Symbol.Species;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.source.Refusal;

/** The values of symbols at time zero. Those that never change keep them. */
final class InitialState extends Interpretation {
  InitialState(
      Document document, Context context, Evaluator evaluator, Map<String, Quantity> overrides) {
    super(document, context, evaluator, overrides);
  }

  @Override
  Quantity unassigned(Symbol symbol) {
    String id = symbol.id();
    Expression assignment = document.initialAssignments().get(id);
    if (assignment != null) {
      return evaluate(assignment, "the initial assignment to " + id, id);
    }
    if (symbol instanceof Species species) {
      return quantity(species);
    }
    if (symbol instanceof Compartment compartment && compartment.size() == null) {
      context.warn(
          "compartment " + id + " has no size and is taken to have size 1; change that with --set");
      return Quantity.ONE;
    }
    return stated(
        symbol instanceof Compartment compartment
            ? compartment.size()
            : ((Parameter) symbol).value(),
        symbol);
  }

  @Override
  Quantity time(int line) {
    return Quantity.ZERO;
  }

  @Override
  Quantity history(Expression.Call call, Scope frame) {
    throw new Refusal(
        Refusal.Kind.UNSUPPORTED,
        call.line(),
        Excerpt.of(call) + " is needed at the start",
        "write its value there instead");
  }

  private Quantity quantity(Species species) {
    boolean givenAsAmount = species.initialAmount() != null;
    Quantity given =
        stated(givenAsAmount ? species.initialAmount() : species.initialConcentration(), species);
    if (givenAsAmount == species.substanceOnly()) {
      return given;
    }
    Quantity size = value(species.compartment(), species.line());
    return givenAsAmount
        ? perSize(given, size, species)
        : context.arithmetic().multiply(given, size);
  }

  private Quantity stated(@Nullable Expression value, Symbol symbol) {
    if (value == null
        || (value instanceof Expression.Operation special && special.arguments().isEmpty())) {
      throw new Refusal(
          symbol.line(),
          symbol.id() + (value == null ? " has no value" : " has no finite value"),
          "give it one with --set " + symbol.id() + "=VALUE");
    }
    return evaluate(value);
  }
}

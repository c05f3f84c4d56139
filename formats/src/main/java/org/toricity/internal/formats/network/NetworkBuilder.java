package org.toricity.internal.formats.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.formats.expression.Evaluator;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.expression.Scope;
import org.toricity.internal.formats.fraction.Fraction;
import org.toricity.internal.formats.graph.Expander;
import org.toricity.internal.formats.graph.GraphArithmetic;
import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;
import org.toricity.internal.formats.text.Definition;
import org.toricity.internal.formats.text.Definitions;

/** Numbers the species of written reactions, and works out or names their rate constants. */
final class NetworkBuilder implements Scope {
  private final Context context;
  private final Evaluator evaluator;
  private final Definitions definitions;
  private final Set<String> species;

  /** The species that are not pinned. */
  private final Map<String, Integer> positions = new LinkedHashMap<>();

  /** The free parameters, in the order of their variables in the context. */
  private final Set<String> parameters = new LinkedHashSet<>();

  /** The names that a rate constant has used. */
  private final Set<String> mentioned = new HashSet<>();

  /** The context must have no variables yet, so that the parameters are numbered from 0. */
  NetworkBuilder(
      Context context, Collection<String> species, List<Definition> own, List<Definition> given) {
    this.context = context;
    this.evaluator = new Evaluator(context);
    this.definitions = new Definitions(context, evaluator, own, given);
    this.species = new LinkedHashSet<>(species);
    for (String name : species) {
      if (definitions.names().contains(name)) {
        throw new Refusal(
            0,
            "the species " + name + " is given a value, which may be an initial one or a fixed one",
            "write "
                + name
                + "(0) = VALUE if it is initial, or pin it with --set "
                + name
                + "=VALUE if it is fixed");
      }
      if (!context.overrides().covers(name)) {
        positions.put(name, positions.size());
      }
    }
  }

  Network build(String name, List<WrittenReaction> steps) {
    Set<String> taken = new LinkedHashSet<>(species);
    for (WrittenReaction step : steps) {
      taken.addAll(step.constant() == null ? Set.of() : step.constant().names());
    }
    List<Reaction> reactions = new ArrayList<>();
    for (WrittenReaction step : steps) {
      Expression constant = step.constant();
      if (constant == null) {
        String fresh = "k" + (reactions.size() + 1);
        while (!taken.add(fresh)) {
          fresh += "_";
        }
        constant = new Expression.Name(fresh, step.line());
      }
      try {
        reactions.add(reaction(step, evaluator.evaluate(constant, this)));
      } catch (Refusal refusal) {
        throw refusal.at(step.line()).within("reaction " + Refusal.quote(step.label()), null);
      }
    }
    Map<String, Rational> initialValues = new HashMap<>();
    for (String one : species) {
      definitions
          .value(Definition.initial(one), this)
          .flatMap(context::decide)
          .ifPresent(value -> initialValues.put(one, value));
      mentioned.add(Definition.initial(one));
    }
    for (String defined : definitions.names()) {
      if (!mentioned.contains(defined)) {
        context.warn("the value of " + defined + " is used by no reaction");
      }
    }
    taken.addAll(definitions.names());
    taken.addAll(mentioned);
    context.overrides().requireKnown(taken);
    return new Network(
        name, List.copyOf(positions.keySet()), List.copyOf(parameters), reactions, initialValues);
  }

  private Reaction reaction(WrittenReaction step, Quantity stated) {
    GraphArithmetic arithmetic = context.arithmetic();
    Quantity constant = stated;
    Map<Integer, Integer> reactants = new HashMap<>();
    for (var reactant : step.reactants().entrySet()) {
      int order = order(reactant.getKey(), reactant.getValue());
      Integer position = positions.get(reactant.getKey());
      if (position == null) {
        constant =
            arithmetic.multiply(constant, arithmetic.power(symbol(reactant.getKey()), order));
      } else if (order > 0) {
        reactants.put(position, order);
      }
    }
    Map<Integer, Rational> products = new HashMap<>();
    for (var product : step.products().entrySet()) {
      Integer position = positions.get(product.getKey());
      if (position != null && !product.getValue().isZero()) {
        products.put(position, product.getValue());
      }
    }
    Polynomial expanded = polynomial(constant);
    if (expanded.isConstant() && expanded.constantTerm().signum() < 0) {
      context.warn("line " + step.line() + ": a rate constant is negative");
    }
    return new Reaction(step.label(), reactants, products, expanded);
  }

  private Polynomial polynomial(Quantity constant) {
    Expander expander = context.expander();
    if (!expander.areRational(List.of(constant))) {
      throw new Refusal(
          0, "the rate constant is not a polynomial in the free parameters", "give those a value");
    }
    expander.roundingsIn(List.of(constant)).forEach(context::warnOfRounding);
    Fraction reduced = expander.arithmetic().lowestTerms(expander.expand(constant));
    if (!reduced.powers().isEmpty()) {
      throw new Refusal(0, "the rate constant is divided by a free parameter", "give that a value");
    }
    return reduced.body();
  }

  private static int order(String reactant, Rational stoichiometry) {
    if (!stoichiometry.isInteger() || stoichiometry.signum() < 0) {
      throw new Refusal(
          0,
          "the reactant "
              + reactant
              + " has the stoichiometry "
              + stoichiometry
              + ", so mass action is not polynomial",
          "scale the reaction to whole numbers");
    }
    Limit.DEGREE.check((long) stoichiometry.doubleValue());
    return stoichiometry.numerator().intValue();
  }

  @Override
  public Quantity value(Expression.Name name) {
    if (species.contains(name.name())) {
      throw new Refusal(
          name.line(),
          "the rate constant mentions the species " + name.name(),
          "give the constant alone, or write other kinetics as equations like dA/dt = -A/(1 + A)");
    }
    return symbol(name.name());
  }

  private Quantity symbol(String name) {
    mentioned.add(name);
    if (!context.overrides().free().contains(name)) {
      Optional<Quantity> defined = definitions.value(name, this);
      if (defined.isPresent()) {
        return defined.get();
      }
    }
    parameters.add(name);
    return context.parameter(name);
  }
}

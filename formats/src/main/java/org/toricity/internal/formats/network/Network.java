package org.toricity.internal.formats.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.formats.fraction.Fraction;
import org.toricity.internal.formats.fraction.FractionArithmetic;
import org.toricity.internal.formats.reading.ConditionCollector;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.reading.Kinetics;
import org.toricity.internal.formats.reading.Reading;

/**
 * Irreversible reactions under mass action.
 *
 * @param name the model's title, or else the name of its file
 * @param species the names of the species
 * @param parameters the names of the free parameters; a reaction with no stated constant has one of
 *     its own, which is {@code k3} for the third reaction unless that name is taken
 * @param reactions the reactions; the backward half of a reversible one follows the forward half
 * @param rounded whether an irrational constant or stoichiometry was rounded
 */
public record Network(
    String name,
    List<String> species,
    List<String> parameters,
    List<Reaction> reactions,
    boolean rounded) {
  public Network {
    species = List.copyOf(species);
    parameters = List.copyOf(parameters);
    reactions = List.copyOf(reactions);
  }

  /** Returns whether the constant of each reaction is a parameter that no other reaction has. */
  public boolean hasOwnConstants() {
    return reactions.stream()
            .map(Reaction::constant)
            .filter(
                k -> k.degree() == 1 && k.equals(Polynomial.variable(k.variables().nextSetBit(0))))
            .distinct()
            .count()
        == reactions.size();
  }

  /** Returns the same reactions, each with a free constant that no other has. */
  public Network withOwnConstants() {
    if (hasOwnConstants()) {
      return this;
    }
    Set<String> taken = new HashSet<>(species);
    List<String> names = new ArrayList<>();
    List<Reaction> freed = new ArrayList<>();
    for (Reaction reaction : reactions) {
      freed.add(
          new Reaction(
              reaction.label(),
              reaction.reactants(),
              reaction.products(),
              Polynomial.variable(names.size())));
      String rate = "k" + (names.size() + 1);
      while (!taken.add(rate)) {
        rate += "_";
      }
      names.add(rate);
    }
    return new Network(name, species, names, freed, false);
  }

  /** Returns the conditions for a steady state. */
  public Reading steadyStates(Context outer) {
    Context context = outer.withoutVariables();
    FractionArithmetic arithmetic = context.arithmetic();
    List<List<Fraction>> changes = new ArrayList<>();
    for (String one : species) {
      context.index(one);
      changes.add(new ArrayList<>());
    }
    parameters.forEach(context::parameter);
    for (Reaction reaction : reactions) {
      Fraction rate = Fraction.of(reaction.constant().rename(i -> species.size() + i));
      for (var reactant : reaction.reactants().entrySet()) {
        Fraction amount = Fraction.of(Polynomial.variable(reactant.getKey()));
        rate = arithmetic.multiply(rate, arithmetic.power(amount, reactant.getValue()));
      }
      Map<Integer, Rational> net = new TreeMap<>(reaction.products());
      reaction.reactants().forEach((i, count) -> net.merge(i, Rational.of(-count), Rational::add));
      for (var change : net.entrySet()) {
        changes.get(change.getKey()).add(arithmetic.multiply(rate, Fraction.of(change.getValue())));
      }
    }
    ConditionCollector conditions = new ConditionCollector(context);
    for (int i = 0; i < species.size(); i++) {
      conditions.steady(species.get(i), arithmetic.sum(changes.get(i)));
    }
    return conditions.toReading(name, Kinetics.MASS_ACTION);
  }
}

package org.toricity.internal.formats.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.formats.graph.GraphArithmetic;
import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.reading.Assembly;
import org.toricity.internal.formats.reading.Condition;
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
 * @param initialValues those that are given, by species
 */
public record Network(
    String name,
    List<String> species,
    List<String> parameters,
    List<Reaction> reactions,
    Map<String, Rational> initialValues) {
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
    return new Network(name, species, names, freed, initialValues);
  }

  /** Returns the conditions for a steady state. */
  public Reading steadyStates(Context outer) {
    Context context = outer.withoutVariables();
    GraphArithmetic arithmetic = context.arithmetic();
    List<List<Condition.Summand>> changes = new ArrayList<>();
    for (String one : species) {
      context.index(one);
      changes.add(new ArrayList<>());
    }
    parameters.forEach(context::parameter);
    for (int r = 0; r < reactions.size(); r++) {
      Reaction reaction = reactions.get(r);
      List<Quantity> factors =
          new ArrayList<>(
              List.of(
                  arithmetic.at(
                      arithmetic
                          .builder()
                          .polynomial(reaction.constant().rename(i -> species.size() + i)))));
      reaction
          .reactants()
          .forEach((i, order) -> factors.add(arithmetic.power(arithmetic.variable(i), order)));
      Quantity rate = arithmetic.product(factors);
      Map<Integer, Rational> net = new TreeMap<>(reaction.products());
      reaction.reactants().forEach((i, count) -> net.merge(i, Rational.of(-count), Rational::add));
      net.values().removeIf(Rational::isZero);
      for (var change : net.entrySet()) {
        changes.get(change.getKey()).add(new Condition.Summand(change.getValue(), "r" + r, rate));
      }
    }
    List<Condition> conditions =
        IntStream.range(0, species.size())
            .mapToObj(i -> Condition.steady(species.get(i), changes.get(i), 0))
            .toList();
    return new Assembly(
            context,
            conditions,
            one -> Optional.ofNullable(initialValues.get(one)).map(Quantity::of))
        .read(name, () -> Kinetics.MASS_ACTION, Map.of());
  }
}

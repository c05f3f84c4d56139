package org.toricity.internal.parametric.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.SparseVector;

/**
 * A reaction network under mass action.
 *
 * @param species the names of the species
 * @param reactions the reactions, each with a rate constant of its own
 */
public record MassActionNetwork(List<String> species, List<MassActionReaction> reactions) {
  public MassActionNetwork {
    species = List.copyOf(species);
    reactions = List.copyOf(reactions);
  }

  /** Returns the number of species. */
  public int size() {
    return species.size();
  }

  /** Returns the names of the rate constants. */
  public List<String> rates() {
    return reactions.stream().map(MassActionReaction::rate).toList();
  }

  /** Returns the steady state equations, in the species and then the rate constants. */
  public PolynomialSystem system() {
    return PolynomialSystem.of(
        Stream.concat(species.stream(), rates().stream()).toList(), ratesOfChange());
  }

  /** Returns the rate of change of each species; variable {@code size() + j} is rate constant j. */
  public List<Polynomial> ratesOfChange() {
    List<Polynomial> rates = new ArrayList<>();
    for (SparseVector row : stoichiometry()) {
      List<Term> terms = new ArrayList<>();
      row.forEach(
          (j, amount) ->
              terms.add(
                  new Term(
                      amount, reactions.get(j).monomial().multiply(Monomial.of(size() + j, 1)))));
      rates.add(Polynomial.of(terms));
    }
    return rates;
  }

  /** Returns the rows of N, one for each species. */
  List<SparseVector> stoichiometry() {
    return Matrices.transpose(changes(), size());
  }

  /** Returns the columns of N. */
  List<SparseVector> changes() {
    return reactions.stream().map(MassActionReaction::change).toList();
  }

  /** Returns column j of B. */
  SparseVector reactants(int reaction) {
    return reactions.get(reaction).reactants();
  }

  /** Returns the vector {@code x^B}. */
  SparseVector monomialsAt(List<Rational> x) {
    return SparseVector.of(
        reactions.size(),
        j -> Polynomial.of(Rational.ONE, reactions.get(j).monomial()).evaluate(x::get));
  }
}

package org.toricity.query;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.api.JsonText;
import org.toricity.api.Rational;

/**
 * What holds of a model for all positive parameters. Toricity implements this; releases may add
 * methods.
 */
public interface ParametricAnswer {
  /** Returns whether every question is settled: decided or undecided. */
  Status status();

  /** Returns the names of the variables that are not parameters. */
  List<String> unknowns();

  /** Returns the names of the parameters. In a formula, they are numbered after the unknowns. */
  List<String> parameters();

  /** Returns what is known of a mass action network; for any other model, nothing. */
  Map<Property, Judgement> properties();

  /**
   * Returns the weights of the unknowns in a basis of the largest torus that keeps the steady
   * states.
   */
  Optional<List<List<BigInteger>>> torus();

  /** Returns the species that are proved to have absolute concentration robustness. */
  List<String> robust();

  /** Returns the species that are proved neither robust nor variable. */
  List<String> robustnessUndecided();

  /** Returns the conditions on the parameters, for each domain in which they were sought. */
  Map<Domain, ParameterConditions> conditions();

  /** Returns a formula of the conditions as text, under the names of the parameters. */
  String toText(Formula condition);

  /** Returns what was ignored, and which solvers failed, one sentence each. */
  List<String> warnings();

  /** Returns a fresh map of what {@code parametric --json} prints, for {@link JsonText}. */
  Map<String, Object> toMap();

  /** A question about the positive steady states of a network. Releases may add constants. */
  enum Property {
    /** Some rates have one. */
    POSITIVE_STEADY_STATES,
    /** For generic rates they are finitely many cosets of the torus. */
    GENERICALLY_LOCALLY_TORIC,
    /** For all rates they are finitely many cosets of the torus. */
    LOCALLY_TORIC,
    /** For all rates they are at most one coset of the torus. */
    TORIC,
    /** Some species has absolute concentration robustness. */
    ACR,
    /** Some rates have two in one stoichiometric compatibility class. */
    MULTISTATIONARY
  }

  /**
   * What is known of one property.
   *
   * @param truth whether it holds, if that is decided
   * @param reason the theorem or the witness behind it
   * @param witness the two steady states that refute toricity or show multistationarity, if there
   *     are such
   */
  record Judgement(Optional<Boolean> truth, String reason, Optional<SteadyStates> witness) {}

  /**
   * Rate constants with two different positive steady states, each by name.
   *
   * @param rates the constant of each reaction
   * @param first one steady state
   * @param second the other
   */
  record SteadyStates(
      Map<String, Rational> rates, Map<String, Rational> first, Map<String, Rational> second) {}

  /**
   * For which positive parameters V* is a coset, and a group.
   *
   * @param coset the exact condition for the letter C or G, in either case, within the scope
   * @param group the exact condition for the letter G, in either case, within the scope
   * @param scope where the two are proved: {@link Formula#TRUE} if everywhere, {@link
   *     Formula#FALSE} if nowhere
   */
  record ParameterConditions(Formula coset, Formula group, Formula scope) {}
}

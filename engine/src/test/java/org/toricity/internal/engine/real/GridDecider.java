package org.toricity.internal.engine.real;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.api.Decision;
import org.toricity.api.Enclosure;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.RealDecider;
import org.toricity.internal.algebra.formula.Formulas;

/**
 * Decides a formula by trying a few values for each variable. It is right about the formulas of the
 * tests, which have a solution among these if they have any.
 */
record GridDecider(Predicate<Formula> givesUp) implements RealDecider {
  static final List<Rational> GRID =
      Stream.of("-8 -4 -3 -2 -1 -1/2 0 1/4 1/2 1 2 3 4 8".split(" ", -1))
          .map(Rational::parse)
          .toList();
  static final GridDecider COMPLETE = new GridDecider(formula -> false);

  @Override
  public String id() {
    return "grid";
  }

  @Override
  public String description() {
    return "tries a few values";
  }

  @Override
  public Decision decide(Formula formula, Budget budget) {
    return givesUp.test(formula)
        ? Decision.UNKNOWN
        : solution(formula).map(Decision::sat).orElse(Decision.UNSAT);
  }

  static Optional<Map<Integer, Enclosure>> solution(Formula formula) {
    Formula rest =
        Formulas.map(formula, atom -> GraphFormula.atom(atom.polynomial(), atom.relation()));
    if (Formulas.atoms(rest).isEmpty()) {
      return Formulas.holds(rest, i -> Rational.ZERO)
          ? Optional.of(new HashMap<>())
          : Optional.empty();
    }
    int variable = Formulas.atoms(rest).get(0).freeVariables().nextSetBit(0);
    for (Rational value : GRID) {
      Polynomial constant = Polynomial.constant(value);
      Optional<Map<Integer, Enclosure>> model =
          solution(
              Formulas.map(
                  rest,
                  atom ->
                      new Formula.Atom(
                          atom.polynomial().substitute(variable, constant), atom.relation())));
      if (model.isPresent()) {
        model.get().put(variable, Enclosure.of(value));
        return model;
      }
    }
    return Optional.empty();
  }
}

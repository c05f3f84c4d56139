package org.toricity.internal.parametric.conditions;

import java.util.List;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.internal.algebra.formula.Formulas;

/**
 * Conditions on the solutions of a system that have no zero unknown.
 *
 * @param inhabited there is one, denominators aside
 * @param coset they form a coset, denominators aside
 * @param regular the denominators remove none of them
 */
record StratumConditions(Formula inhabited, Formula coset, Formula regular) {
  static final StratumConditions EMPTY =
      new StratumConditions(Formula.FALSE, Formula.FALSE, Formula.TRUE);

  static StratumConditions of(RowSystem system, Domain domain, EliminationOracle elimination) {
    Budget budget = elimination.budget();
    TorusReduction.Result reduced = TorusReduction.of(system, domain, budget);
    Formula requirement = PositiveSimplifier.simplify(reduced.requirement(), budget);
    StratumConditions product = new StratumConditions(requirement, requirement, Formula.TRUE);
    for (RowSystem factor : reduced.residue().withoutHarmlessDenominators(domain).factors()) {
      if (product.inhabited.equals(Formula.FALSE)) {
        return EMPTY;
      }
      StratumConditions next = ofFactor(factor.dehomogenized(domain, budget), domain, elimination);
      product =
          new StratumConditions(
              PositiveSimplifier.simplify(Formulas.and(product.inhabited, next.inhabited), budget),
              Formulas.and(product.coset, next.coset),
              Formulas.and(product.regular, next.regular));
    }
    return new StratumConditions(
        product.inhabited,
        product.coset,
        new Formula.Or(List.of(product.inhabited.negate(), product.regular)));
  }

  private static StratumConditions ofFactor(
      RowSystem factor, Domain domain, EliminationOracle elimination) {
    Budget budget = elimination.budget();
    LumpedParameters lumped = new LumpedParameters(factor, budget);
    ParametricSentences sentences = new ParametricSentences(lumped.system(), domain);
    Formula inhabited = elimination.eliminate(sentences.point(), lumped.assumption());
    if (inhabited.equals(Formula.FALSE)) {
      return EMPTY;
    }
    Formula pole = elimination.eliminate(sentences.pole(factor.unknowns()), lumped.assumption());
    Formula coset = inhabited;
    for (Formula refutation : refutations(sentences, Freedom.of(factor, domain, budget))) {
      Formula refuted = elimination.eliminate(refutation, Formulas.and(lumped.assumption(), coset));
      if (refuted.equals(Formula.TRUE)) {
        coset = Formula.FALSE;
        break;
      }
      coset = Formulas.and(coset, refuted.negate());
    }
    return new StratumConditions(
        lumped.expand(inhabited, budget),
        lumped.expand(coset, budget),
        lumped.expand(pole.negate(), budget));
  }

  /** Returns formulas of which one holds exactly where a non-empty set of solutions is no coset. */
  private static List<Formula> refutations(ParametricSentences sentences, Freedom freedom) {
    return switch (freedom) {
      case NONE -> List.of();
      case ONE_ROOT -> List.of(sentences.differentSizes());
      case UNKNOWN -> sentences.counterexamplesToClosure();
    };
  }
}

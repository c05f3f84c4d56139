package org.toricity.internal.nativeqe.vs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.factor.FactorCache;
import org.toricity.internal.algebra.formula.FormulaSimplifier;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignContext;

/** Virtual substitution for x, with the result evaluated at values of the parameter a. */
class EliminationSetTest {
  private static final List<String> NAMES = List.of("a", "x");

  private static Formula atom(String polynomial, Relation relation) {
    return new Formula.Atom(Polynomial.parse(polynomial, NAMES), relation);
  }

  private static Optional<CaseSplit> step(Formula... atoms) {
    Budget budget = Budget.unlimited();
    FormulaSimplifier simplifier = FormulaSimplifier.quick(new FactorCache(budget), budget);
    Formula formula = simplifier.simplify(Formulas.and(atoms), SignContext.none());
    return EliminationSet.step(
        new Conjunction(
            formula, Polynomial.variable(0).variables(), SignContext.none(), simplifier, budget),
        1);
  }

  private static List<Integer> solvable(CaseSplit split) {
    Formula result =
        Formulas.or(split.branches().stream().map(branch -> branch.formula().get()).toList());
    assertFalse(result.freeVariables().get(1));
    return IntStream.rangeClosed(-3, 3)
        .filter(a -> Formulas.holds(result, i -> Rational.of(a)))
        .boxed()
        .toList();
  }

  @Test
  void anOpenIntervalNeedsItsEndsApart() {
    assertEquals(
        List.of(-3, -2, -1, 0),
        solvable(step(atom("x - a", Relation.GT), atom("x - 1", Relation.LT)).orElseThrow()));
  }

  @Test
  void aClosedIntervalMayBeAPoint() {
    assertEquals(
        List.of(-3, -2, -1, 0, 1),
        solvable(step(atom("x - a", Relation.GE), atom("x - 1", Relation.LE)).orElseThrow()));
  }

  @Test
  void aParabolaDipsBelowZeroWhereItsDiscriminantIsPositive() {
    assertEquals(List.of(-3, 3), solvable(step(atom("x^2 + a*x + 1", Relation.LT)).orElseThrow()));
  }

  @Test
  void aCubicBoundIsADegreeViolation() {
    assertEquals(Optional.empty(), step(atom("x^4 + x^3 + a*x + 1", Relation.LT)));
  }
}

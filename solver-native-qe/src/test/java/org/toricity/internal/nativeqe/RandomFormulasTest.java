package org.toricity.internal.nativeqe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.nativeqe.cad.Covering;
import org.toricity.internal.nativeqe.cad.Decomposition;
import org.toricity.internal.nativeqe.elimination.Eliminator;
import org.toricity.internal.nativeqe.point.Point;
import org.toricity.internal.nativeqe.search.Decider;
import org.toricity.internal.nativeqe.search.Workspace;

/** The property {@code toricity.rounds} multiplies the number of formulas, for a long run. */
class RandomFormulasTest {
  private static final int ROUNDS = Integer.getInteger("toricity.rounds", 1);
  private static final Oracle Z3 = new Oracle(15_000);

  @AfterAll
  static void closeOracle() {
    Z3.close();
  }

  @Test
  void theSearchAgreesWithZ3AndItsPointsAreSolutions() {
    agree(new RandomFormulas(new Random(1), 3, 3), Decider::solve);
    agree(new RandomFormulas(new Random(2), 5, 2), Decider::solve);
  }

  @Test
  void aCoveringAloneAgreesWithZ3AndItsPointsAreSolutions() {
    BiFunction<Formula, Workspace, Optional<Point>> covering =
        (formula, workspace) ->
            Covering.solve(
                formula,
                Point.origin(workspace.budget()),
                workspace.projection(),
                workspace.budget(),
                new Random(1));
    agree(new RandomFormulas(new Random(3), 3, 3), covering);
    agree(new RandomFormulas(new Random(4), 4, 2), covering);
  }

  @Test
  void eliminationAgreesWithZ3() {
    RandomFormulas formulas = new RandomFormulas(new Random(5), 4, 2);
    project(
        formulas,
        (matrix, workspace) ->
            new Eliminator(workspace, Formula.TRUE).eliminate(Text.exists("c d", matrix)));
  }

  @Test
  void aDecompositionAloneAgreesWithZ3() {
    BitSet parameters = BitSet.valueOf(new long[] {3});
    project(
        new RandomFormulas(new Random(6), 3, 2),
        (matrix, workspace) ->
            Decomposition.eliminate(
                matrix, parameters, Formula.TRUE, workspace.projection(), workspace.budget()));
  }

  private static void agree(
      RandomFormulas formulas, BiFunction<Formula, Workspace, Optional<Point>> solver) {
    Set<Boolean> answers = new HashSet<>();
    for (int round = 0; round < 80 * ROUNDS; round++) {
      Formula formula = formulas.conjunction(3 + round % 4);
      Optional<Point> solution = solver.apply(formula, Workspace.of(Text.budget(), formula));
      Z3.isSatisfiable(formula)
          .ifPresent(
              expected -> {
                assertEquals(expected, solution.isPresent(), formula::toString);
                answers.add(expected);
              });
      solution.ifPresent(
          point ->
              assertTrue(
                  complete(point, formulas.variables()).satisfies(formula), formula::toString));
    }
    assertEquals(Set.of(true, false), answers);
  }

  /** The result in a and b must follow from the matrix, and where it holds there is a solution. */
  private static void project(
      RandomFormulas formulas, BiFunction<Formula, Workspace, Formula> eliminator) {
    for (int round = 0; round < 40 * ROUNDS; round++) {
      Formula matrix = formulas.conjunction(2);
      if (matrix.freeVariables().nextSetBit(0) > 1) {
        continue;
      }
      Formula result = eliminator.apply(matrix, Workspace.of(Text.budget(), matrix));
      assertTrue(result.freeVariables().length() <= 2);
      assertFalse(
          Z3.isSatisfiable(Formulas.and(matrix, result.negate())).orElse(false), matrix::toString);
      for (int i = 0; i < 25; i++) {
        Rational a = Rational.of(i / 5 - 2, 1 + round % 2);
        Rational b = Rational.of(i % 5 - 2, 1 + round % 2);
        if (Point.origin(Text.budget()).with(0, a).with(1, b).satisfies(result)) {
          Formula fibre =
              Formulas.map(
                  matrix,
                  atom ->
                      new Formula.Atom(
                          atom.polynomial()
                              .substitute(0, Polynomial.constant(a))
                              .substitute(1, Polynomial.constant(b)),
                          atom.relation()));
          assertTrue(Z3.isSatisfiable(fibre).orElse(true), matrix::toString);
        }
      }
    }
  }

  private static Point complete(Point point, int variables) {
    Point whole = point;
    for (int variable = 0; variable < variables; variable++) {
      whole = whole.has(variable) ? whole : whole.with(variable, Rational.ONE);
    }
    return whole;
  }
}

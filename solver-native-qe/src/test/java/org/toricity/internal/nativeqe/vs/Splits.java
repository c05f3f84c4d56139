package org.toricity.internal.nativeqe.vs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.factor.FactorCache;
import org.toricity.internal.algebra.formula.FormulaSimplifier;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignContext;
import org.toricity.internal.nativeqe.Text;

/** Carries out the steps of virtual substitution, with the parameters a, b, c, d and y. */
final class Splits {
  static final int X = 4;
  private static final Budget BUDGET = Budget.unlimited();

  private Splits() {}

  static Conjunction conjunction(String text) {
    return conjunction(Text.formula(text));
  }

  static Conjunction conjunction(Formula formula) {
    FormulaSimplifier simplifier = FormulaSimplifier.quick(new FactorCache(BUDGET), BUDGET);
    return new Conjunction(
        simplifier.simplify(formula, SignContext.none()),
        Text.polynomial("a*b*c*d*y").variables(),
        SignContext.none(),
        simplifier,
        BUDGET);
  }

  /** Returns the a from -3 to 3 for which some case has a solution, where b is 0. */
  static String solvable(CaseSplit split) {
    Formula result = eliminated(split);
    return IntStream.rangeClosed(-3, 3)
        .filter(a -> Formulas.holds(result, i -> Rational.of(i == 0 ? a : 0)))
        .boxed()
        .toList()
        .toString();
  }

  private static Formula eliminated(CaseSplit split) {
    List<Formula> cases = new ArrayList<>();
    for (CaseSplit.Branch branch : split.branches()) {
      Formula formula = branch.formula().get();
      assertTrue(branch.variable() < 0 || !formula.freeVariables().get(branch.variable()));
      Conjunction rest = conjunction(formula);
      int fresh = Math.max(8, formula.freeVariables().length());
      cases.add(
          rest.variables().isEmpty()
              ? rest.formula
              : eliminated(Steps.cheapest(rest, () -> fresh).orElseThrow()));
    }
    return Formulas.or(cases);
  }
}

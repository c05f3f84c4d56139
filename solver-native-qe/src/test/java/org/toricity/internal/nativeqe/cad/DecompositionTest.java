package org.toricity.internal.nativeqe.cad;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.factor.FactorCache;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignSet;

class DecompositionTest {
  private static Polynomial p(String text) {
    return Polynomial.parse(text, List.of("a", "x"));
  }

  @Test
  void aSolutionBetweenTwoBoundsLastsOnlyUntilTheyMeet() {
    Formula between =
        Formulas.and(
            SignSet.NON_NEGATIVE.atom(p("x + 2")), SignSet.NON_POSITIVE.atom(p("x - 2*a - 1")));
    Formula result =
        Decomposition.eliminate(
            between,
            p("a").variables(),
            Formula.TRUE,
            new LazardProjection(new FactorCache(Budget.unlimited())),
            Budget.unlimited());
    assertEquals(SignSet.NON_NEGATIVE.atom(p("2*a + 3")), result);
  }
}

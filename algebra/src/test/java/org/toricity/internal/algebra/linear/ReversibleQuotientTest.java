package org.toricity.internal.algebra.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Rational;

class ReversibleQuotientTest {
  @Test
  void agreesWithTheWholeLinearProgram() {
    Random random = new Random(1);
    Budget budget = Budget.unlimited();
    int consistent = 0;
    for (int round = 0; round < 300; round++) {
      List<SparseVector> columns = new ArrayList<>();
      while (columns.size() < 7) {
        SparseVector column = SparseVector.of(4, row -> Rational.of(random.nextInt(3) - 1));
        columns.addAll(
            random.nextInt(3) == 0
                ? List.of(column, column.multiply(Rational.of(-2)))
                : List.of(column));
      }
      List<SparseVector> rows = Matrices.transpose(columns, 4);
      ReversibleQuotient quotient = new ReversibleQuotient(columns, 4, budget);
      SparseVector gains = Matrices.combine(quotient.combination(), rows);
      assertTrue(gains.isNonNegative());
      assertEquals(Matrices.rank(rows, budget), ModularRank.of(rows, budget));
      assertEquals(
          MaximalSupport.of(rows, columns.size(), budget).inRowSpace().support(), gains.support());
      if (gains.isZero()) {
        SparseVector interior = quotient.interior();
        assertTrue(interior.isNonNegative() && interior.size() == columns.size());
        assertEquals(SparseVector.ZERO, Matrices.apply(rows, interior));
        consistent++;
      }
    }
    assertTrue(consistent > 20 && consistent < 280, "consistent: " + consistent);
  }
}

package org.toricity.internal.groebner.f4;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.work.Effort;

/** What F4 tells of an ideal modulo one prime. By itself that says nothing over the rationals. */
public final class ModularBasis {
  private ModularBasis() {}

  /** Returns the leading monomials of the reduced basis, in ascending order. */
  public static List<Monomial> leadingMonomials(
      List<Polynomial> generators, BlockOrder order, SmallPrimeField field, Effort effort) {
    return MonomialSupports.packed(
        generators,
        order,
        supports ->
            new F4(supports, generators, order, new BitSet(), field, effort).leadingMonomials());
  }

  /**
   * Returns the matrix of multiplication by a polynomial's primitive multiple, on the quotient by a
   * proper ideal that has finitely many zeros in the variables that occur.
   */
  public static long[][] multiplicationMatrix(
      List<Polynomial> generators, Polynomial factor, SmallPrimeField field, Effort effort) {
    return MonomialSupports.packed(
        generators,
        BlockOrder.GRADED,
        supports -> {
          F4 run = new F4(supports, generators, BlockOrder.GRADED, new BitSet(), field, effort);
          List<Monomial> standard = new Staircase(run.leadingMonomials()).monomials(effort);
          MatrixBuilder builder = new MatrixBuilder(supports, effort);
          for (Monomial monomial : standard) {
            run.register(factor.multiply(new Term(Rational.ONE, monomial)));
            builder.addRow(supports.size() - 1);
          }
          MacaulayMatrix matrix = builder.build(run.basis());
          Reduction reduction = new Reduction(matrix, run, effort);
          long[][] products = new long[standard.size()][standard.size()];
          for (int column = 0; column < matrix.width(); column++) {
            int[] values = reduction.column(column);
            if (values != null && matrix.reducer(column) == null) {
              int row = standard.indexOf(supports.monomial(matrix.monomial(column)));
              Arrays.setAll(products[row], lane -> values[lane]);
            }
          }
          return products;
        });
  }
}

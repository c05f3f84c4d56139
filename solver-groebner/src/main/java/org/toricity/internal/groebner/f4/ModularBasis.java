package org.toricity.internal.groebner.f4;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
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
    return read(generators, order, field, effort, (supports, run) -> run.leadingMonomials());
  }

  /** Returns how many terms each polynomial of the reduced basis has. */
  public static List<Integer> termCounts(
      List<Polynomial> generators, BlockOrder order, SmallPrimeField field, Effort effort) {
    return read(generators, order, field, effort, (supports, run) -> run.termCounts());
  }

  /**
   * Returns the matrix of multiplication by a polynomial's primitive multiple on the quotient by an
   * ideal, if that has zeros in the variables that occur, and finitely many.
   */
  public static Optional<long[][]> multiplicationMatrix(
      List<Polynomial> generators,
      BlockOrder order,
      Polynomial factor,
      SmallPrimeField field,
      Effort effort) {
    return read(
        generators,
        order,
        field,
        effort,
        (supports, run) -> {
          Staircase staircase = new Staircase(run.leadingMonomials());
          return staircase.isFinite(supports.packing().variables())
              ? Optional.of(products(supports, run, staircase.monomials(effort), factor, effort))
              : Optional.empty();
        });
  }

  private static <T> T read(
      List<Polynomial> generators,
      BlockOrder order,
      SmallPrimeField field,
      Effort effort,
      BiFunction<MonomialSupports, F4, T> reader) {
    return MonomialSupports.packed(
        generators,
        order,
        supports ->
            reader.apply(
                supports, new F4(supports, generators, order, new BitSet(), field, effort)));
  }

  private static long[][] products(
      MonomialSupports supports,
      F4 run,
      List<Monomial> standard,
      Polynomial factor,
      Effort effort) {
    // The matrix is dense, and whatever is done with it takes cubic time.
    effort.spend((long) Math.min(Math.pow(standard.size(), 3), Long.MAX_VALUE / 4.0));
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
  }
}

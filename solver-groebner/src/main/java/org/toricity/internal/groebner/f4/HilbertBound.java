package org.toricity.internal.groebner.f4;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.MacaulayMatrix.Row;

/**
 * Spares F4 the rows that reduce to zero, while the generators behave like a regular sequence
 * (Traverso, 1996). Until a degree falls, F4 works on the homogenized generators. If they are no
 * more than their variables, they leave at least as many standard monomials in each degree as a
 * regular sequence does. That bounds the rank of a matrix. If its few columns of top degree reach
 * the bound, the rows that are independent there span all.
 */
final class HilbertBound {
  private final MonomialSupports supports;
  private final BitSet variables;
  private final int generators;
  private final Effort effort;
  private boolean worthTrying;

  /** Takes supports of which the first so many are the generators. */
  HilbertBound(MonomialSupports supports, int generators, BlockOrder order, Effort effort) {
    this.supports = supports;
    this.generators = generators;
    this.effort = effort;
    variables = supports.packing().variables();
    // The series is that of variables of degree 1.
    worthTrying = order == BlockOrder.GRADED && generators <= variables.cardinality() + 1;
  }

  /** Returns a matrix with the same span, and perhaps fewer rows. No degree may have fallen. */
  MacaulayMatrix prune(MacaulayMatrix matrix, int degree, int[] basis, F4 image) {
    if (!worthTrying || matrix.rows().size() <= Reduction.LANES) {
      return matrix;
    }
    Optional<Integer> rank = mostPivots(matrix, degree, basis);
    List<Row> rows = rank.isPresent() ? independentOnTop(matrix, degree, image) : List.of();
    worthTrying = rank.equals(Optional.of(rows.size()));
    return worthTrying ? matrix.withRows(rows) : matrix;
  }

  private List<Row> independentOnTop(MacaulayMatrix matrix, int degree, F4 image) {
    int width = 0;
    while (width < matrix.width()
        && supports.packing().degree(supports.table().get(matrix.monomial(width))) == degree) {
      width++;
    }
    MacaulayMatrix top = matrix.firstColumns(width);
    Set<Row> useful = Set.copyOf(ModularEchelon.of(top, image, effort).useful());
    return IntStream.range(0, matrix.rows().size())
        .filter(row -> useful.contains(top.rows().get(row)))
        .mapToObj(matrix.rows()::get)
        .toList();
  }

  /** Returns the bound, if it is quick to find and less than the number of rows. */
  private Optional<Integer> mostPivots(MacaulayMatrix matrix, int degree, int[] basis) {
    if (degree > matrix.width()) {
      return Optional.empty();
    }
    BigInteger fewest = regularCount(degree);
    if (fewest.compareTo(BigInteger.valueOf(matrix.width())) > 0) {
      return Optional.empty();
    }
    int useless = fewest.intValue() + matrix.rows().size();
    int standard =
        new Staircase(Arrays.stream(basis).mapToObj(supports::leadingMonomial).toList())
            .monomials(variables, degree, useless, effort)
            .size();
    return standard < useless ? Optional.of(standard - fewest.intValue()) : Optional.empty();
  }

  /** Returns a coefficient of the Hilbert series of a regular sequence. */
  private BigInteger regularCount(int degree) {
    BigInteger[] series = new BigInteger[degree + 1];
    Arrays.setAll(series, power -> power == 0 ? BigInteger.ONE : BigInteger.ZERO);
    for (int variable = 0; variable <= variables.cardinality(); variable++) {
      for (int power = 1; power <= degree; power++) {
        series[power] = series[power].add(series[power - 1]);
      }
    }
    for (int generator = 0; generator < generators; generator++) {
      int shift = supports.degree(generator);
      for (int power = degree; power >= shift; power--) {
        series[power] = series[power].subtract(series[power - shift]);
      }
    }
    return series[degree];
  }
}

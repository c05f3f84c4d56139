package org.toricity.internal.groebner.lift;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.Image;
import org.toricity.internal.groebner.f4.MacaulayMatrix;
import org.toricity.internal.groebner.f4.Reduction;
import org.toricity.internal.groebner.f4.SmallPrimeField;

/**
 * Decides whether the rows of a matrix reduce to zero over the rationals.
 *
 * <p>It follows the division column by column, with this invariant: a common denominator D makes
 * all multipliers so far integers, and the sizes of those bound every entry of D times the partial
 * remainders. Primes are added whenever the bound nears their product. So each of those integers is
 * determined by its residues, and a remainder that is zero modulo all the primes is zero.
 */
final class ZeroProof {
  private record Division(SmallPrimeField field, Reduction reduction) {}

  /**
   * The multipliers of one block, modulo all its primes, should be no more than so many, with the
   * zeros.
   */
  private static final long MOST_MULTIPLIERS = 90_000_000;

  private static final int FEWEST_LANES = 16;
  private static final long PARALLEL_WORK = 200_000;

  private final MacaulayMatrix matrix;
  private final IntegerPolynomials polynomials;
  private final Map<SmallPrimeField, Reduction> begun;
  private final Effort effort;
  private final List<Division> divisions = new ArrayList<>();
  private int tried;
  private ChineseRemainders primes = new ChineseRemainders(List.of());
  private BigInteger denominator = BigInteger.ONE;
  private int[] weights = new int[0];

  /** No summand of an entry exceeds the denominator by more bits than this. */
  private int excess;

  private ZeroProof(
      MacaulayMatrix matrix,
      IntegerPolynomials polynomials,
      Map<SmallPrimeField, Reduction> begun,
      Effort effort) {
    this.begun = begun;
    this.matrix = matrix;
    this.polynomials = polynomials;
    this.effort = effort;
  }

  static boolean holds(MacaulayMatrix matrix, IntegerPolynomials polynomials, Effort effort) {
    return holds(matrix, polynomials, Map.of(), effort);
  }

  /** Resumes, for a matrix of one block, the reductions that have been begun modulo some primes. */
  static boolean holds(
      MacaulayMatrix matrix,
      IntegerPolynomials polynomials,
      Map<SmallPrimeField, Reduction> begun,
      Effort effort) {
    // A proof tends to need about as many primes as the earlier ones.
    long fitting = MOST_MULTIPLIERS / ((polynomials.primesUsed() + 1L) * (matrix.width() + 1));
    List<MacaulayMatrix> blocks =
        matrix.blocks((int) Math.max(FEWEST_LANES, Math.min(Reduction.LANES, fitting)));
    return blocks.stream()
        .allMatch(
            block ->
                new ZeroProof(block, polynomials, blocks.size() == 1 ? begun : Map.of(), effort)
                    .holds());
  }

  private boolean holds() {
    for (MacaulayMatrix.Row row : matrix.rows()) {
      excess = Math.max(excess, polynomials.get(row.polynomial()).height());
    }
    for (int column = 0; column < matrix.width(); column++) {
      MacaulayMatrix.Row reducer = matrix.reducer(column);
      if (reducer != null && !follow(column, polynomials.get(reducer.polynomial()))) {
        return false;
      }
    }
    return coverBound();
  }

  /** Restores the invariant after one reducer; false if a remainder turned out not to be zero. */
  private boolean follow(int column, Coefficients reducer) {
    if (!coverBound()) {
      return false;
    }
    int[][] multipliers = residues(column);
    for (int lane : openLanes(multipliers, reducer)) {
      if (keepsBound(multipliers, lane, reducer)) {
        continue;
      }
      effort.spend(primes.cost());
      // D times the multiplier times the lead is an entry, and so within the capacity. If a
      // candidate times the lead is too, they are equal. If not, D lacks a divisor of the lead.
      int bits = Limbs.bitLength(primes.combine(multipliers, lane, weights));
      if (bits + reducer.lead().bitLength() > primes.capacity()) {
        BigInteger lead = reducer.lead().abs();
        long[] entry = primes.combine(multipliers, lane, primes.scale(weights, lead));
        Rational multiplier = Rational.of(Limbs.join(entry), lead);
        denominator = denominator.multiply(multiplier.denominator());
        weights = primes.scale(weights, multiplier.denominator());
        bits = multiplier.numerator().bitLength();
      }
      excess = Math.max(excess, bits + reducer.height() + 1 - denominator.bitLength());
      if (bound() > primes.capacity()) {
        if (!coverBound()) {
          return false;
        }
        multipliers = residues(column);
      }
    }
    return true;
  }

  /** Returns the lanes with a multiplier, or on a large scale those that may raise the bound. */
  private int[] openLanes(int[][] multipliers, Coefficients reducer) {
    int[] busy =
        IntStream.range(0, matrix.rows().size())
            .filter(lane -> !isZero(multipliers, lane))
            .toArray();
    return busy.length * primes.cost() < PARALLEL_WORK
        ? busy
        : Arrays.stream(busy)
            .parallel()
            .filter(lane -> !keepsBound(multipliers, lane, reducer))
            .toArray();
  }

  /** Most multipliers are seen by their leading digits to leave the bound as it is. */
  private boolean keepsBound(int[][] multipliers, int lane, Coefficients reducer) {
    effort.spend(8L * divisions.size());
    return primes.isEvidentlyShort(
        multipliers, lane, weights, denominator.bitLength() + excess - reducer.height() - 1);
  }

  /** Returns bits that suffice for an entry, which has one summand for each reducer and its row. */
  private int bound() {
    int summands = Integer.SIZE - Integer.numberOfLeadingZeros(matrix.width() + 1);
    return denominator.bitLength() + excess + summands;
  }

  /** Adds primes until they cover the bound; false if one leaves a remainder. */
  private boolean coverBound() {
    while (bound() > primes.capacity()) {
      int lacking = (bound() - Math.max(0, primes.capacity())) / SmallPrimeField.BITS + 1;
      int more = Math.max(lacking, tried / 8);
      List<Division> added = polynomials.mapImages(tried, tried + more, matrix, this::divide);
      tried += more;
      if (!added.stream().allMatch(division -> division.reduction.isZero())) {
        return false;
      }
      divisions.addAll(added);
      primes = new ChineseRemainders(divisions.stream().map(Division::field).toList());
      weights = primes.weights(denominator);
    }
    return true;
  }

  private Division divide(Image image) {
    Reduction start = begun.get(image.field());
    return new Division(
        image.field(),
        start == null ? new Reduction(matrix, image, effort) : start.resume(matrix, image, effort));
  }

  private int[][] residues(int column) {
    int[] zeros = new int[matrix.rows().size()];
    int[][] residues = new int[divisions.size()][];
    for (int i = 0; i < residues.length; i++) {
      residues[i] = Objects.requireNonNullElse(divisions.get(i).reduction.column(column), zeros);
    }
    return residues;
  }

  private static boolean isZero(int[][] residues, int lane) {
    for (int[] column : residues) {
      if (column[lane] != 0) {
        return false;
      }
    }
    return true;
  }
}

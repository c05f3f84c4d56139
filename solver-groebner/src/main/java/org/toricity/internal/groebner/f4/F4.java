package org.toricity.internal.groebner.f4;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.MacaulayMatrix.Row;

/**
 * One run of F4 modulo a prime (Faugère, "A new efficient algorithm for computing Gröbner bases",
 * 1999). Pairs are taken by degree under a graded order, and by sugar under any other.
 */
public final class F4 implements Image {
  private final MonomialSupports supports;
  private final BitSet units;
  private final SmallPrimeField field;
  private final Effort effort;
  private final List<BigInteger[]> input = new ArrayList<>();
  private final List<int[]> coefficients = new ArrayList<>();
  private final List<TraceStep> trace = new ArrayList<>();
  private final int[] basis;
  private boolean degreeFell;
  private boolean rowsVanished;

  /**
   * Computes the reduced basis of the images of some non-zero polynomials' primitive multiples.
   *
   * @param supports holds no polynomial yet; the generators get the first numbers
   * @param units variables that new polynomials are divided by where possible, which enlarges the
   *     ideal within its saturation
   */
  public F4(
      MonomialSupports supports,
      List<Polynomial> generators,
      BlockOrder order,
      BitSet units,
      SmallPrimeField field,
      Effort effort) {
    this.supports = supports;
    this.units = units;
    this.field = field;
    this.effort = effort;
    for (Polynomial generator : generators) {
      input.add(register(generator));
    }
    basis = interreduce(complete(order));
  }

  private int[] complete(BlockOrder order) {
    TreeMap<Integer, List<Integer>> waiting = new TreeMap<>();
    for (int generator = 0; generator < input.size(); generator++) {
      waiting.computeIfAbsent(supports.degree(generator), d -> new ArrayList<>()).add(generator);
    }
    Pairs pairs = new Pairs(supports);
    HilbertBound bound = new HilbertBound(supports, input.size(), order, effort);
    while (!waiting.isEmpty() || pairs.leastDegree() < Integer.MAX_VALUE) {
      int degree = pairs.leastDegree();
      MatrixBuilder builder = new MatrixBuilder(supports, effort);
      if (!waiting.isEmpty() && waiting.firstKey() <= degree) {
        degree = waiting.firstKey();
        waiting.pollFirstEntry().getValue().forEach(builder::addRow);
      }
      pairs.select(degree, builder);
      MacaulayMatrix all = builder.build(pairs.basis());
      MacaulayMatrix matrix = degreeFell ? all : bound.prune(all, degree, pairs.basis(), this);
      rowsVanished |= matrix.rows().size() < all.rows().size();
      for (int polynomial : eliminate(matrix, units)) {
        int reached = supports.packing().degree(supports.lead(polynomial));
        degreeFell |= reached < degree;
        if (reached == 0) {
          return new int[] {polynomial};
        }
        pairs.add(polynomial, order.isGraded() ? 0 : Math.max(0, degree - reached), effort);
      }
    }
    return pairs.basis();
  }

  /** Reduces the tails that need it, and sorts by ascending lead. */
  private int[] interreduce(int[] minimal) {
    MatrixBuilder builder = new MatrixBuilder(supports, effort);
    Divisors divisors = new Divisors(supports, minimal);
    List<Integer> reduced = new ArrayList<>();
    for (int polynomial : minimal) {
      if (divisors.divideTailOf(polynomial, effort)) {
        builder.addTail(polynomial);
      } else {
        reduced.add(polynomial);
      }
    }
    reduced.addAll(eliminate(builder.build(minimal), new BitSet()));
    reduced.sort(supports::compareLeads);
    return reduced.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the new polynomials that a matrix gives, greatest lead first. */
  private List<Integer> eliminate(MacaulayMatrix matrix, BitSet cancelled) {
    ModularEchelon echelon = ModularEchelon.of(matrix, this, effort);
    List<Row> results = new ArrayList<>();
    for (ModularEchelon.Pivot pivot : echelon.pivots()) {
      int[] columns = echelon.columns(pivot);
      int[] support = new int[columns.length];
      Arrays.setAll(support, term -> matrix.monomial(columns[term]));
      results.add(new Row(supports.add(supports.cancel(support, cancelled)), columns));
      coefficients.add(pivot.coefficients);
    }
    rowsVanished |= results.size() < matrix.rows().size();
    if (!results.isEmpty()) {
      trace.add(new TraceStep(matrix.withRows(echelon.useful()), results));
    }
    return results.stream()
        .map(Row::polynomial)
        .sorted((a, b) -> supports.compareLeads(b, a))
        .toList();
  }

  BigInteger[] register(Polynomial polynomial) {
    BigInteger[] integers = supports.add(polynomial);
    coefficients.add(Arrays.stream(integers).mapToInt(field::reduce).toArray());
    return integers;
  }

  /** Returns the leading monomials of the reduced basis, in ascending order. */
  public List<Monomial> leadingMonomials() {
    return Arrays.stream(basis).mapToObj(supports::leadingMonomial).toList();
  }

  /** Returns the numbers of the reduced basis, by ascending lead. */
  public int[] basis() {
    return basis.clone();
  }

  /** Returns how many terms each polynomial of the reduced basis has. */
  List<Integer> termCounts() {
    return Arrays.stream(basis).mapToObj(number -> supports.of(number).length).toList();
  }

  /** Returns the integer coefficients of the generators. */
  public List<BigInteger[]> input() {
    return input;
  }

  /** Returns the steps that gave new polynomials, in order. */
  public List<TraceStep> trace() {
    return trace;
  }

  /** Returns whether some new polynomial had a lower degree than the rows that it came from. */
  public boolean degreeFell() {
    return degreeFell;
  }

  /** Returns whether some row reduced to zero, and so is missing from the trace. */
  public boolean rowsVanished() {
    return rowsVanished;
  }

  @Override
  public SmallPrimeField field() {
    return field;
  }

  @Override
  public int[] coefficients(int polynomial) {
    return coefficients.get(polynomial);
  }

  @Override
  public int leadInverse(int polynomial) {
    return 1; // Only results reduce, and they are monic.
  }
}

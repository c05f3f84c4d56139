package org.toricity.internal.groebner.f4;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.MacaulayMatrix.Row;

/** F4's symbolic preprocessing: finds a reducer for each monomial that a reduction can meet. */
public final class MatrixBuilder {
  private final MonomialSupports supports;
  private final MonomialTable table;
  private final Packing packing;
  private final Effort effort;
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> reducers = new ArrayList<>();
  private final Set<List<Integer>> multiples = new HashSet<>();
  private final BitSet settled = new BitSet();
  private final List<Integer> monomials = new ArrayList<>();
  private boolean[] seen;

  /** Starts a matrix with no rows. */
  public MatrixBuilder(MonomialSupports supports, Effort effort) {
    this.supports = supports;
    this.effort = effort;
    table = supports.table();
    packing = supports.packing();
    seen = new boolean[table.size()];
  }

  /**
   * Returns the matrices of Buchberger's criterion: polynomials with minimal leading monomials are
   * a Gröbner basis if all their rows reduce to zero. They are built as the stream is read.
   */
  public static Stream<MacaulayMatrix> criticalPairs(
      MonomialSupports supports, int[] basis, Effort effort) {
    Pairs pairs = new Pairs(supports);
    for (int polynomial : basis) {
      pairs.add(polynomial, 0, effort);
    }
    return Stream.generate(pairs::leastDegree)
        .takeWhile(degree -> degree < Integer.MAX_VALUE)
        .map(
            degree -> {
              MatrixBuilder builder = new MatrixBuilder(supports, effort);
              pairs.select(degree, builder);
              return builder.build(basis);
            });
  }

  /** Adds a polynomial to be reduced. */
  public void addRow(int polynomial) {
    rows.add(multiple(polynomial, supports.lead(polynomial)));
  }

  /** Adds a polynomial of which only the tail is to be reduced. */
  void addTail(int polynomial) {
    addRow(polynomial);
    settled.set(supports.of(polynomial)[0]);
  }

  /** Adds both halves of an S-polynomial. The first multiple with a lead reduces the others. */
  void addPair(int first, int second, long[] lcm) {
    int lead = table.intern(lcm);
    for (int polynomial : new int[] {first, second}) {
      if (multiples.add(List.of(polynomial, lead))) {
        (settled.get(lead) ? rows : reducers).add(multiple(polynomial, lcm));
        settled.set(lead);
      }
    }
  }

  /** Returns the matrix, with reducers from multiples of these polynomials. */
  public MacaulayMatrix build(int[] basis) {
    Divisors divisors = new Divisors(supports, basis);
    for (int next = 0; next < monomials.size(); next++) {
      int monomial = monomials.get(next);
      int divisor = settled.get(monomial) ? Divisors.NONE : divisors.find(monomial);
      if (divisor != Divisors.NONE) {
        reducers.add(multiple(divisor, table.get(monomial)));
      }
    }
    effort.spend(monomials.size() * (200L + basis.length / 2));
    return numberColumns();
  }

  /** Returns the multiple with a given lead. It holds monomials until the columns are numbered. */
  private Row multiple(int polynomial, long[] lead) {
    effort.spend(200 + (16L + 4L * packing.words()) * supports.of(polynomial).length);
    long[] factor = packing.divide(lead, supports.lead(polynomial));
    int[] products = table.multiply(factor, supports.of(polynomial));
    if (seen.length < table.size()) {
      seen = Arrays.copyOf(seen, 2 * table.size());
    }
    for (int product : products) {
      if (!seen[product]) {
        seen[product] = true;
        monomials.add(product);
      }
    }
    return new Row(polynomial, products);
  }

  private MacaulayMatrix numberColumns() {
    monomials.sort((a, b) -> packing.compare(table.get(b), table.get(a)));
    int[] columnOf = new int[table.size()];
    int[] monomialOf = new int[monomials.size()];
    for (int column = 0; column < monomialOf.length; column++) {
      monomialOf[column] = monomials.get(column);
      columnOf[monomialOf[column]] = column;
    }
    @Nullable Row[] byColumn = new Row[monomialOf.length];
    for (Row reducer : reducers) {
      renumber(reducer.columns, columnOf);
      byColumn[reducer.column(0)] = reducer;
    }
    rows.forEach(row -> renumber(row.columns, columnOf));
    return new MacaulayMatrix(monomialOf, byColumn, rows);
  }

  private static void renumber(int[] entries, int[] image) {
    for (int i = 0; i < entries.length; i++) {
      entries[i] = image[entries[i]];
    }
  }
}

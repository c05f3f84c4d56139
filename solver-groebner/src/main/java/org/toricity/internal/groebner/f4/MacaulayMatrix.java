package org.toricity.internal.groebner.f4;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a Macaulay matrix: rows to reduce, and reducers that lead in distinct columns.
 * Columns are monomials in descending order. It holds no coefficients, and so serves every prime.
 */
public final class MacaulayMatrix {
  /** A monomial multiple of a polynomial: its number, and the ascending columns of its terms. */
  public static final class Row {
    private final int polynomial;
    final int[] columns;

    Row(int polynomial, int[] columns) {
      this.polynomial = polynomial;
      this.columns = columns;
    }

    /** Returns the number of the polynomial. */
    public int polynomial() {
      return polynomial;
    }

    /** Returns the number of terms. */
    public int size() {
      return columns.length;
    }

    /** Returns the column of a term. */
    public int column(int term) {
      return columns[term];
    }

    private Row before(int column) {
      int found = Arrays.binarySearch(columns, column);
      return new Row(polynomial, Arrays.copyOf(columns, found < 0 ? ~found : found));
    }

    void mark(boolean[] occupied) {
      for (int column : columns) {
        occupied[column] = true;
      }
    }
  }

  private final int[] monomials;
  private final @Nullable Row[] reducers;
  private final List<Row> rows;
  private final FreeColumns free;

  MacaulayMatrix(int[] monomials, @Nullable Row[] reducers, List<Row> rows) {
    this(monomials, reducers, rows, new FreeColumns(reducers, rows));
  }

  private MacaulayMatrix(
      int[] monomials, @Nullable Row[] reducers, List<Row> rows, FreeColumns free) {
    this.free = free;
    this.monomials = monomials;
    this.reducers = reducers;
    this.rows = List.copyOf(rows);
  }

  /** Returns the number of columns. */
  public int width() {
    return monomials.length;
  }

  /** Returns the reducer that leads in a column, if there is one. */
  public @Nullable Row reducer(int column) {
    return reducers[column];
  }

  /** Returns the rows to reduce. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns the number of terms in the reducers, which measures the work for one row. */
  private long weight() {
    long weight = 0;
    for (Row reducer : reducers) {
      weight += reducer == null ? 0 : reducer.size();
    }
    return weight;
  }

  /** Returns whether reducing it takes long enough for another thread to be worth its start. */
  public boolean isLarge() {
    return weight() * rows.size() > 200_000;
  }

  /** Returns the matrix with other rows to reduce, and only the reducers that those can reach. */
  public MacaulayMatrix withRows(List<Row> others) {
    boolean[] reached = new boolean[width()];
    others.forEach(row -> row.mark(reached));
    @Nullable Row[] needed = new Row[width()];
    for (int column = 0; column < needed.length; column++) {
      Row reducer = reducers[column];
      if (reached[column] && reducer != null) {
        needed[column] = reducer;
        reducer.mark(reached);
      }
    }
    return new MacaulayMatrix(monomials, needed, others).sorted();
  }

  /**
   * Returns the matrix with the greatest leads first, so that a reducer concerns only the first few
   * rows.
   */
  MacaulayMatrix sorted() {
    return new MacaulayMatrix(
        monomials,
        reducers,
        rows.stream().sorted(Comparator.comparingInt(row -> row.column(0))).toList(),
        free);
  }

  /** Returns the matrix with more reducers, which lead in columns that have none. */
  public MacaulayMatrix withReducers(List<Row> more) {
    @Nullable Row[] all = reducers.clone();
    more.forEach(row -> all[row.column(0)] = row);
    return new MacaulayMatrix(monomials, all, rows);
  }

  /** Returns the first columns, in which every row must lead. */
  MacaulayMatrix firstColumns(int width) {
    @Nullable Row[] cut = new Row[width];
    for (int column = 0; column < width; column++) {
      Row reducer = reducers[column];
      cut[column] = reducer == null ? null : reducer.before(width);
    }
    return new MacaulayMatrix(
        Arrays.copyOf(monomials, width), cut, rows.stream().map(row -> row.before(width)).toList());
  }

  /** Returns matrices that share out the rows evenly, with at most a given number in each. */
  public List<MacaulayMatrix> blocks(int limit) {
    long count = (rows.size() + limit - 1L) / limit;
    List<MacaulayMatrix> blocks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int from = (int) ((long) i * rows.size() / count);
      int to = (int) ((i + 1L) * rows.size() / count);
      blocks.add(new MacaulayMatrix(monomials, reducers, rows.subList(from, to), free));
    }
    return blocks;
  }

  FreeColumns free() {
    return free;
  }

  int monomial(int column) {
    return monomials[column];
  }
}

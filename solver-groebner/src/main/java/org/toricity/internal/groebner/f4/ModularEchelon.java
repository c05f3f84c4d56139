package org.toricity.internal.groebner.f4;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.MacaulayMatrix.Row;

/** The reduced row echelon form, modulo a prime, of the remainders of a matrix's rows. */
public final class ModularEchelon {
  /** A row of the echelon form, whose first coefficient is 1. */
  public static final class Pivot {
    final int[] positions;
    final int[] coefficients;

    private Pivot(int[] positions, int[] coefficients) {
      this.positions = positions;
      this.coefficients = coefficients;
    }
  }

  private final SmallPrimeField field;
  private final Effort effort;
  private final int[] columns;
  private final @Nullable Pivot[] pivots;
  private final long[] work;
  private final List<Row> useful = new ArrayList<>();

  /** Reduces the rows of a matrix by its reducers and by each other. */
  static ModularEchelon of(MacaulayMatrix matrix, F4 image, Effort effort) {
    List<MacaulayMatrix> blocks = matrix.sorted().blocks(Reduction.LANES);
    return new ModularEchelon(
        matrix,
        (blocks.size() > 1 && matrix.isLarge() ? blocks.parallelStream() : blocks.stream())
            .map(block -> new Reduction(block, image, effort))
            .toList(),
        image.field(),
        effort);
  }

  /** Takes the reductions of the matrix's blocks. */
  public ModularEchelon(
      MacaulayMatrix matrix, List<Reduction> reductions, SmallPrimeField field, Effort effort) {
    this.effort = effort;
    this.field = field;
    columns = matrix.free().ascending();
    pivots = new Pivot[columns.length];
    work = new long[columns.length];
    // Of dependent rows, those with the least leads are kept: they need the fewest reducers.
    for (int block = reductions.size() - 1; block >= 0; block--) {
      insert(reductions.get(block));
    }
    for (int lead = pivots.length - 1; lead >= 0; lead--) {
      Pivot pivot = pivots[lead];
      if (pivot != null) {

        pivots[lead] = null;
        addToWork(pivot, 1);
        eliminate(lead);
      }
    }
  }

  /** Returns rows of the matrix whose remainders are a basis of the span of all remainders. */
  public List<Row> useful() {
    return useful;
  }

  /** Returns the rows of the echelon form, greatest lead first. */
  List<Pivot> pivots() {
    return Arrays.stream(pivots).filter(Objects::nonNull).toList();
  }

  int[] columns(Pivot pivot) {
    int[] result = new int[pivot.positions.length];
    Arrays.setAll(result, term -> columns[pivot.positions[term]]);
    return result;
  }

  /**
   * Returns the coefficients of the echelon form in the columns of some rows, unless it has other
   * leads than those rows or a term outside them.
   */
  public Optional<int[][]> within(List<Row> shape) {
    List<Pivot> found = pivots();
    if (found.size() != shape.size()) {
      return Optional.empty();
    }
    int[][] coefficients = new int[shape.size()][];
    for (int i = 0; i < coefficients.length; i++) {
      Pivot pivot = found.get(i);
      int[] wanted = shape.get(i).columns;
      coefficients[i] = new int[wanted.length];
      int next = 0;
      for (int term = 0; term < wanted.length && next < pivot.positions.length; term++) {
        if (wanted[term] == columns[pivot.positions[next]]) {
          coefficients[i][term] = pivot.coefficients[next++];
        }
      }
      if (next < pivot.positions.length || coefficients[i][0] == 0) {
        return Optional.empty();
      }
    }
    return Optional.of(coefficients);
  }

  private void insert(Reduction reduction) {
    MacaulayMatrix block = reduction.matrix();
    int[] @Nullable [] all = new int[columns.length][];
    Arrays.setAll(all, position -> reduction.column(columns[position]));
    int[] occupied =
        IntStream.range(0, columns.length).filter(position -> all[position] != null).toArray();
    int[][] remainders = Arrays.stream(all).filter(Objects::nonNull).toArray(int[][]::new);
    for (int lane = block.rows().size() - 1; lane >= 0 && occupied.length > 0; lane--) {

      for (int i = 0; i < occupied.length; i++) {
        work[occupied[i]] = remainders[i][lane];
      }
      if (eliminate(occupied[0])) {
        useful.add(block.rows().get(lane));
      }
    }
  }

  /** Empties the work row, and returns whether what was left of it became a new pivot. */
  private boolean eliminate(int from) {
    long terms = (long) work.length - from;
    int load = 0;
    int count = 0;
    for (int position = from; position < work.length; position++) {
      if (work[position] == 0) {
        continue;
      }
      int residue = field.reduce(work[position]);
      Pivot pivot = pivots[position];
      if (pivot != null && residue != 0) {
        if (++load == SmallPrimeField.DELAY) {
          field.reduce(work);
          load = 0;
        }
        addToWork(pivot, field.prime() - residue);
        terms += pivot.positions.length;
        residue = 0;
      }
      work[position] = residue;
      count += Integer.signum(residue);
    }
    effort.spend(terms);
    if (count > 0) {
      harvest(from, count);
    }
    return count > 0;
  }

  private void addToWork(Pivot pivot, long factor) {
    int[] positions = pivot.positions;
    int[] coefficients = pivot.coefficients;
    for (int term = 0; term < positions.length; term++) {
      work[positions[term]] += factor * coefficients[term];
    }
  }

  private void harvest(int from, int count) {
    Pivot pivot = new Pivot(new int[count], new int[count]);
    int inverse = 0;
    for (int position = from, term = 0; term < count; position++) {
      if (work[position] != 0) {
        inverse = term == 0 ? field.inverse((int) work[position]) : inverse;
        pivot.positions[term] = position;
        pivot.coefficients[term++] = field.reduce(work[position] * inverse);
        work[position] = 0;
      }
    }
    pivots[pivot.positions[0]] = pivot;
  }
}

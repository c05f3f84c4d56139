package org.toricity.internal.groebner.f4;

import java.util.Arrays;
import java.util.List;

/**
 * A sum of multiples of dense vectors for each lane: a product of matrices, in exact floating-point
 * arithmetic. The compiler vectorises that far better than products of longs. A multiplier is cut
 * into halves, so that many products fit the 53 bits of a double.
 */
final class DenseSums {
  private static final int HALF = SmallPrimeField.BITS / 2;

  /** How many vectors can be added before the sums must be drained. */
  private static final int CAPACITY = 1 << (53 - SmallPrimeField.BITS - HALF);

  /** The vectors of a batch stay in the cache while all lanes take their multiples. */
  private static final int BATCH = 24;

  /** The vectors that are added in one pass over a sum. */
  private static final int GROUP = 4;

  /** Takes the sums of one position, which are below 2^56. */
  interface Sink {
    /** Returns the array, with an entry for each lane, that they are to be added to. */
    long[] at(int position);
  }

  private final SmallPrimeField field;
  private final Sink sink;
  private final double[][] lows;
  private final double[][] highs;
  private final double[][] vectors = new double[BATCH][0];
  private final int[] lengths = new int[BATCH];

  /** For each lane the vectors of the batch that it takes, and their multipliers. */
  private final int[][] taken;

  private final int[][] multipliers;
  private final int[] counts;
  private int width;
  private int waiting;
  private int added;

  DenseSums(int lanes, SmallPrimeField field, Sink sink) {
    this.field = field;
    this.sink = sink;
    lows = new double[lanes][0];
    highs = new double[lanes][0];
    taken = new int[lanes][BATCH + GROUP];
    multipliers = new int[lanes][BATCH + GROUP];
    counts = new int[lanes];
  }

  /**
   * Adds multiples of a vector, and returns it as zeros for the caller to put residues into.
   *
   * @param factors a residue for each lane
   * @param busy starts with the lanes in which that is not zero
   */
  double[] add(int length, long[] factors, int[] busy, int count) {
    if (added == CAPACITY) {
      drain();
    } else if (waiting == BATCH) {
      multiply();
    }
    if (length > width) {
      widen(length);
    }
    for (int i = 0; i < count; i++) {
      int lane = busy[i];
      taken[lane][counts[lane]] = waiting;
      multipliers[lane][counts[lane]++] = (int) factors[lane];
    }
    added++;
    lengths[waiting] = length;
    return vectors[waiting++];
  }

  /** Moves the sums to the sink. */
  void drain() {
    multiply();
    for (int position = 0; position < width; position++) {
      long[] sums = sink.at(position);
      for (int lane = 0; lane < lows.length; lane++) {
        long high = field.reduce((long) highs[lane][position]);
        sums[lane] += (high << HALF) + (long) lows[lane][position];
        highs[lane][position] = 0;
        lows[lane][position] = 0;
      }
    }
    added = 0;
  }

  private void widen(int length) {
    width = length;
    for (double[][] arrays : List.of(lows, highs, vectors)) {
      Arrays.setAll(arrays, i -> Arrays.copyOf(arrays[i], width));
    }
  }

  private void multiply() {
    for (int lane = 0; lane < counts.length; lane++) {
      int[] which = taken[lane];
      int[] factors = multipliers[lane];
      Arrays.fill(factors, counts[lane], counts[lane] + GROUP, 0);
      for (int i = 0; i < counts[lane]; i += GROUP) {
        int length = 0;
        for (int member = i; member < Math.min(i + GROUP, counts[lane]); member++) {
          length = Math.max(length, lengths[which[member]]);
        }
        addGroup(lows[lane], which, factors, i, 0, length);
        addGroup(highs[lane], which, factors, i, HALF, length);
      }
      counts[lane] = 0;
    }
    for (; waiting > 0; waiting--) {
      Arrays.fill(vectors[waiting - 1], 0, lengths[waiting - 1], 0);
    }
  }

  private void addGroup(double[] sum, int[] which, int[] factors, int from, int shift, int length) {
    int mask = (1 << HALF) - 1;
    double a = (factors[from] >> shift) & mask;
    double b = (factors[from + 1] >> shift) & mask;
    double c = (factors[from + 2] >> shift) & mask;
    double d = (factors[from + 3] >> shift) & mask;
    double[] s = vectors[which[from]];
    double[] t = vectors[which[from + 1]];
    double[] u = vectors[which[from + 2]];
    double[] v = vectors[which[from + 3]];
    for (int i = 0; i < length; i++) {
      sum[i] += a * s[i] + b * t[i] + c * u[i] + d * v[i];
    }
  }
}

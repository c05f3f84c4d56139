package org.toricity.internal.algebra.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toricity.api.Budget;

/**
 * The rank of a matrix modulo a prime. It is never above the true one, and costs no long numbers.
 */
public final class ModularRank {
  private static final long PRIME = 2_147_483_647;
  private static final BigInteger MODULUS = BigInteger.valueOf(PRIME);

  private ModularRank() {}

  public static int of(List<SparseVector> rows, Budget budget) {
    int width = Matrices.width(rows);
    Map<Integer, int[]> echelon = new TreeMap<>(Comparator.reverseOrder());
    for (SparseVector row : rows) {
      budget.check();
      int[] rest = new int[width];
      row.primitive()
          .forEach((column, entry) -> rest[column] = entry.numerator().mod(MODULUS).intValue());
      echelon.forEach(
          (pivot, tool) -> {
            long factor = PRIME - rest[pivot];
            for (int j = 0; j <= pivot && factor != PRIME; j++) {
              rest[j] = (int) ((rest[j] + factor * tool[j]) % PRIME);
            }
          });
      IntStream.range(0, width)
          .filter(j -> rest[j] != 0)
          .max()
          .ifPresent(
              pivot -> {
                long inverse = BigInteger.valueOf(rest[pivot]).modInverse(MODULUS).longValue();
                echelon.put(
                    pivot,
                    Arrays.stream(rest, 0, pivot + 1)
                        .map(entry -> (int) (entry * inverse % PRIME))
                        .toArray());
              });
    }
    return echelon.size();
  }
}

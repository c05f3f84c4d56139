package org.toricity.internal.distribution.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The exponents of binomials, made diagonal by invertible integer row and column operations. In
 * other coordinates the binomials then say {@code t^d = c}, one for each entry d.
 */
record DiagonalForm(List<Long> entries) {
  static DiagonalForm of(List<String> binomials, List<String> variables) {
    long[][] matrix =
        binomials.stream().map(binomial -> exponents(binomial, variables)).toArray(long[][]::new);
    List<Long> entries = new ArrayList<>();
    for (long[] row : matrix) {
      // Euclid's algorithm on columns leaves one entry in the row, and on rows one in its column.
      do {
        gather(matrix, row);
      } while (row[0] != 0 && !isolate(matrix, row));
      if (row[0] != 0) {
        entries.add(Math.abs(row[0]));
        row[0] = 0;
      }
    }
    return new DiagonalForm(entries);
  }

  int rank() {
    return entries.size();
  }

  /** Returns the number of irreducible pieces of a coset that is not empty. */
  long pieces(String domain) {
    return entries.stream()
        .mapToLong(
            d ->
                switch (domain) {
                  case "complex" -> d;
                  case "real" -> 2 - d % 2;
                  default -> 1;
                })
        .reduce(1, Math::multiplyExact);
  }

  /** Leaves a row with no entry but its first. */
  private static void gather(long[][] matrix, long[] row) {
    for (int j = 1; j < row.length; j++) {
      while (row[j] != 0) {
        long quotient = row[0] / row[j];
        for (long[] other : matrix) {
          long remainder = other[0] - quotient * other[j];
          other[0] = other[j];
          other[j] = remainder;
        }
      }
    }
  }

  /** Clears the rest of the first column, and returns whether the row still has no other entry. */
  private static boolean isolate(long[][] matrix, long[] row) {
    for (long[] other : matrix) {
      while (other != row && other[0] != 0) {
        long quotient = other[0] / row[0];
        Arrays.setAll(other, j -> other[j] - quotient * row[j]);
        if (other[0] != 0) {
          long[] smaller = other.clone();
          System.arraycopy(row, 0, other, 0, row.length);
          System.arraycopy(smaller, 0, row, 0, row.length);
        }
      }
    }
    return Arrays.stream(row).filter(entry -> entry != 0).count() == 1;
  }

  private static long[] exponents(String binomial, List<String> variables) {
    String[] terms = binomial.split(" [-+] ", -1);
    assertEquals(2, terms.length, binomial);
    return variables.stream().mapToLong(x -> degree(terms[0], x) - degree(terms[1], x)).toArray();
  }

  private static long degree(String term, String variable) {
    return Pattern.compile(variable + "(?:\\^(\\d+))?")
        .matcher(term)
        .results()
        .mapToLong(power -> power.group(1) == null ? 1 : Long.parseLong(power.group(1)))
        .sum();
  }
}

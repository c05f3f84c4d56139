package org.toricity.internal.groebner.f4;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DenseSumsTest {
  private static final SmallPrimeField FIELD = SmallPrimeField.at(0);
  private static final int LANES = 3;
  private static final int WIDTH = 20;

  /** Far more products than a double holds, of the largest residues or of any. */
  @ParameterizedTest
  @ValueSource(ints = {3, 1 << 27})
  void sumsAreThoseOfModularArithmetic(int spread) {
    Random random = new Random(spread);
    long[][] expected = new long[WIDTH][LANES];
    long[][] actual = new long[WIDTH][LANES];
    DenseSums sums = new DenseSums(LANES, FIELD, position -> actual[position]);
    for (int step = 0; step < 9000; step++) {
      int[] busy =
          IntStream.range(0, LANES).filter(lane -> lane == 0 || random.nextBoolean()).toArray();
      long[] factors = new long[LANES];
      Arrays.stream(busy)
          .forEach(lane -> factors[lane] = FIELD.prime() - 1L - random.nextInt(spread));
      int length = 1 + random.nextInt(Math.min(WIDTH, step + 1));
      double[] vector = sums.add(length, factors, busy, busy.length);
      for (int position = 0; position < length; position++) {
        int residue = FIELD.prime() - 1 - random.nextInt(spread);
        vector[position] = residue;
        for (int lane = 0; lane < LANES; lane++) {
          expected[position][lane] =
              (expected[position][lane] + residue * factors[lane]) % FIELD.prime();
        }
      }
    }
    sums.drain();
    Arrays.stream(actual).forEach(FIELD::reduce);
    assertArrayEquals(expected, actual);
  }
}

package org.toricity.internal.algebra.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;

class SparseLdlTest {
  @Test
  void solvesQuasiDefiniteSystemsWithFillIn() {
    Random random = new Random(1);
    for (int size = 1; size < 40; size++) {
      double[][] matrix = new double[size][size];
      BitSet[] pattern = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
      for (int i = 0; i < size; i++) {
        matrix[i][i] = i % 2 == 0 ? 1 : -0.01;
        for (int j = i + 1; j < size; j += 2) {
          if (random.nextInt(size) < 6) {
            matrix[i][j] = random.nextGaussian();
            matrix[j][i] = matrix[i][j];
            pattern[i].set(j);
          }
        }
      }
      SparseLdl ldl = new SparseLdl(pattern);
      double[][] columns = ldl.zeros();
      double[] diagonal = new double[size];
      double[] solution = random.doubles(size).toArray();
      double[] side = new double[size];
      for (int i = 0; i < size; i++) {
        diagonal[i] = matrix[i][i];
        for (int j = 0; j < size; j++) {
          side[i] += matrix[i][j] * solution[j];
          if (j < i && matrix[i][j] != 0) {
            columns[j][ldl.place(i, j)] = matrix[i][j];
          }
        }
      }
      ldl.solve(diagonal, columns, side, Budget.unlimited());
      assertArrayEquals(solution, side, 1e-9);
    }
  }
}

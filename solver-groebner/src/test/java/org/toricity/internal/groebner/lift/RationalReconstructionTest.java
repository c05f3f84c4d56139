package org.toricity.internal.groebner.lift;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.toricity.internal.groebner.Examples.effort;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.toricity.internal.groebner.f4.SmallPrimeField;

class RationalReconstructionTest {
  @Test
  void aDenominatorThatGrowsSlowlyNeedsLittleMoreThanItsOwnSize() {
    // The entries (-2/3)^i have up to 317 bits, and 13 primes have 364.
    BigInteger[] vector = new BigInteger[201];
    Arrays.setAll(
        vector, i -> BigInteger.valueOf(-2).pow(i).multiply(BigInteger.valueOf(3).pow(200 - i)));
    assertArrayEquals(vector, reconstruct(vector, 13).orElseThrow());
  }

  @Test
  void anyVectorIsFoundWithTwiceItsSizeAndNotWithItsSize() {
    Random random = new Random(3);
    for (int primes = 2; primes < 40; primes++) {
      int bits = SmallPrimeField.BITS * primes;
      BigInteger[] vector = {
        BigInteger.probablePrime(bits, random),
        new BigInteger(bits, random).negate(),
        BigInteger.ZERO,
        new BigInteger(bits, random)
      };
      assertArrayEquals(vector, reconstruct(vector, 2 * primes + 2).orElseThrow());
      assertEquals(Optional.empty(), reconstruct(vector, primes));
    }
  }

  private static Optional<BigInteger[]> reconstruct(BigInteger[] vector, int primes) {
    List<SmallPrimeField> fields =
        IntStream.range(0, primes).mapToObj(SmallPrimeField::at).toList();
    int[][] residues = fields.stream().map(field -> monic(vector, field)).toArray(int[][]::new);
    return RationalReconstruction.vector(residues, new ChineseRemainders(fields), effort());
  }

  private static int[] monic(BigInteger[] vector, SmallPrimeField field) {
    int inverse = field.inverse(field.reduce(vector[0]));
    return Arrays.stream(vector)
        .mapToInt(entry -> field.multiply(field.reduce(entry), inverse))
        .toArray();
  }
}

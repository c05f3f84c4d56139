package org.toricity.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DigitsTest {
  @Test
  void longNumbersArePrintedAsBigIntegerPrintsThem() {
    Random random = new Random(5);
    for (int bits = 60; bits < 30_000; bits += 1 + bits / 20) {
      BigInteger power = BigInteger.TEN.pow(bits / 3);
      for (BigInteger value :
          List.of(
              new BigInteger(bits, random),
              BigInteger.ONE.shiftLeft(bits),
              power,
              power.subtract(BigInteger.ONE))) {
        assertEquals(value.toString(), Rational.of(value).toString());
        assertEquals(value.negate().toString(), Rational.of(value.negate()).toString());
      }
    }
  }
}

package org.toricity.internal.witness.krawczyk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.interval.Box;

class KrawczykTest {
  private static Optional<EnclosedZero> enclose(String equation, double start) {
    Box box = new Box(List.of(Ball.near(start, 0, 0, Krawczyk.QUICK_BITS)), Krawczyk.QUICK_BITS);
    return Krawczyk.enclose(
        List.of(Polynomial.parse(equation, List.of("x"))), box, Budget.unlimited());
  }

  @Test
  void theBoxAroundASquareRootHoldsIt() {
    Ball root = enclose("x^2 - 2", 1.41421356).orElseThrow().box().get(0);
    assertTrue(root.lower().pow(2).compareTo(Rational.of(2)) < 0);
    assertTrue(root.upper().pow(2).compareTo(Rational.of(2)) > 0);
  }

  @Test
  void aDoubleRootIsNotEnclosed() {
    assertEquals(Optional.empty(), enclose("x^2 - 6*x + 9", 3.0000001));
  }

  @Test
  void aNearMissIsNoRealRoot() {
    assertEquals(
        Optional.empty(),
        enclose(
            "100000000000000000000*x^2 - 200000000000000000000*x + 100000000000000000001",
            1.00000001));
  }
}

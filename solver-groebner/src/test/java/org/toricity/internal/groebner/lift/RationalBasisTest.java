package org.toricity.internal.groebner.lift;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toricity.internal.groebner.Examples.effort;
import static org.toricity.internal.groebner.Examples.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.groebner.Buchberger;
import org.toricity.internal.groebner.Examples;
import org.toricity.internal.groebner.f4.BlockOrder;
import org.toricity.internal.groebner.f4.SmallPrimeField;
import org.toricity.internal.groebner.f4.Staircase;

class RationalBasisTest {
  /** Zero modulo each of the first forty primes that the engine tries. */
  private static final BigInteger UNLUCKY =
      IntStream.range(0, 40)
          .mapToObj(i -> BigInteger.valueOf(SmallPrimeField.at(i).prime()))
          .reduce(BigInteger.ONE, BigInteger::multiply);

  @Test
  void randomIdealsHaveBuchbergersBasis() {
    Random random = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      int bits = trial % 4 == 0 ? 70 : 2;
      List<Polynomial> ideal =
          Stream.generate(() -> Examples.random(random, 3, 3, 3, bits))
              .limit(2 + trial % 2)
              .toList();
      assertAgrees(ideal, BlockOrder.GRADED);
    }
  }

  @Test
  void eliminationAndWeightedOrdersHaveBuchbergersBasis() {
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      List<Polynomial> ideal =
          Stream.generate(() -> Examples.random(random, 3, 3, 2, 3)).limit(2 + trial % 2).toList();
      BitSet some = BitSet.valueOf(new long[] {1 + trial % 6});
      assertAgrees(ideal, BlockOrder.eliminating(some));
      assertAgrees(ideal, BlockOrder.doubling(some));
    }
  }

  @Test
  void unluckyPrimesChangeNothing() {
    for (String text :
        List.of(
            "x; x + P",
            "P*x - 1; y - x",
            "P*x^2 - x; P*x*y - y",
            "x - y + P*z; x^2 - 1",
            "x*y - 1; x*y + P*y^2 - 1 + P*z",
            "x^2 + y; x^2 + y + P*x*z",
            "x*y - z; x*z - y; y^2 - z^2 + P*x",
            "x + P*y + y; y^2 - 3")) {
      assertAgrees(parse(text.replace("P", UNLUCKY.toString())), BlockOrder.GRADED);
    }
  }

  @Test
  void aMultipleOfManyPrimesIsNotTakenForZero() {
    List<Polynomial> basis = parse("3*x - 2*y");
    assertTrue(RationalBasis.contains(basis, parse("9*x^2 - 4*y^2").get(0), effort()));
    Polynomial nearMiss = parse("9*x^2 - 4*y^2 + " + UNLUCKY + "*y").get(0);
    assertFalse(RationalBasis.contains(basis, nearMiss, effort()));
  }

  @Test
  void aRemainderThatGrowsIntoAMultipleOfManyPrimesIsNotTakenForZero() {
    BigInteger root = UNLUCKY.sqrt();
    Polynomial nearMiss = parse("x^2 + " + UNLUCKY.subtract(root.pow(2))).get(0);
    assertFalse(RationalBasis.contains(parse("x - " + root), nearMiss, effort()));
  }

  @Test
  void coefficientsMayNeedHundredsOfPrimes() {
    Random random = new Random(3);
    assertAgrees(
        Stream.generate(() -> Examples.random(random, 2, 6, 2, 2000)).limit(2).toList(),
        BlockOrder.GRADED);
  }

  @Test
  void exponentsMayOutgrowAByteAndAShort() {
    assertAgrees(parse("x^100*y - 1; x*y^100 - z"), BlockOrder.GRADED);
    assertAgrees(parse("x^70000 - y; x*y"), BlockOrder.GRADED);
  }

  @Test
  void theCyclicSixRootsAre156() {
    List<Polynomial> cyclic = new ArrayList<>();
    for (int length = 1; length <= 6; length++) {
      Polynomial sum = Polynomial.constant(Rational.of(length == 6 ? -6 : 0));
      for (int start = 0; start < 6; start++) {
        Stream<Polynomial> window =
            IntStream.range(start, start + length).mapToObj(i -> Polynomial.variable(i % 6));
        sum = sum.add(Polynomials.product(window.toList()));
      }
      cyclic.add(sum);
    }
    List<Monomial> leads =
        RationalBasis.of(cyclic, BlockOrder.GRADED, effort()).stream()
            .map(element -> element.leadingTerm().monomial())
            .toList();
    assertEquals(156, new Staircase(leads).monomials(effort()).size());
  }

  private static void assertAgrees(List<Polynomial> ideal, BlockOrder order) {
    assertEquals(
        new Buchberger(order).basis(ideal),
        RationalBasis.of(ideal, order, effort()),
        ideal::toString);
  }
}

package org.toricity.internal.groebner.f4;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.toricity.internal.groebner.Examples.effort;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.internal.groebner.Examples;

class HilbertBoundTest {
  private static final int VARIABLES = 8;

  @Test
  void generalQuadricsKeepBezoutsNumberOfZeros() {
    assertEquals(
        1 << VARIABLES, new Staircase(leads(quadrics(VARIABLES, 0))).monomials(effort()).size());
  }

  /**
   * Without some squares there are zeros at infinity, and the bound is missed from some degree on.
   */
  @ParameterizedTest
  @CsvSource({"7, 0", "8, 0", "9, 0", "8, 1", "8, 3"})
  void theBasisIsAsWithTooManyGeneratorsForTheBound(int count, int missingSquares) {
    List<Polynomial> few = quadrics(count, missingSquares);
    List<Polynomial> many = new ArrayList<>(few);
    few.forEach(quadric -> many.add(quadric.add(few.get(0))));
    assertEquals(leads(many), leads(few));
  }

  private static List<Polynomial> quadrics(int count, int missingSquares) {
    Random random = new Random(count);
    return Stream.generate(() -> Examples.random(random, VARIABLES, 200, 2, 8))
        .map(
            quadric ->
                Polynomial.of(
                    quadric.terms().stream()
                        .filter(
                            term ->
                                IntStream.range(0, missingSquares)
                                    .allMatch(v -> term.monomial().degree(v) < 2))
                        .toList()))
        .limit(count)
        .toList();
  }

  private static List<Monomial> leads(List<Polynomial> generators) {
    return ModularBasis.leadingMonomials(
        generators, BlockOrder.GRADED, SmallPrimeField.at(0), effort());
  }
}

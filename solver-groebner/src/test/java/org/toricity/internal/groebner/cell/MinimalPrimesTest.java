package org.toricity.internal.groebner.cell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.toricity.internal.groebner.Examples.effort;
import static org.toricity.internal.groebner.Examples.ideal;
import static org.toricity.internal.groebner.Examples.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.groebner.Examples;
import org.toricity.internal.groebner.ideal.Ideal;

class MinimalPrimesTest {
  @Test
  void anIntersectionOfRandomPrimesGivesThemBack() {
    Random random = new Random(5);
    for (int trial = 0; trial < Integer.getInteger("toricity.trials", 40); trial++) {
      List<Ideal> primes =
          Stream.generate(() -> randomPrime(random)).limit(2 + trial % 2).distinct().toList();
      Ideal meet = primes.stream().reduce((a, b) -> a.intersect(b, effort())).orElseThrow();
      List<Ideal> minimal =
          primes.stream().filter(p -> primes.stream().noneMatch(q -> isBelow(q, p))).toList();
      assertPrimes(meet.basis(), minimal);
    }
  }

  @Test
  void aFieldThatSplitsOverItsSubfieldGivesTwoPrimes() {
    assertPrimes(
        parse("x^4 + 1; y^2 - 2"),
        List.of(ideal("x^4 + 1; y - x + x^3"), ideal("x^4 + 1; y + x - x^3")));
  }

  @Test
  void aBiquadraticFieldIsPrimeThoughItSplitsModuloEveryPrime() {
    assertPrimes(parse("x^2 - 2; y^2 - 3"), List.of(ideal("x^2 - 2; y^2 - 3")));
  }

  @Test
  void anAbsolutelyPrimeBlockLeavesTheComponentsOfTheOthers() {
    String curve = "z^2 - w^3 - 2; ";
    assertPrimes(
        parse(curve + "x^4 + 1; y^2 - 2"),
        List.of(ideal(curve + "x^4 + 1; y - x + x^3"), ideal(curve + "x^4 + 1; y + x - x^3")));
  }

  @Test
  void blocksThatArePrimeOnlyOverTheRationalsMaySplitTogether() {
    assertPrimes(
        parse("x^2 - 2*y^2; z^2 - 2*w^2"),
        List.of(
            ideal("x^2 - 2*y^2; z^2 - 2*w^2; x*w - y*z; x*z - 2*y*w"),
            ideal("x^2 - 2*y^2; z^2 - 2*w^2; x*w + y*z; x*z + 2*y*w")));
  }

  @Test
  void aFunctionFieldMaySplitToo() {
    assertPrimes(
        parse("x^2 - z^3 - z; y^2 - 4*z^3 - 4*z"),
        List.of(ideal("x^2 - z^3 - z; y - 2*x"), ideal("x^2 - z^3 - z; y + 2*x")));
  }

  @Test
  void aPrimeWhoseClosureIsNotCohenMacaulayIsKeptWhole() {
    Ideal quartic = ideal("y*z - x*w; z^3 - y*w^2; x*z^2 - y^2*w; y^3 - x^2*z");
    assertPrimes(quartic.basis(), List.of(quartic));
  }

  @Test
  void theLimitOfAParametrizationIsNoComponent() {
    assertPrimes(
        parse("x*z - y^2; y*w - z^2"),
        List.of(ideal("x*z - y^2; y*w - z^2; x*w - y*z"), ideal("y; z")));
  }

  @Test
  void eachRankOfALinearBlockMayGiveAComponent() {
    // The matrix of z and w has rank one on a hyperbola, and rank zero on a line.
    assertPrimes(
        parse("x*z - y*z + x^2*w - x*y*w; x*y*z - y^2*z + 2*x*w - 2*y*w"),
        List.of(ideal("x - y"), ideal("z; w"), ideal("z + x*w; x*y - 2")));
  }

  @Test
  void theRadicalDropsMultiplicitiesAndEmbeddedParts() {
    AlgebraicCell cell = cell(parse("x^2*z - 2*x*y*z + y^2*z; x^3 - 3*x^2*y + 3*x*y^2 - y^3; w^2"));
    assertEquals(ideal("x - y; w"), MinimalPrimes.radical(cell, Budget.unlimited()));
  }

  /**
   * Eisenstein's criterion makes the last variable algebraic, or it is free. Earlier ones are free
   * or polynomials in the later, so the quotient is a domain. The variables are then shuffled.
   */
  private static Ideal randomPrime(Random random) {
    List<Polynomial> generators = new ArrayList<>();
    if (random.nextBoolean()) {
      generators.addAll(
          parse("x^2 + " + 2 * random.nextInt(3) + "*x + " + (4 * random.nextInt(3) + 2)));
    }
    for (int variable = 1; variable < 3; variable++) {
      if (random.nextInt(3) > 0 || (variable == 2 && generators.isEmpty())) {
        generators.add(
            Polynomial.variable(variable).add(Examples.random(random, variable, 2, 2, 1)));
      }
    }
    List<Integer> images = new ArrayList<>(List.of(0, 1, 2));
    Collections.shuffle(images, random);
    return Ideal.of(generators.stream().map(p -> p.rename(images::get)).toList(), effort());
  }

  private static boolean isBelow(Ideal smaller, Ideal larger) {
    return !smaller.equals(larger)
        && smaller.basis().stream().allMatch(p -> larger.contains(p, effort()));
  }

  private static AlgebraicCell cell(List<Polynomial> equations) {
    return AlgebraicCell.of(PolynomialSystem.of(Examples.NAMES, equations), Budget.unlimited());
  }

  private static void assertPrimes(List<Polynomial> equations, List<Ideal> expected) {
    List<Ideal> found = new ArrayList<>();
    MinimalPrimes.forEach(
        cell(equations),
        Budget.unlimited(),
        given -> {
          Ideal prime = Ideal.of(given.basis().orElseThrow(), effort());
          assertEquals(prime, Ideal.saturated(given.equations(), given.denominators(), effort()));
          assertEquals(Examples.NAMES.size() - prime.codimension(effort()), given.dimension());
          found.add(prime);
        });
    assertEquals(Set.copyOf(expected), Set.copyOf(found), equations::toString);
    assertEquals(expected.size(), found.size(), "each prime comes once");
  }
}

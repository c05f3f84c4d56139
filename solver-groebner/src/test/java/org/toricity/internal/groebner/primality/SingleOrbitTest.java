package org.toricity.internal.groebner.primality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toricity.internal.groebner.Examples.effort;
import static org.toricity.internal.groebner.Examples.parse;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.internal.groebner.Examples;
import org.toricity.internal.groebner.f4.SmallPrimeField;
import org.toricity.internal.groebner.ideal.Generators;
import org.toricity.internal.groebner.ideal.Ideal;

class SingleOrbitTest {

  @Test
  void aTowerOfFieldsIsOneOrbit() {
    assertTrue(isProved(parse("x^3 - y; y^2 - x - 1")));
  }

  @Test
  void zerosAtInfinityDoNotCount() {
    // Subtracting gives z = x - 1, and so x^3 + 2x - 2 = 0, which is Eisenstein at 2.
    assertTrue(isProved(parse("x*y + z - 1; x*y + x - 2; x*z + x - y + 1")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "two orbits | x^2 - x - 1; y^2 - y - 1",
        "a double orbit | x^4 - 2*x^3 - x^2 + 2*x + 1; y - x - 1",
        "a curve beside an orbit | x^2*y - x*y - y; x*y + y^2 + y",
        "no zero | x*y + x + 1; x*y + x + 2",
        "a variable in the ideal | x^2 - x - 1 + y; x^2 - x - 1 - y",
        "a binomial ideal | x^2 + y^3 - 5; x^2 - y^3 + 1",
        "too few equations | x^2 + y^2 - 1"
      })
  void nothingElseIsProved(String kind, String equations) {
    assertFalse(isProved(parse(equations)), kind);
  }

  /** The zero with x = 1/P is lost modulo P, and the others are one orbit. */
  @Test
  void aZeroThatEscapesModuloEveryPrimeTriedIsNotMissed() {
    BigInteger product =
        IntStream.range(0, 20)
            .mapToObj(index -> BigInteger.valueOf(SmallPrimeField.at(index).prime()))
            .reduce(BigInteger.ONE, BigInteger::multiply);
    List<Polynomial> factors = parse("x^3 - x - 1; " + product + "*x - 1; y - x^2 - 1");
    assertFalse(isProved(List.of(factors.get(0).multiply(factors.get(1)), factors.get(2))));
    assertTrue(isProved(List.of(factors.get(0), factors.get(2))));
  }

  @Test
  void itAgreesWithTheDecompositionOnRandomSystems() {
    Random random = new Random(11);
    int proved = 0;
    for (int trial = 0; trial < 60; trial++) {
      List<Polynomial> equations =
          Stream.generate(() -> Examples.random(random, 3, 4, 2, 2))
              .filter(p -> !p.isConstant())
              .limit(3)
              .toList();
      if (isProved(equations)) {
        proved++;
        Ideal ideal = Ideal.of(equations, effort());
        assertEquals(Optional.empty(), new GenericFibre(ideal, effort()).splitMember());
        assertEquals(equations.size(), ideal.codimension(effort()));
        assertFalse(Generators.areBinomials(ideal.basis()));
      }
    }
    assertTrue(proved >= 10, proved + " proved");
  }

  /** Small turns, so that the proof is often interrupted. */
  private static boolean isProved(List<Polynomial> equations) {
    SingleOrbit orbit = new SingleOrbit(equations, Budget.unlimited());
    for (long turn = 100; orbit.isPossible(); turn *= 2) {
      if (orbit.isProvedWithin(turn)) {
        return true;
      }
    }
    return false;
  }
}

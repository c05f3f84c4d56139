package org.toricity.internal.engine.dispatch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Budget;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.Prime;

class ComponentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x + y - 1 | 1 | true",
        "z; x*y^2 + x - 1 | y^2 + 1 | true",
        "z^2*y + y - 1; x*y + z^2 - 3 | y | true",
        // The one real point of this prime is a coset.
        "x^3 - x - 1; y - x; z - x | 1 | false",
        // So are the real points of this cylinder.
        "x^2 - 2*x + y^2 - 2*y + 2 | 1 | false",
        // Solving for x gives the component that the denominator removes.
        "x*y^2 + x*y + x - y^2 - y - 1 | x - 1 | false"
      })
  void aRationalVarietyIsNoCosetOverTheRealsEither(String equations, String unit, boolean known) {
    Prime prime = new Prime(parse(equations), parse(unit), Optional.empty(), 1);
    assertEquals(known, overReal(prime).isPresent());
  }

  @Test
  void aBinomialPrimeIsLeftToItsLattice() {
    assertEquals(Optional.empty(), overReal(new Prime(parse("x*y - 2"), 2)));
  }

  private static Optional<Finding> overReal(Prime prime) {
    return Components.overReal(prime, Evidence.proved("a test"), Budget.unlimited());
  }

  private static List<Polynomial> parse(String text) {
    return Stream.of(text.split(";"))
        .map(polynomial -> Polynomial.parse(polynomial.strip(), List.of("x", "y", "z")))
        .toList();
  }
}

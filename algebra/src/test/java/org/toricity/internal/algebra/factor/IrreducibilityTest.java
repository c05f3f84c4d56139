package org.toricity.internal.algebra.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;

class IrreducibilityTest {
  private static final List<String> NAMES = List.of("x", "y", "z");
  private static final Budget BUDGET = Budget.unlimited();

  @Test
  void coprimeCoefficientsAndIrreducibleImagesAreProofs() {
    assertTrue(Irreducibility.byModularImages(parse("x*y^2 + x*z^2 + y^2 - z^2"), BUDGET));
    assertTrue(Irreducibility.byModularImages(parse("x^3 + y^3 + z^3"), BUDGET));
  }

  @Test
  void noProductIsCalledIrreducible() {
    List<Polynomial> factors =
        Stream.of("x + y", "y - z + 1", "x^2 + 1", "x*y*z - 2", "y^2 + z^3", "1000003*z + 1")
            .map(IrreducibilityTest::parse)
            .toList();
    for (Polynomial first : factors) {
      for (Polynomial second : factors) {
        Polynomial product = first.multiply(second);
        assertFalse(Irreducibility.byLinearity(product), product::toString);
        assertFalse(Irreducibility.byModularImages(product, BUDGET), product::toString);
        assertFalse(Irreducibility.byIntegerImage(product, 0, BUDGET), product::toString);
      }
    }
  }

  @Test
  void anIntegerImageDecidesWhereEveryModularOneSplits() {
    Polynomial sumOfRoots =
        parse("x^4 - 2*x^2*y^5 - 2*x^2*z^5 + y^10 - 2*y^5*z^5 + z^10").normalized();
    assertFalse(Irreducibility.byModularImages(sumOfRoots, BUDGET));
    assertTrue(Irreducibility.byIntegerImage(sumOfRoots, 0, BUDGET));
  }

  @ParameterizedTest
  @CsvSource({
    "x^1000 - 2, true",
    "x^4 + 1, true",
    "x^4 + 4, false",
    "8*x^15 + 27, false",
    "x^6 - 4, false"
  })
  void binomialsFollowCapelli(String text, boolean irreducible) {
    assertEquals(irreducible, Irreducibility.byCapelli(parse(text)));
  }

  private static Polynomial parse(String text) {
    return Polynomial.parse(text, NAMES);
  }
}

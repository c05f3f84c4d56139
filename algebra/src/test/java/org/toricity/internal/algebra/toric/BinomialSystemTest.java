package org.toricity.internal.algebra.toric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;

class BinomialSystemTest {
  private static List<Polynomial> parse(String text) {
    return Stream.of(text.split(";", -1))
        .map(p -> Polynomial.parse(p, List.of("x", "y", "z")))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "x - 2*y, x - 3*y, false, false, false",
    "x - 2*y; y - z, x - 2*z; x*y - x*z, true, true, true",
    "x^3 - 8, x - 2, false, true, true",
    "x^4 - 16, x^2 - 4, false, true, true",
    "x^2 - y^2, x - y, false, false, true",
    "x*y - 2; x - y, x^2 - 2; y^2 - 2, false, false, true",
    "x^2 + 1, y^2 + 1, false, true, true",
    "x + y, x + z, false, false, true",
    "x - y, x - y; z - 1, false, false, false"
  })
  void equalityDependsOnTheRootsOfUnityInTheDomain(
      String first, String second, boolean complex, boolean real, boolean positive) {
    assertEquals(
        List.of(complex, real, positive),
        Stream.of(Domain.values())
            .map(
                domain ->
                    new BinomialSystem(parse(first), domain)
                        .hasSameZerosAs(parse(second), Budget.unlimited()))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"x - 2; x - 3, 0", "x*y + 1; x - y, 1", "x + y, 2", "x^2 - 2, 3"})
  void theDomainsWithAPointAreTheLargest(String binomials, long domains) {
    assertEquals(
        domains,
        Stream.of(Domain.values())
            .filter(
                domain -> !new BinomialSystem(parse(binomials), domain).isEmpty(Budget.unlimited()))
            .count());
  }
}

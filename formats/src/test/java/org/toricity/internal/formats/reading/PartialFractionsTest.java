package org.toricity.internal.formats.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxSystem;
import org.toricity.formats.InputException;
import org.toricity.formats.Models;

class PartialFractionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # Two species that convert into each other share their quotients.
          (3*y*(x + 1) - 2*x*(y + 5)) + (x + 1)*(y + 5); 2*x*(y + 5) - 3*y*(x + 1) - y*(x + 1)*(y + 5); (x + 1)*(y + 5) != 0 | 2 | 4
          # Repression keeps its constant numerator.
          7 - y*(x^4 + 2); y - x; x^4 + 2 != 0 | 1 | 3
          # A denominator that shortens nothing is not divided by.
          x*y - 1; x + y + 1 != 0 | 0 | 2
          # Nor is one that would leave a long quotient.
          x^90000 + x - 3; x + 1 != 0 | 0 | 3
          """)
  void theRatesBehindClearedEquationsAreFound(String text, int quotients, int fluxes)
      throws InputException {
    FluxSystem system = Models.parse(text).fluxes();
    assertEquals(quotients, system.nodes().stream().filter(FluxNode::isNegativePower).count());
    assertEquals(fluxes, system.fluxes().size());
  }
}

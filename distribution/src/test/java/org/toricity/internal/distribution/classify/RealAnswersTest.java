package org.toricity.internal.distribution.classify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Systems whose real solutions are much fewer than their complex ones. */
class RealAnswersTest {
  @TempDir Path folder;

  private Map<String, String> overReal(String system) throws IOException {
    Path file = Files.writeString(folder.resolve("system.txt"), system.replace(';', '\n'));
    return Run.of("classify", file, "--over", "real", "--json", "--timeout", 120).json().get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "a^5 - 3; b^2 - c, true",
    "a^3 + 7; b*c^2 - d, true",
    "a^2 - 3; b^2 - c, false",
    "a^3 - 5; b^2 - b*c, false"
  })
  void anOddRootIsOnePiece(String system, String shiftedToric) throws IOException {
    assertEquals(shiftedToric, overReal(system).get("/structure/shifted_toric"));
  }

  @ParameterizedTest
  @CsvSource({
    "a - 2*b; b - 3 != 0; a >= 0, C",
    "a*b - 1; a + b - 2 != 0; b >= 0, G",
    "(a - b)*(a - 2); a - 2 != 0; 1 - a >= 0, X",
    "t^2001 + 3*t^7 + t - 2, C",
    "(a^2 - 5*b^2)*(1 + a^2 + c^2); c^2 - 4*b^2 + a*(a^2 - 5*b^2), C",
    "(a^2 - 9*b^2)*(2 + a^2 + b^4), C"
  })
  void polesHighDegreesAndDefiniteFactorsAreSeenThrough(String system, String letter)
      throws IOException {
    assertEquals(letter, overReal(system).get("/letter"));
  }
}

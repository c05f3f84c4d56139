package org.toricity.internal.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CounterexampleTest {
  private static Optional<List<List<String>>> points(String kind, String first, String second) {
    return Counterexample.points(
        """
        {"kind": "%s", "a": 1, "b": 1, "c": 0, "points": [{"centre": [%s]}, {"centre": [%s]}]}"""
            .formatted(kind, first, second));
  }

  @Test
  void decimalsAreShownInTheOrderOfTheQuotientWithSixDigits() {
    assertEquals(
        Optional.of(List.of(List.of("1.41421", "0"), List.of("1.41421", "0"), List.of("200", "0"))),
        points("enclosures", "\"2.0e2\", \"0\"", "\"1.41421356\", \"0\""));
  }

  @Test
  void aComplexCoordinateIsShownWithBothParts() {
    assertEquals(
        Optional.of(List.of(List.of("0.75+0.25i"), List.of("0.75+0.25i"), List.of("4-8i"))),
        points("not-closed", "[\"1\", \"-2\", 2]", "[\"3\", \"1\", -2]"));
  }

  @Test
  void aVanishingVariableIsShownAsZero() {
    assertEquals(
        Optional.of(List.of(List.of("2", "0"), List.of("2", "0"), List.of("1", "0"))),
        points("not-closed", "[\"1\", \"0\", 0], []", "[\"1\", \"0\", 1], []"));
  }

  @Test
  void anotherKindOfProofHasNoPoints() {
    assertEquals(Optional.empty(), Counterexample.points("{\"kind\": \"empty\"}"));
  }
}

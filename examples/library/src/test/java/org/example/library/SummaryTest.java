package org.example.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toricity.Toricity;
import org.toricity.api.Domain;
import org.toricity.formats.Model;
import org.toricity.formats.Models;
import org.toricity.query.Options;
import org.toricity.query.RefusedException;

class SummaryTest {
  @TempDir Path folder;

  @Test
  void aLineOfNegativeSlopeIsACosetThatMeetsTheOrthantInTheOrigin() throws Exception {
    try (Toricity toricity = Toricity.open()) {
      List<String> lines = Summary.lines(toricity, Models.parse("x + 2*y"), folder);
      assertEquals(
          List.of(
              "complex: C, keeps [x, y]",
              "parametrization: {x=t1, y=-1/2*t1}",
              "certificate: VERIFIED"),
          lines.subList(0, 3));
      assertTrue(lines.contains("positive: o, keeps []"), lines::toString);
    }
  }

  @Test
  void aModelWithFreeRateConstantsIsRefused() throws Exception {
    Model model = Models.parse("A + B -> 2 B\nB -> A");
    try (Toricity toricity = Toricity.open()) {
      assertThrows(RefusedException.class, () -> Summary.lines(toricity, model, folder));
    }
  }

  @Test
  void aSolverInAWorkerProcessFindsThatACircleIsNoCoset() throws Exception {
    Options options =
        Options.defaults()
            .withTimeout(Duration.ofMinutes(1))
            .withSolvers(List.of("z3"))
            .withDomains(List.of(Domain.REAL));
    try (Toricity toricity = Toricity.open()) {
      assertEquals(
          'X',
          toricity
              .classify(Models.parse("x^2 + y^2 - 1"), options)
              .get(0)
              .verdict()
              .orElseThrow()
              .letter());
    }
  }
}

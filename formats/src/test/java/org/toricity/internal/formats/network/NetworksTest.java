package org.toricity.internal.formats.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.formats.Sbml;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.reading.Overrides;
import org.toricity.internal.formats.source.Format;
import org.toricity.internal.formats.source.Refusal;
import org.toricity.internal.formats.source.Source;

class NetworksTest {
  @TempDir Path folder;

  private Network read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("model"), text);
    Source source = Source.of(file);
    return Networks.read(
        Format.of(source), new Context(source, Overrides.NONE, Budget.unlimited()));
  }

  @Test
  void aListGivesOneReactionForEachDirection() throws IOException {
    Network network = read("2 A <-> B\nB -> 0.5 A, 3");
    assertEquals(List.of("A", "B"), network.species());
    assertEquals(List.of("k1", "k2"), network.parameters());
    assertEquals(
        List.of(
            new Reaction("2 A -> B", Map.of(0, 2), Map.of(1, Rational.ONE), Polynomial.variable(0)),
            new Reaction(
                "B -> 2 A", Map.of(1, 1), Map.of(0, Rational.of(2)), Polynomial.variable(1)),
            new Reaction(
                "B -> 1/2 A",
                Map.of(1, 1),
                Map.of(0, Rational.of(1, 2)),
                Polynomial.constant(Rational.of(3)))),
        network.reactions());
  }

  @Test
  void sbmlLosesItsLawsAndItsFixedSpecies() throws IOException {
    Sbml sbml =
        Sbml.with("idle", "A")
            .species("P", "compartment='c' boundaryCondition='true'")
            .reaction("r", "A A P", "P", "(exp time)");
    Network network = read(sbml.text().replace("reversible='false'", "reversible='true'"));
    assertEquals(List.of("A"), network.species());
    assertEquals(
        List.of(
            new Reaction("r", Map.of(0, 2), Map.of(), Polynomial.variable(0)),
            new Reaction(
                "r (backward)", Map.of(), Map.of(0, Rational.of(2)), Polynomial.variable(1))),
        network.reactions());
  }

  @Test
  void polynomialsAreNoNetwork() {
    assertTrue(
        assertThrows(Refusal.class, () -> read("x - 1")).getMessage().contains("no reactions"));
  }
}

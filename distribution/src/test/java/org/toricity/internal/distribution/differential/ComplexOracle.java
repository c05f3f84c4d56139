package org.toricity.internal.distribution.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Singular's view of a system. An ideal is its reduced Gröbner basis, so equal ones are equal. */
final class ComplexOracle implements AutoCloseable {
  private final Dialogue singular =
      new Dialogue("print(\"%s\");", "Singular", "-q", "-t", "--no-rc", "--no-warn");

  ComplexOracle() throws IOException {
    try (InputStream procedures = ComplexOracle.class.getResourceAsStream("oracle.sing")) {
      assertEquals(
          List.of(), singular.ask(new String(procedures.readAllBytes(), StandardCharsets.UTF_8)));
    }
  }

  /** Returns the ideal that a system stands for, saturated by its denominators. */
  List<String> ideal(TextSystem system) {
    return generators(ask(system, "report(I);").get(0));
  }

  Set<List<String>> primes(TextSystem system) {
    return ask(system, "reportPrimes(I);").stream()
        .map(ComplexOracle::generators)
        .collect(Collectors.toSet());
  }

  int dimension(TextSystem system) {
    return Integer.parseInt(ask(system, "report(dim(std(I)));").get(0));
  }

  List<String> kept(TextSystem system) {
    return ask(system, "reportKept(I);");
  }

  /** Returns G, C, O or X. */
  String shape(TextSystem system) {
    return ask(system, "report(shape(I));").get(0);
  }

  /** Returns the radical ideal of V*. */
  List<String> torusPart(TextSystem system) {
    return generators(ask(system, "report(torusPart(I));").get(0));
  }

  private static List<String> generators(String ideal) {
    return Stream.of(ideal.split(",", -1)).sorted().toList();
  }

  private List<String> ask(TextSystem system, String question) {
    String script =
        "ring R = 0, (%s), dp; short = 0; ideal I = saturated(ideal(%s), %s); %s kill R;"
            .formatted(
                String.join(",", system.variables()),
                system.equations().stream().reduce("0", (a, b) -> a + "," + b),
                system.denominators().stream().reduce("1", (a, b) -> a + "*(" + b + ")"),
                question);
    List<String> lines = singular.ask(script);
    assertTrue(lines.stream().allMatch(line -> line.startsWith("=")), () -> script + lines);
    return lines.stream().map(line -> line.substring(1)).toList();
  }

  @Override
  public void close() {
    singular.close();
  }
}

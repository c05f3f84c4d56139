package org.toricity.internal.formats.kinetics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.toricity.formats.Expect;

/** The rates that are read reproduce the time courses of the SBML Test Suite. */
class TimeCourseTest {
  @TestFactory
  List<DynamicTest> everyCaseMatchesInEveryLevel() throws IOException {
    try (Stream<Path> files = Files.list(Expect.corpus("sbml-suite"))) {
      List<Path> models = files.filter(file -> file.toString().endsWith(".xml")).sorted().toList();
      assertFalse(models.isEmpty());
      return models.stream()
          .map(model -> DynamicTest.dynamicTest(model.getFileName().toString(), () -> check(model)))
          .toList();
    }
  }

  private static void check(Path model) throws IOException {
    String name = model.getFileName().toString();
    String number = name.substring(0, name.indexOf('-'));
    Map<String, String> settings = new HashMap<>();
    for (String line : Files.readAllLines(model.resolveSibling(number + "-settings.txt"))) {
      String[] pair = line.split(":", -1);
      settings.put(pair[0], pair[pair.length - 1].strip());
    }
    double absolute = Double.parseDouble(settings.get("absolute"));
    double relative = Double.parseDouble(settings.get("relative"));
    List<String> amounts = fields(settings.get("amount"));
    List<String> rows = Files.readAllLines(model.resolveSibling(number + "-results.csv"));
    List<String> header = fields(rows.get(0));
    Simulation simulation = new Simulation(model);
    for (String row : rows.stream().skip(1).filter(line -> !line.isBlank()).toList()) {
      List<String> values = fields(row);
      simulation.advanceTo(Double.parseDouble(values.get(0)));
      for (int column = 1; column < header.size(); column++) {
        String id = header.get(column);
        double expected = Double.parseDouble(values.get(column));
        assertEquals(
            expected,
            simulation.observe(id, amounts.contains(id)),
            absolute + relative * Math.abs(expected),
            () -> name + ": " + id + " at time " + values.get(0));
      }
    }
  }

  private static List<String> fields(String line) {
    return List.of(line.strip().split("\\s*,\\s*"));
  }
}

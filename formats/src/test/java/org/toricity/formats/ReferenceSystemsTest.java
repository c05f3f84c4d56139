package org.toricity.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;

/** Compares with the systems that libSBML gave for curated BioModels. */
class ReferenceSystemsTest {
  @ParameterizedTest
  @ValueSource(strings = {"paper", "biomodels"})
  void everyModelIsRefusedOrGivesItsReferenceSystem(String name)
      throws IOException, InputException {
    Path folder = Expect.corpus(name);
    int compared = 0;
    for (String[] row : rows(folder.resolve("expected.tsv"))) {
      Path file = folder.resolve(row[0]);
      Path reference = folder.resolve("systems").resolve(row[0].replaceFirst("\\..*", ".txt"));
      if (row[2].equals("refused")) {
        assertThrows(InputException.class, () -> Models.read(file), row[0]);
        continue;
      }
      Model model = Models.read(file);
      if (Files.exists(reference)) {
        compare(Files.readAllLines(reference), model, row[0]);
        compared++;
      }
    }
    assertTrue(compared > 0);
  }

  /** The published flag is also unset for many models that evidently meet the definition. */
  @Test
  void whatIsPublishedAsMassActionIsMassAction() throws IOException, InputException {
    Path folder = Expect.corpus("paper");
    ReadOptions frozen = ReadOptions.defaults().withTime(Rational.ZERO);
    for (String[] row : rows(folder.resolve("published.tsv"))) {
      if (row[1].equals("1")) {
        assertTrue(Models.read(folder.resolve(row[0] + ".xml"), frozen).isMassAction(), row[0]);
      }
    }
  }

  private static void compare(List<String> reference, Model model, String id)
      throws InputException {
    List<String> names = model.system().variables();
    List<Polynomial> equations = new ArrayList<>();
    Set<Polynomial> denominators = new HashSet<>();
    for (String line : reference) {
      if (line.startsWith("variables:")) {
        assertEquals(line.strip(), ("variables: " + String.join(", ", names)).strip(), id);
      } else if (line.endsWith(" != 0")) {
        denominators.add(Polynomial.parse(line.replace(" != 0", ""), names).normalized());
      } else if (!line.startsWith("#") && !line.isBlank()) {
        equations.add(Polynomial.parse(line, names).normalized());
      }
    }
    assertEquals(
        equations, model.system().equations().stream().map(Polynomial::normalized).toList(), id);
    Set<Polynomial> printed = new HashSet<>();
    for (String line : model.toText().lines().filter(text -> text.endsWith(" != 0")).toList()) {
      PolynomialSystem expanded = Models.parse(line.replace(" != 0", "")).system();
      printed.add(
          expanded
              .equations()
              .get(0)
              .rename(v -> names.indexOf(expanded.variables().get(v)))
              .normalized());
    }
    assertEquals(denominators, printed, id);
  }

  private static List<String[]> rows(Path table) throws IOException {
    return Files.readAllLines(table).stream().skip(1).map(line -> line.split("\t", -1)).toList();
  }
}

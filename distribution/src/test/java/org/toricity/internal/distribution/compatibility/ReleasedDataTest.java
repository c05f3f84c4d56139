package org.toricity.internal.distribution.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toricity.internal.distribution.Program;

/** The survey and the certificates that the release wrote open whole. */
class ReleasedDataTest {
  /** The columns of the documented views and tables, as a user's query names them. */
  private static final List<String> QUERIES =
      List.of(
          """
      SELECT path, settings, sha256, title, mass_action, variables, labels, domain, status, message,
        letter, kept, published_letter, published_kept, components, solvers, evidence, seconds,
        time_limit, memory_limit, strategy, chosen_solvers, version, finished, details FROM answers
      """,
          "SELECT domain, number, status, letter, kept, dimension, basis, details FROM components",
          "SELECT sha256, settings, equations, warnings FROM models",
          "SELECT sha256, hex(content) FROM inputs",
          "SELECT domain, hex(content) FROM certificates",
          "SELECT domain, solver, answer, seconds FROM trials");

  @TempDir Path folder;
  private Program program;

  @BeforeEach
  void copyTheFiles() throws IOException {
    program = ReleasedFiles.copyTo(folder);
  }

  @Test
  void itsCertificatesVerify() throws Exception {
    checkVerified("certificates", 22);
  }

  @Test
  void itsSurveyGivesTheSameRecordsAndCertificatesThatVerify() throws Exception {
    succeed("report survey.db --csv now.csv --certificates stored");

    List<String> released = Files.readAllLines(folder.resolve("survey.csv"));
    List<String> now = Files.readAllLines(folder.resolve("now.csv"));
    assertEquals(released.size(), now.size());
    for (int i = 0; i < now.size(); i++) {
      // Columns may be added at the end.
      assertTrue((now.get(i) + ",").startsWith(released.get(i) + ","), now.get(i));
    }
    checkVerified("stored", 22);
  }

  @Test
  void mergingItsSurveyLosesNothing() throws Exception {
    List<Set<String>> released = contents("survey.db");

    succeed("merge survey.db --db merged.db");

    assertEquals(released, contents("merged.db"));
  }

  @Test
  void aBatchResumesItsSurveyAndComputesOnlyWhatIsNew() throws Exception {
    List<Set<String>> released = contents("survey.db");
    Files.writeString(folder.resolve("models/new.txt"), "x*y - 3");

    succeed("batch models --db survey.db --over real,positive");

    List<Set<String>> now = contents("survey.db");
    for (int i = 0; i < now.size(); i++) {
      assertTrue(now.get(i).containsAll(released.get(i)), QUERIES.get(i));
    }
    now.get(0).removeAll(released.get(0));
    assertEquals(
        List.of("models/new.txt", "models/new.txt"),
        now.get(0).stream().map(row -> row.substring(0, row.indexOf('|'))).toList());
  }

  private Program.Run succeed(String command) throws Exception {
    Program.Run run = program.run(command);
    assertEquals(0, run.exit(), run.toString());
    return run;
  }

  private void checkVerified(String name, int count) throws Exception {
    try (Stream<Path> files = Files.list(folder.resolve(name))) {
      List<String> paths =
          files
              .filter(Files::isRegularFile)
              .map(file -> folder.relativize(file).toString())
              .toList();
      assertEquals(count, paths.size());
      succeed("verify " + String.join(" ", paths));
    }
  }

  /** Returns the rows of each query, of which each has some. */
  private List<Set<String>> contents(String database) throws SQLException {
    List<Set<String>> contents = new ArrayList<>();
    try (Connection connection =
        DriverManager.getConnection("jdbc:sqlite:" + folder.resolve(database))) {
      for (String query : QUERIES) {
        Set<String> rows = new TreeSet<>();
        try (ResultSet result = connection.createStatement().executeQuery(query)) {
          while (result.next()) {
            List<String> cells = new ArrayList<>();
            for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
              cells.add(result.getString(i));
            }
            rows.add(String.join("|", cells));
          }
        }
        assertFalse(rows.isEmpty(), query);
        contents.add(rows);
      }
    }
    return contents;
  }
}

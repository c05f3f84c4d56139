package org.toricity.internal.survey.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toricity.api.Domain;
import org.toricity.query.RefusedException;

class DatabaseTest {
  @TempDir Path folder;

  @Test
  void aSurveyOfVersionOneCanAlwaysBeReadAndResumed() throws Exception {
    Path file = run("old.db", Resources.text(DatabaseTest.class, "version-1.sql"));

    try (Database database = Database.openOrCreate(file)) {
      Listing listing = Listing.all(database).get(0);
      StoredAnswer real = listing.result(Domain.REAL).orElseThrow();
      assertEquals("models/hyperbola.txt", listing.file().path());
      assertEquals(List.of("x", "y"), listing.description().orElseThrow().variables());
      assertEquals(new Classification("C", List.of("x", "y")), real.classification());
      assertEquals(
          List.of(new StoredTrial(Domain.REAL, "lattice", "C:2", real.seconds())),
          listing.trials());
      assertEquals("x*y - 2\n", new Catalog(database).content(listing.file()).text());
      assertTrue(
          new Results(database)
              .certificate(listing.model(), Domain.REAL)
              .orElseThrow()
              .text()
              .contains("\"claims\""));

      new Results(database)
          .commit(
              listing.model(),
              Samples.attempt(Samples.decided(Domain.COMPLEX, "C", 1, "x", "y"), Samples.EFFORT),
              null,
              List.of());
      assertEquals(
          List.of("C", "C"), database.query("SELECT letter FROM answers", row -> row.getString(1)));
    }
  }

  @Test
  void theSchemaDoesNotChangeWithoutItsVersion() throws Exception {
    Path old =
        run("old.db", Resources.text(DatabaseTest.class, "version-" + Header.VERSION + ".sql"));
    String schema = "SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL ORDER BY name";

    try (Database stored = Database.open(old);
        Database fresh = Database.openOrCreate(folder.resolve("new.db"))) {
      assertEquals(
          stored.query(schema, row -> row.getString(1)),
          fresh.query(schema, row -> row.getString(1)));
    }
  }

  @Test
  void aNewerSurveyIsRefusedAndLeftAlone() throws Exception {
    Database.openOrCreate(folder.resolve("new.db")).close();

    assertRefusedUntouched(run("new.db", "PRAGMA user_version = 2"), "schema version 2");
  }

  @Test
  void anotherProgramsDatabaseIsRefusedAndLeftAlone() throws Exception {
    assertRefusedUntouched(
        run("other.db", "PRAGMA journal_mode = WAL; CREATE TABLE t (x); PRAGMA user_version = 1"),
        "not a survey");
  }

  @Test
  void aModelGivenAsTheDatabaseIsRefusedAndLeftAlone() throws Exception {
    assertRefusedUntouched(
        Files.writeString(folder.resolve("model.txt"), "x - y\n".repeat(50)), "not a survey");
  }

  @Test
  void aSurveyThatWasCutShortIsCalledDamaged() throws Exception {
    Path file = folder.resolve("cut.db");
    Database.openOrCreate(file).close();
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 5000));

    assertRefusedUntouched(file, "damaged");
  }

  @Test
  void readingCreatesNothing() {
    assertThrows(RefusedException.class, () -> Database.open(folder.resolve("missing.db")));
    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void thePathIsNotReadAsOptionsOfTheDriver() {
    String name = "a b?mode=memory&x=%41#'.db";
    Database.openOrCreate(folder.resolve(name)).close();

    assertArrayEquals(new String[] {name}, folder.toFile().list());
  }

  @Test
  void aFullDiskUndoesTheWholeCommitAndKeepsTheEarlierOnes() {
    byte[] incompressible = new byte[200_000];
    new Random(1).nextBytes(incompressible);
    try (Database database = Database.openOrCreate(folder.resolve("full.db"))) {
      long model = new Catalog(database).register(Samples.file("m", "x", 0), () -> Packed.of("x"));
      Results results = new Results(database);
      results.commit(
          model,
          Samples.attempt(Samples.decided(Domain.REAL, "C", 1, "x"), Samples.EFFORT),
          null,
          List.of());
      database.query("PRAGMA max_page_count = 30", row -> row.getInt(1));

      Attempt next = Samples.attempt(Samples.decided(Domain.COMPLEX, "C", 1, "x"), Samples.EFFORT);
      RefusedException refusal =
          assertThrows(
              RefusedException.class,
              () -> results.commit(model, next, Packed.of(incompressible), List.of()));

      assertTrue(refusal.getMessage().contains("full.db: the disk is full"), refusal.getMessage());
      assertEquals(Set.of(Domain.REAL), results.of(model).keySet());
    }
  }

  private void assertRefusedUntouched(Path file, String cause) throws IOException {
    byte[] before = Files.readAllBytes(file);

    RefusedException refusal =
        assertThrows(RefusedException.class, () -> Database.openOrCreate(file));

    assertTrue(
        refusal.getMessage().startsWith(file + ": ") && refusal.getMessage().contains(cause),
        refusal.getMessage());
    assertArrayEquals(before, Files.readAllBytes(file));
    assertEquals(1, folder.toFile().list().length);
  }

  private Path run(String name, String script) throws SQLException {
    Path file = folder.resolve(name);
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(script);
    }
    return file;
  }
}

package org.toricity.internal.survey.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toricity.Setup;
import org.toricity.api.Domain;
import org.toricity.formats.ReadOptions;
import org.toricity.internal.survey.store.Allowance;
import org.toricity.internal.survey.store.Database;
import org.toricity.internal.survey.store.Listing;
import org.toricity.internal.survey.store.Samples;
import org.toricity.internal.survey.store.StoredAnswer;
import org.toricity.query.Options;
import org.toricity.query.RefusedException;
import org.toricity.query.Strategy;

/** Batches with real child processes, which follow the script in each model. */
class BatchTest implements Batch.Observer {
  private static final Duration PATIENT = Duration.ofMinutes(2);

  @TempDir Path folder;

  @AfterEach
  void noChildOutlivesABatch() {
    assertEquals(List.of(), ProcessHandle.current().descendants().toList());
  }

  @Test
  void aCrashOrAMemoryBlowUpCostsOnlyTheOpenDomainsOfOneModel() throws IOException {
    write("a.txt", "real=halt");
    write("b.txt", "complex=hoard");
    write("c.txt", "real=stumble");

    List<Listing> listings = run("", Samples.EFFORT, PATIENT);

    assertEquals(
        List.of("a.txt C:1 undecided", "b.txt undecided undecided", "c.txt C:1 C:1"),
        rows(listings));
    assertEquals("its process ended with exit code 42", listings.get(0).results().get(1).message());
    assertEquals("the memory limit was reached", listings.get(1).results().get(0).message());
  }

  @Test
  void aChildThatIgnoresTheLimitIsStopped() throws IOException {
    write("a.txt", "complex=hang");

    List<Listing> listings = run("", Samples.within(0.01), Duration.ofMillis(200));

    assertEquals(List.of("a.txt undecided undecided"), rows(listings));
    assertTrue(listings.get(0).results().get(0).message().startsWith("the time limit was reached"));
  }

  @Test
  void theSameLimitRepeatsNothingAndALongerOneOnlyTheUndecided() throws IOException {
    write("a.txt", "real=undecided");
    write("b.txt", "");
    run("", Samples.within(10), PATIENT);
    assertEquals(
        List.of("a.txt.complex", "a.txt.real", "b.txt.complex", "b.txt.real"), takeVisits());

    run("", Samples.within(10), PATIENT);
    assertEquals(List.of(), takeVisits());

    run("", Samples.within(20), PATIENT);
    assertEquals(List.of("a.txt.real"), takeVisits());
  }

  @Test
  void aChangedFileIsDoneAgainAndARenamedOrCopiedOneIsNot() throws IOException {
    write("a.txt", "1");
    write("b.txt", "2");
    run("", Samples.EFFORT, PATIENT);
    takeVisits();
    write("a.txt", "real=G");
    Files.move(folder.resolve("b.txt"), folder.resolve("c.txt"));
    Files.copy(folder.resolve("c.txt"), folder.resolve("d.txt"));

    assertEquals(
        List.of("a.txt C:1 G:1", "c.txt C:1 C:1", "d.txt C:1 C:1"),
        rows(run("", Samples.EFFORT, PATIENT)));
    assertEquals(List.of("a.txt.complex", "a.txt.real"), takeVisits());
  }

  @Test
  void otherSettingsAreAnotherQuestion() throws IOException {
    write("a.txt", "");
    run("", Samples.EFFORT, PATIENT);

    List<Listing> listings = run("--time 0", Samples.EFFORT, PATIENT);

    assertEquals(
        List.of("", "--time 0"),
        listings.stream().map(listing -> listing.file().settings()).toList());
    assertEquals(4, takeVisits().size());
  }

  @Test
  void noModelIsBlamedWhenNoChildCanStart() throws IOException {
    write("a.txt", "");
    Allowance starved = new Allowance(10, 1, Strategy.AUTO, List.of(), "1.0");

    RefusedException refusal =
        assertThrows(RefusedException.class, () -> run("", starved, PATIENT));

    assertTrue(
        refusal.getMessage().startsWith("cannot start a process with 1 MB"), refusal.getMessage());
    try (Database database = Database.open(folder.resolve("survey.db"))) {
      assertEquals(List.of(), Listing.all(database).get(0).results());
    }
  }

  private List<Listing> run(String settings, Allowance effort, Duration grace) {
    try (Database database = Database.openOrCreate(folder.resolve("survey.db"))) {
      Batch.Question question = new Batch.Question(settings, List.of(Domain.COMPLEX, Domain.REAL));
      new Batch(database, question, effort, this)
          .run(
              Inputs.find(List.of(folder), false).files(),
              new ExaminerProgram(
                  Actor.class,
                  Assignment.of(ReadOptions.defaults(), Setup.defaults(), Options.defaults()),
                  grace),
              1);
      return Listing.all(database);
    }
  }

  private void write(String name, String script) throws IOException {
    Files.writeString(folder.resolve(name), script);
  }

  private static List<String> rows(List<Listing> listings) {
    return listings.stream()
        .map(
            listing ->
                Inputs.name(Path.of(listing.file().path()))
                    + listing.results().stream()
                        .map(result -> " " + result.summary())
                        .collect(Collectors.joining()))
        .toList();
  }

  /** Returns the models and domains that were worked on since the last call. */
  private List<String> takeVisits() throws IOException {
    List<String> visits = new ArrayList<>();
    for (String name : new TreeSet<>(List.of(folder.toFile().list()))) {
      if (name.endsWith(".visit")) {
        visits.add(name.replaceFirst("\\.-?\\d+\\.visit", ""));
        Files.delete(folder.resolve(name));
      }
    }
    return visits;
  }

  @Override
  public void begin(Path file) {}

  @Override
  public void warn(String warning) {}

  @Override
  public void end(Path file, List<StoredAnswer> results, boolean worked) {}

  @Override
  public void unreadable(Path file, String problem) {
    throw new AssertionError(problem);
  }
}

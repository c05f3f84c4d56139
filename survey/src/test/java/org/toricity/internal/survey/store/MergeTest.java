package org.toricity.internal.survey.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toricity.api.Domain;
import org.toricity.query.Status;

class MergeTest {
  private static final ModelFile FILE = Samples.file("m.txt", "x - 2", 0);
  private static final Attempt COSET =
      Samples.attempt(Samples.decided(Domain.REAL, "C", 1, "x"), Samples.EFFORT);
  private static final Attempt GROUP =
      Samples.attempt(Samples.decided(Domain.REAL, "G", 1, "x"), Samples.EFFORT);

  @TempDir Path folder;
  private Database ours;
  private Database theirs;

  @BeforeEach
  void open() {
    ours = Database.openOrCreate(folder.resolve("ours.db"));
    theirs = Database.openOrCreate(folder.resolve("theirs.db"));
  }

  @AfterEach
  void close() {
    ours.close();
    theirs.close();
  }

  @Test
  void everythingArrivesOnceHoweverOftenItIsMerged() throws IOException {
    String name = "'); DROP TABLE files; -- \"\\";
    Description description =
        new Description(name, true, List.of("x"), List.of(name), "x - 2", List.of("a warning"));
    List<StoredTrial> trials =
        List.of(
            new StoredTrial(Domain.REAL, "a", "C:1", 1),
            new StoredTrial(Domain.REAL, "b", null, 10));
    store(ours, Samples.file("a.txt", "y - 1", 0), GROUP);
    long model = new Catalog(theirs).register(FILE, () -> Packed.of("x - 2"));
    new Catalog(theirs).describe(model, description);
    new Results(theirs).commit(model, COSET, Packed.of("proof"), trials);

    Merge.into(ours, theirs);
    Merge.into(ours, theirs);

    List<Listing> listings = Listing.all(ours);
    assertEquals(2, listings.size());
    assertEquals(
        new Listing(FILE, 2, Optional.of(description), Map.of(Domain.REAL, COSET), trials),
        listings.get(1));
    assertEquals("proof", new Results(ours).certificate(2, Domain.REAL).orElseThrow().text());
    assertEquals("x - 2", new Catalog(ours).content(FILE).text());
  }

  @Test
  void anAnswerBeatsNoAnswerInBothDirections() {
    store(ours, FILE, undecided(1000));
    store(theirs, FILE, COSET);
    Merge.into(theirs, ours);
    Merge.into(ours, theirs);

    assertEquals(COSET, only(ours));
    assertEquals(COSET, only(theirs));
  }

  @Test
  void ofTwoFailuresTheLongerStays() {
    store(ours, FILE, undecided(5));
    store(theirs, FILE, undecided(50));
    Merge.into(theirs, ours);
    Merge.into(ours, theirs);

    assertEquals(undecided(50), only(ours));
  }

  @Test
  void answersThatDifferBecomeADisagreementThatNoLaterMergeHides() {
    store(ours, FILE, COSET);
    store(theirs, FILE, GROUP);
    Merge.into(ours, theirs);
    Merge.into(ours, theirs);

    assertEquals(Status.DISAGREEMENT, only(ours).result().status());
    assertEquals(
        "two runs differ: C:1 by a (certified), and G:1 by a (certified)",
        only(ours).result().message());
    assertEquals(Optional.empty(), new Results(ours).certificate(1, Domain.REAL));
  }

  @Test
  void ofTwoStatesOfAFileTheLaterStays() {
    store(ours, FILE, COSET);
    store(theirs, Samples.file("m.txt", "x - 1", 5), GROUP);

    assertEquals(List.of("m.txt"), Merge.into(theirs, ours));
    assertEquals(List.of("m.txt"), Merge.into(ours, theirs));
    assertEquals(GROUP, only(ours));
    assertEquals(GROUP, only(theirs));
  }

  @Test
  void theSameFileOnAnotherMachineIsNotASecondModel() {
    store(ours, FILE, undecided(5));
    store(
        theirs,
        new ModelFile("/scratch/m.txt", "", FILE.path(), FILE.sha256(), FILE.added()),
        COSET);
    Merge.into(ours, theirs);

    assertEquals(COSET, only(ours));
  }

  private static Attempt undecided(double limit) {
    return Samples.attempt(Samples.open(Domain.REAL, Status.UNDECIDED), Samples.within(limit));
  }

  private static void store(Database database, ModelFile file, Attempt attempt) {
    long model = new Catalog(database).register(file, () -> Packed.of(file.path()));
    new Results(database)
        .commit(
            model, attempt, attempt.result().isDecided() ? Packed.of("proof") : null, List.of());
  }

  private static Attempt only(Database database) {
    List<Listing> listings = Listing.all(database);
    assertEquals(1, listings.size());
    return listings.get(0).attempts().get(Domain.REAL);
  }
}

package org.toricity.internal.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/** A plugin that misbehaves costs its own answer, and nothing else. */
class PluginIsolationTest {
  private static final String CLASSIFY =
      "classify --json --over complex --jobs 1 --plugins plugins ";

  @TempDir Path folder;
  private Program program;

  @BeforeEach
  void writeModels() throws IOException {
    program = Program.built(folder);
    Files.writeString(folder.resolve("trap.txt"), "trap*y - 2");
    Files.writeString(folder.resolve("group.txt"), "x - y^2");
  }

  @Test
  void oneThatHangsIsKilledAndTheNextFileIsAnswered() throws Exception {
    install(Fixture.Hanger.class);

    Program.Run run = program.run(CLASSIFY + "--solver hanger --timeout 4 trap.txt group.txt");

    assertEquals(List.of("undecided", "G"), run.letters(), run.toString());
    assertEquals(3, run.exit());
  }

  @Test
  void oneThatHaltsItsJvmIsStartedAgainForTheNextFile() throws Exception {
    install(Fixture.Halter.class);

    Program.Run run = program.run(CLASSIFY + "--solver halter trap.txt group.txt");

    assertEquals(List.of("undecided", "G"), run.letters(), run.toString());
    assertTrue(run.err().contains("halter failed: its process ended with exit code 42"), run.err());
  }

  @Test
  void oneThatExhaustsMemoryIsStartedAgainForTheNextFile() throws Exception {
    install(Fixture.Hoarder.class);

    Program.Run run =
        program.run(CLASSIFY + "--solver hoarder --memory 16 --timeout 30 trap.txt group.txt");

    assertEquals(List.of("undecided", "G"), run.letters(), run.toString());
    assertTrue(run.err().contains("hoarder failed: it ran out of memory"), run.err());
  }

  @Test
  void oneThatPrintsIsHeardAndItsNoiseIsNot() throws Exception {
    install(Fixture.Printer.class);

    Program.Run run = program.run(CLASSIFY + "--solver printer trap.txt group.txt");

    assertEquals(List.of("C", "G"), run.letters(), run.toString());
    assertFalse(run.toString().contains("noise"));
  }

  @Test
  void aSoundOneWinsTheRaceAgainstThoseThatHangOrHalt() throws Exception {
    install(Fixture.Hanger.class);
    install(Fixture.Halter.class);
    install(Fixture.Sound.class);

    Program.Run run =
        program.run(CLASSIFY + "--solver hanger,halter,sound --strategy race trap.txt");

    assertEquals(List.of("C"), run.letters(), run.toString());
    assertEquals(0, run.exit());
  }

  @Test
  void crossCheckExposesOneThatLies() throws Exception {
    install(Fixture.Liar.class);
    // Of these three equations only the second fails at the point of ones.
    Files.writeString(folder.resolve("coset.txt"), "a*b - c\nc - 2*d\nd*e - f^2");

    Program.Run run =
        program.run(CLASSIFY + "--solver lattice,liar --strategy cross-check coset.txt");

    assertEquals(4, run.exit(), run.toString());
    Json answer = run.answers().get(0);
    assertEquals(
        Set.of("lattice says C:6, certificate: holds", "liar says G:6, certificate: none"),
        Set.copyOf(answer.get("sides").list(PluginIsolationTest::position)));
    List<String> reproducer = answer.get("reproducer").list(Json::text);
    assertEquals(1, reproducer.size(), reproducer.toString());
    Files.write(folder.resolve("small.txt"), reproducer);
    assertEquals(
        4, program.run(CLASSIFY + "--solver lattice,liar --strategy cross-check small.txt").exit());
  }

  @Test
  void relationsAreCertifiedOnlyIfTheyFollowFromTheProof() throws Exception {
    install(Fixture.Forger.class);
    Files.writeString(folder.resolve("wrong.txt"), "x - 2*y");
    Files.writeString(folder.resolve("right.txt"), "x^2 - 3*x*y");

    List<Json> answers = program.run(CLASSIFY + "--solver forger wrong.txt right.txt").answers();

    assertEquals("disagreement", answers.get(0).get("status").text());
    assertEquals("certified", answers.get(1).get("evidence").text());
  }

  @Test
  void nothingOutlivesAHostThatIsKilled() throws Exception {
    install(Fixture.Hanger.class);
    Process host = program.start(CLASSIFY + "--solver hanger --timeout 600 trap.txt");
    try {
      assertTrue(Program.eventually(this::isHanging), "the plugin is never reached");
      assertEquals(
          4,
          program.leftovers().size(),
          "host, worker, its child and its folder: " + program.leftovers());
    } finally {
      host.destroyForcibly();
    }

    assertTrue(
        Program.eventually(() -> program.leftovers().isEmpty()),
        () -> program.leftovers().toString());
  }

  private boolean isHanging() {
    return Arrays.stream(program.temporaryFolder().toFile().listFiles())
        .anyMatch(scratch -> Files.exists(scratch.toPath().resolve(Fixture.Hanger.TRACE)));
  }

  private static String position(Json side) throws Rejection {
    return side.get("solver").text()
        + " says "
        + side.get("answer").text()
        + ", certificate: "
        + side.get("certificate").text();
  }

  private void install(Class<? extends Fixture> solver) throws IOException {
    Jar.of(solver).writeTo(folder.resolve("plugins").resolve(solver.getSimpleName() + ".jar"));
  }
}

package org.toricity.internal.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands promise about their words, their limits and their output. */
class PromisesTest {
  @TempDir Path folder;

  private Program.Run run(String model, String command) throws Exception {
    Files.writeString(folder.resolve("model.txt"), model.replace('&', '\n'));
    return Program.built(folder).run(command);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A -> B, 0 | every state is steady",
        "x^2 & y^2 | the only steady state is the origin",
        "x & x - 1 | no steady state at all"
      })
  void anAnswerThatKeepsNothingSaysWhichCaseItIs(String model, String words) throws Exception {
    String out = run(model, "classify model.txt").out();
    assertTrue(out.contains("o, ") && out.contains(words), out);
    assertFalse(out.contains("by  "), out);
  }

  @Test
  void roundingShowsInTheAnswerItsCertificateAndItsVerification() throws Exception {
    String model = "x - sqrt(2)*y";
    assertTrue(
        run(model, "classify model.txt --over complex").out().contains("C for the rounded model"));
    assertTrue(
        run(model, "classify model.txt --over complex --json --certificates .")
            .json()
            .get(0)
            .get("rounded")
            .asBoolean());
    assertTrue(run(model, "verify model.complex.json").out().contains("for the rounded model"));
  }

  @Test
  void aFailedWriteIsAnError() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Files.writeString(folder.resolve("model.txt"), "x - 2*y");
    for (String command : List.of("classify", "equations", "groebner")) {
      Process process =
          new ProcessBuilder(
                  Program.built(folder).launcher().get(0), command, folder + "/model.txt")
              .redirectOutput(Path.of("/dev/full").toFile())
              .start();
      String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(2, process.waitFor(), command);
      assertTrue(err.startsWith("toricity: cannot write the output"), err);
    }
  }

  @Test
  void memberStopsAtItsLimit() throws Exception {
    String point = "x=1." + "37".repeat(200) + ",y=2." + "91".repeat(200);
    assertEquals(
        3, run("x^99999 - 2*y^99998", "member model.txt --timeout 1 --point " + point).exit());
  }

  @Test
  void anOverflowOfDegreesIsPutInWords() throws Exception {
    Program.Run run =
        run(
            "a^70000 - b & b^70000 - c & c^70000 - d + a",
            "classify model.txt --over complex --solver lattice");
    assertFalse((run.out() + run.err()).contains("Exception"), run.toString());
  }

  @Test
  void verboseLogsWhoTriedWhatAndIsOtherwiseSilent() throws Exception {
    assertEquals("", run("x - 2*y", "classify model.txt").err());
    assertTrue(
        run("x - 2*y", "classify model.txt --verbose")
            .err()
            .contains("lattice starts over positive"));
  }
}

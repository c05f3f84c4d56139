package org.toricity.internal.distribution.classify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Outside solvers, and who confirmed what. */
class CrossCheckTest {
  @TempDir Path folder;

  private Run crossCheck(String reply, Object... more) throws IOException {
    Path model = Files.writeString(folder.resolve("model.txt"), "x*y - x - 1");
    return Run.of(
        Stream.concat(
                Stream.of(
                    "classify",
                    model,
                    "--over",
                    "real",
                    "--timeout",
                    120,
                    "--strategy",
                    "cross-check",
                    "--smt-solver",
                    "outside=echo " + reply,
                    "--solver",
                    "witness,outside"),
                Stream.of(more))
            .toArray());
  }

  @Test
  void solverThatAlwaysSaysUnsatIsExposed() throws IOException {
    assertEquals(4, crossCheck("unsat").code());
  }

  @Test
  void solverWithNoAnswerGetsNoCredit() throws IOException {
    Run run = crossCheck("unknown", "--json");
    assertEquals(0, run.code());
    Map<String, String> line = run.json().get(0);
    assertEquals("1", line.get("/confirmations"));
    assertEquals("X:2", line.get("/trials/0/answer"));
    assertTrue(line.get("/trials/1/reason").contains("it answered 'unknown'"), run.out());
    assertNull(line.get("/solvers/1"));
    assertTrue(run.err().contains("no second solver"), run.err());
  }

  @Test
  void confirmationsCanBeRequired() throws IOException {
    Run run = crossCheck("unknown", "--confirmations", 2);
    assertEquals(3, run.code());
    assertTrue(run.out().contains("1 of the 2 confirmations"), run.out());
  }

  @Test
  void fileInAPluginFolderAddsASolver() throws IOException {
    Files.writeString(folder.resolve("mine.smt-solver"), "# a comment\r\necho unsat\r\n");
    Files.writeString(folder.resolve("gone.smt-solver"), folder.resolve("missing").toString());
    Path script =
        Files.writeString(
            folder.resolve("a.smt2"), "(declare-const x Real)(assert (< (* x x) 0))(check-sat)");
    Run run = Run.of("smt", script, "--plugins", folder, "--solver", "mine");
    assertEquals("unsat", run.out().strip());
    assertTrue(run.err().contains("its program cannot be started"), run.err());
  }

  @Test
  void scriptGetsItsValues() throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("a.smt2"),
            "(declare-const x Real)(declare-const p Bool)(assert (=> p (= (* 3 x) (- 2))))(check-sat-assuming (p))(get-value (x (+ x 1) p))");
    assertEquals(
        "sat ( (x (- (/ 2.0 3.0))) ((+ x 1) (/ 1.0 3.0)) (p true) )",
        Run.of("smt", script).out().strip().replaceAll("\\s+", " "));
  }
}

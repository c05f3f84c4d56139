package org.toricity.internal.distribution.classify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an answer tells a modeller. */
class AdviceTest {
  @TempDir Path folder;

  private Run classify(String model, String... flags) throws IOException {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "classify",
                    Files.writeString(folder.resolve("model.txt"), model),
                    "--over",
                    "positive",
                    "--timeout",
                    120),
                Stream.of(flags))
            .toArray());
  }

  private static void assertSays(String text, Run run) {
    assertTrue((run.out() + run.err()).contains(text), run.out() + run.err());
  }

  @Test
  void totalsLeaveOneSteadyState() throws IOException {
    assertSays(
        "with its totals, the model has exactly one positive steady state",
        classify("A + B <-> C, 2, 3\nA(0) = 1; B(0) = 2; C(0) = 0", "--totals"));
  }

  @Test
  void totalsLeaveSeveralSteadyStates() throws IOException {
    String model = "2 A + B -> 3 A, 1\nA -> B, 2\nA(0) = 3; B(0) = 0";
    assertSays("several positive steady states", classify(model, "--totals"));
    Map<String, String> line = classify(model, "--totals", "--json").json().get(0);
    assertEquals(
        Set.of("1", "2"), Set.of(line.get("/refutation/0/A"), line.get("/refutation/2/A")));
  }

  @Test
  void totalsAreSuggestedOnlyWithAnInitialState() throws IOException {
    assertSays("next: --totals", classify("A <-> B, 1, 2\nA(0) = 1; B(0) = 2"));
    assertSays("next: 'toricity parametric' varies", classify("A <-> B, 1, 2"));
  }

  @Test
  void totalsNeedAnInitialState() throws IOException {
    assertSays("A(0) = 1", classify("A <-> B, 1, 2", "--totals"));
  }

  @Test
  void opaqueIdsAndLongNumbersGiveWayUnlessAllIsAskedFor() throws IOException {
    String model =
        "species s1, s2; s1 -> s2; 1.23456789012*s1 - s2\ns1 is \"Ras\"\ns2 is \"Ras GTP\"";
    assertSays("Ras ~ 0.8100*[Ras GTP]", classify(model));
    assertSays("s1 = 25000000000/30864197253*s2", classify(model, "--full"));
  }
}

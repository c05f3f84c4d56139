package org.toricity.internal.distribution.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toricity.internal.distribution.Program;

/** The assembled program against Singular and Z3, on seeded systems of degenerate structure. */
class DifferentialTest {
  private static final int ROUNDS = Integer.getInteger("toricity.differential.rounds", 4);

  /** Bounds the run, not the result: an undecided answer is not wrong. */
  private static final int SECONDS = 1;

  private static ComplexOracle singular;
  private static Dialogue z3;

  @TempDir Path folder;

  @BeforeAll
  static void startTheOracles() throws IOException {
    assumeTrue(
        Dialogue.isInstalled("Singular") && Dialogue.isInstalled("z3"), "needs Singular and z3");
    singular = new ComplexOracle();
    z3 = RealOracle.start();
  }

  @AfterAll
  static void stopTheOracles() {
    Optional.ofNullable(singular).ifPresent(ComplexOracle::close);
    Optional.ofNullable(z3).ifPresent(Dialogue::close);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--strategy=auto",
        "--decompose",
        "--solver=lattice",
        "--solver=witness",
        "--solver=groebner",
        "--solver=native-qe",
        "--solver=z3"
      })
  void noAnswerDiffersFromTheOracles(String flag) throws Exception {
    boolean takesInequalities = !Set.of("--decompose", "--solver=groebner").contains(flag);
    Map<String, TextSystem> systems = new HashMap<>();
    for (TextSystem system : DegenerateSystems.of(ROUNDS)) {
      String file = systems.size() + ".txt";
      systems.put(
          file,
          takesInequalities
              ? system
              : TextSystem.of(system.equations(), system.denominators(), List.of()));
      Files.write(folder.resolve(file), systems.get(file).lines());
    }

    Program.Run run =
        Program.built(folder).classify(List.copyOf(new TreeSet<>(systems.keySet())), SECONDS, flag);

    List<JsonNode> answers = run.json();
    assertNotEquals(1, run.exit(), run.err());
    assertEquals(
        systems.keySet(),
        answers.stream().map(answer -> answer.get("input").asText()).collect(Collectors.toSet()),
        run.err());
    assertTrue(answers.stream().anyMatch(answer -> answer.hasNonNull("letter")), "none is decided");
    List<String> differences = new ArrayList<>();
    for (JsonNode answer : answers) {
      difference(systems.get(answer.get("input").asText()), answer).ifPresent(differences::add);
    }
    assertTrue(differences.isEmpty(), () -> flag + "\n" + String.join("\n", differences));
  }

  private static Optional<String> difference(TextSystem system, JsonNode answer) {
    String domain = answer.get("over").asText();
    try {
      if (domain.equals("complex") && !system.inequalities().isEmpty()) {
        assertEquals("refused", answer.get("status").asText());
      } else {
        new CrossExamination(singular, z3, system, domain).check(answer);
      }
      return Optional.empty();
    } catch (AssertionError difference) {
      return Optional.of(
          "%s over %s is called %s: %s"
              .formatted(
                  system.lines(),
                  domain,
                  answer.get(answer.hasNonNull("letter") ? "letter" : "message"),
                  difference.getMessage()));
    }
  }
}

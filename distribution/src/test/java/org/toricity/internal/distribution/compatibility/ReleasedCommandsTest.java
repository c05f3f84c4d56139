package org.toricity.internal.distribution.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.toricity.internal.distribution.Program;

/** A script that was written for the release finds its commands, flags, exit codes and keys. */
class ReleasedCommandsTest {
  /** Keys whose values the input fixes. Others, such as a choice of generators, keep their type. */
  private static final Set<String> DETERMINED =
      Set.of(
          "input",
          "over",
          "status",
          "letter",
          "variables",
          "kept",
          "vanishing",
          "certificate",
          "dimension",
          "pieces",
          "toric",
          "shifted_toric",
          "robust",
          "components_complete",
          "member",
          "toric_rank",
          "locally_toric",
          "multistationary",
          "acr");

  @TempDir Path folder;

  static Stream<Named<JsonNode>> runs() throws IOException {
    return new ObjectMapper()
        .readTree(ReleasedFiles.FOLDER.resolve("runs.json").toFile())
        .valueStream()
        .map(run -> Named.of(run.get("command").asText(), run));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/releases/e3b6375/flags.csv")
  void aCommandKeepsItsFlags(String command, String flags) throws Exception {
    Program.Run help = Program.built(folder).run(command + " --help");

    assertEquals(0, help.exit(), help.toString());
    Set<String> missing = new TreeSet<>(List.of(flags.split(" ", -1)));
    Pattern.compile("--[a-z-]+=?")
        .matcher(help.out())
        .results()
        .forEach(flag -> missing.remove(flag.group()));
    assertEquals(Set.of(), missing);
  }

  @ParameterizedTest
  @MethodSource("runs")
  void aRunKeepsItsExitCodeAndItsOutputForPrograms(JsonNode released) throws Exception {
    Program.Run run = ReleasedFiles.copyTo(folder).run(released.get("command").asText());

    assertEquals(released.get("exit").asInt(), run.exit(), run.toString());
    if (released.has("text")) {
      assertEquals(
          withoutComments(released.get("text").valueStream().map(JsonNode::asText)),
          withoutComments(run.out().lines()));
    }
    if (released.has("json")) {
      List<JsonNode> lines = run.json();
      assertEquals(released.get("json").size(), lines.size(), run.toString());
      for (int i = 0; i < lines.size(); i++) {
        checkExtends(released.get("json").get(i), lines.get(i), "line " + (i + 1));
      }
    }
  }

  /** Comments are prose, in each of the exported languages. */
  private static List<String> withoutComments(Stream<String> lines) {
    return lines.filter(line -> !line.matches("(#|;|%|//|--).*")).toList();
  }

  private static void checkExtends(JsonNode released, JsonNode now, String place) {
    assertEquals(released.getNodeType(), now.getNodeType(), place);
    if (released.isArray() && !released.isEmpty()) {
      assertFalse(now.isEmpty(), place);
      assertEquals(released.get(0).getNodeType(), now.get(0).getNodeType(), place);
      released
          .get(0)
          .fieldNames()
          .forEachRemaining(key -> assertTrue(now.get(0).has(key), place + ": " + key));
    }
    for (Map.Entry<String, JsonNode> member : released.properties()) {
      String key = member.getKey();
      assertTrue(now.has(key), place + " lacks " + key);
      // Null stands for "unknown" too, and a later version may know more.
      if (!member.getValue().isNull()) {
        checkExtends(member.getValue(), now.get(key), place + "/" + key);
        if (DETERMINED.contains(key)) {
          assertEquals(member.getValue(), now.get(key), place + "/" + key);
        }
      }
    }
  }
}

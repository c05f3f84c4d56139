package org.toricity.internal.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The answers for reference corpora, against each folder's {@code expected.tsv}. */
class CorpusAnswersTest {
  private static final List<String> DOMAINS = List.of("complex", "real", "positive");

  /** Bounds the run, not the result: an undecided answer is not wrong. */
  private static final int SECONDS = 5;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"paper", "faults/algebra"})
  void noAnswerIsWrong(String name) throws Exception {
    String corpus = System.getProperty("toricity.corpus", "");
    assumeFalse(corpus.isEmpty(), "no corpus folder is given");
    Path models =
        Files.createSymbolicLink(folder.resolve("m"), Path.of(corpus, name).toAbsolutePath());
    Map<String, Map<String, String>> expected = expected(models.resolve("expected.tsv"));

    Program.Run run =
        Program.built(folder)
            .classify(
                expected.keySet().stream().sorted().toList(),
                SECONDS,
                "--over=" + String.join(",", DOMAINS));

    List<JsonNode> answers = run.json();
    assertEquals(DOMAINS.size() * expected.size(), answers.size(), run.err());
    assertNotEquals(1, run.exit(), run.err());
    assertTrue(answers.stream().anyMatch(answer -> answer.hasNonNull("letter")), "none is decided");
    List<String> wrong = new ArrayList<>();
    for (JsonNode answer : answers) {
      String file = answer.get("input").asText();
      String domain = answer.get("over").asText();
      String right = expected.get(file).get(domain);
      if (!fits(answer, right)) {
        wrong.add("%s over %s is %s, not %s".formatted(file, domain, right, summary(answer)));
      }
    }
    assertEquals(List.of(), wrong);
  }

  /**
   * A value is {@code c:5}, one of some letters as in {@code GCX:?}, {@code refused} or unknown.
   */
  private static boolean fits(JsonNode answer, String right) {
    return switch (answer.get("status").asText()) {
      case "undecided" -> true;
      case "refused" -> right.equals("refused") || right.equals("?");
      case "decided" ->
          right.equals("?")
              || right.equals(summary(answer))
              || (right.endsWith(":?") && right.contains(answer.get("letter").asText()));
      default -> false;
    };
  }

  private static String summary(JsonNode answer) {
    return answer.hasNonNull("letter")
        ? answer.get("letter").asText() + ":" + answer.get("kept").size()
        : answer.get("status").asText();
  }

  /** Returns the value for each file and domain. */
  private static Map<String, Map<String, String>> expected(Path table) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(table).stream().map(row -> List.of(row.split("\t", -1))).toList();
    List<String> header = rows.get(0);
    Map<String, Map<String, String>> expected = new HashMap<>();
    for (List<String> row : rows.subList(1, rows.size())) {
      expected.put(
          "m/" + row.get(header.indexOf("file")),
          DOMAINS.stream()
              .collect(
                  Collectors.toMap(domain -> domain, domain -> row.get(header.indexOf(domain)))));
    }
    return expected;
  }
}

package org.toricity.internal.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/**
 * An assembled program, started through its launcher as a user would.
 *
 * @param launcher the words that start it
 * @param folder holds its output and its temporary files
 */
public record Program(List<String> launcher, Path folder) {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** A finished run. */
  public record Run(int exit, String out, String err) {
    /** Returns the lines of {@code --json}, read by a parser that is not the program's. */
    public List<JsonNode> json() throws IOException {
      return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out).readAll();
    }

    /** Returns the lines of {@code --json}. */
    List<Json> answers() throws Rejection {
      List<Json> answers = new ArrayList<>();
      for (String line : out.lines().toList()) {
        answers.add(Json.parse(line));
      }
      return answers;
    }

    /** Returns the letter of each answer, or its status if it has none. */
    List<String> letters() throws Rejection {
      List<String> letters = new ArrayList<>();
      for (Json answer : answers()) {
        String status = answer.get("status").text();
        letters.add(status.equals("decided") ? answer.get("letter").text() : status);
      }
      return letters;
    }
  }

  /** Returns the program that the build has assembled. */
  public static Program built(Path folder) {
    return new Program(List.of(System.getProperty("toricity.home") + "/bin/toricity"), folder);
  }

  Path temporaryFolder() {
    return folder.resolve("tmp");
  }

  /** Starts a command whose words are separated by spaces, in the folder. */
  Process start(String command) throws IOException {
    Files.createDirectories(temporaryFolder());
    List<String> words = new ArrayList<>(launcher);
    words.addAll(List.of(command.split(" ", -1)));
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("TORICITY_OPTS", "-Djava.io.tmpdir=" + temporaryFolder());
    builder.environment().remove("TORICITY_DEBUG");
    return builder.start();
  }

  /** Runs a command to its end, which no process and no temporary file may outlive. */
  public Run run(String command) throws IOException, InterruptedException {
    return run(command, PATIENCE);
  }

  /** Classifies many files in one call, with a limit in seconds for each file and domain. */
  public Run classify(List<String> files, int seconds, String... flags)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of("classify", "--json", "--timeout=" + seconds));
    words.addAll(List.of(flags));
    words.addAll(files);
    return run(String.join(" ", words), PATIENCE.plusSeconds(3L * files.size() * (seconds + 1)));
  }

  private Run run(String command, Duration patience) throws IOException, InterruptedException {
    Process process = start(command);
    if (!process.waitFor(patience.toSeconds(), TimeUnit.SECONDS)) {
      process.destroyForcibly();
      fail("'" + command + "' does not end");
    }
    assertEquals(List.of(), leftovers());
    return new Run(
        process.exitValue(),
        Files.readString(folder.resolve("out")),
        Files.readString(folder.resolve("err")));
  }

  /** Returns the temporary files, and the processes whose command line names their folder. */
  List<String> leftovers() {
    Stream<String> processes =
        ProcessHandle.allProcesses()
            .flatMap(process -> process.info().commandLine().stream())
            .filter(line -> line.contains(temporaryFolder().toString()));
    return Stream.concat(processes, Arrays.stream(temporaryFolder().toFile().list())).toList();
  }

  /** Waits until a condition holds, and returns whether it came to that. */
  static boolean eventually(BooleanSupplier condition) throws InterruptedException {
    Budget patience = Budget.of(PATIENCE);
    while (!condition.getAsBoolean() && !patience.expired()) {
      Thread.sleep(20);
    }
    return condition.getAsBoolean();
  }
}

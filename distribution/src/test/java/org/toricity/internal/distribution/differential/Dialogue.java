package org.toricity.internal.distribution.differential;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A running program that answers scripts. It is asked each question once. */
final class Dialogue implements AutoCloseable {
  private static final String END = "end of answer";

  /** Ends a program that hangs, far beyond what any question here takes. */
  private static final int PATIENCE_MINUTES = 2;

  private final Process process;
  private final Writer questions;
  private final BufferedReader answers;
  private final String print;
  private final Map<String, List<String>> known = new HashMap<>();

  /** Starts a command, in whose language the format {@code print} prints a line of text. */
  Dialogue(String print, String... command) throws IOException {
    this.print = print;
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    questions = process.outputWriter(StandardCharsets.UTF_8);
    answers = process.inputReader(StandardCharsets.UTF_8);
  }

  static boolean isInstalled(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** Returns the lines that a script prints. */
  List<String> ask(String script) {
    return known.computeIfAbsent(script, this::exchange);
  }

  private List<String> exchange(String script) {
    CompletableFuture<Void> watchdog =
        CompletableFuture.runAsync(
            process::destroyForcibly,
            CompletableFuture.delayedExecutor(PATIENCE_MINUTES, TimeUnit.MINUTES));
    try {
      questions.write(script + "\n" + print.formatted(END) + "\n");
      questions.flush();
      List<String> lines = new ArrayList<>();
      for (String line = answers.readLine(); !END.equals(line); line = answers.readLine()) {
        assertNotNull(line, () -> "no answer to " + script + " after " + lines);
        lines.add(line);
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      watchdog.cancel(false);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}

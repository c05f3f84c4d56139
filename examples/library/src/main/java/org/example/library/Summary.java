package org.example.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.toricity.Toricity;
import org.toricity.api.Verdict;
import org.toricity.formats.InputException;
import org.toricity.formats.Model;
import org.toricity.formats.Models;
import org.toricity.query.Answer;
import org.toricity.query.Options;
import org.toricity.query.RefusedException;
import org.toricity.query.Status;

/** Classifies the models named on the command line, and writes and verifies their certificates. */
public final class Summary {
  private static final Duration LIMIT = Duration.ofSeconds(30);

  private Summary() {}

  public static void main(String[] files) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "certificates"));
    try (Toricity toricity = Toricity.open()) {
      for (String file : files) {
        try {
          lines(toricity, Models.read(Path.of(file)), folder)
              .forEach(line -> System.out.println(file + ", " + line));
        } catch (InputException | RefusedException refused) {
          System.err.println(refused.getMessage());
        }
      }
    }
  }

  static List<String> lines(Toricity toricity, Model model, Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    Options options = Options.defaults().withTimeout(LIMIT).withCertificates(true);
    for (Answer answer : toricity.classify(model, options)) {
      lines.add(answer.domain() + ": " + describe(answer));
      answer
          .structure()
          .ifPresent(structure -> lines.add("parametrization: " + structure.parametrization()));
      if (answer.certificate().isPresent()) {
        Path file = Files.createTempFile(folder, answer.domain() + "-", ".json");
        Files.writeString(file, answer.certificate().get());
        lines.add("certificate: " + Toricity.verify(Files.readString(file), model, LIMIT).result());
      }
    }
    return lines;
  }

  private static String describe(Answer answer) {
    if (answer.status() != Status.DECIDED) {
      return answer.status() + ", " + answer.message();
    }
    Verdict verdict = answer.verdict().orElseThrow();
    return verdict.letter()
        + ", keeps "
        + verdict.kept().stream().map(answer.variables()::get).toList();
  }
}

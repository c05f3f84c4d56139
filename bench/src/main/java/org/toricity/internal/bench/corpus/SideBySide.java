package org.toricity.internal.bench.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.PolynomialSystem;
import org.toricity.formats.InputException;
import org.toricity.formats.Model;
import org.toricity.formats.Models;

/** Prints counts, times and ratios. Its arguments are the launcher, a folder and a time limit. */
public final class SideBySide {
  private static final Pattern DECIDED =
      Pattern.compile("\"input\":\"([^\"]*)\".*?\"status\":\"decided\".*?\"letter\":\"(\\w)\"");

  private final String launcher;
  private final Duration limit;
  private final Map<String, PolynomialSystem> models;

  /** The letters of the decided models, in upper case, and the time for all that were tried. */
  private record Tally(Map<String, Character> letters, double seconds) {}

  private SideBySide(String launcher, Duration limit, Map<String, PolynomialSystem> models) {
    this.launcher = launcher;
    this.limit = limit;
    this.models = models;
  }

  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 2 || !Files.isDirectory(Path.of(arguments[1]))) {
      System.err.println("usage: bench/run corpus FOLDER [SECONDS]");
      System.exit(2);
    }
    Duration limit = Duration.ofSeconds(arguments.length > 2 ? Long.parseLong(arguments[2]) : 10);
    SideBySide bench = new SideBySide(arguments[0], limit, read(Path.of(arguments[1])));
    System.out.println(
        bench.models.size() + " readable models, " + limit.toSeconds() + " s for each");
    bench.compare(new SingularRival());
    bench.compare(new Z3Rival());
  }

  private static Map<String, PolynomialSystem> read(Path folder) throws IOException {
    Map<String, PolynomialSystem> models = new LinkedHashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        try {
          Model model = Models.read(file);
          if (model.hasPolynomials()) {
            models.put(file.toString(), model.system());
          } else {
            System.err.println("left out: " + file + ": " + model.whyNoPolynomials());
          }
        } catch (InputException refused) {
          System.err.println("left out: " + file);
        }
      }
    }
    models.values().removeIf(system -> !system.inequalities().isEmpty());
    return models;
  }

  private void compare(Rival rival) {
    Map<String, Character> letters = new LinkedHashMap<>();
    double all = 0;
    double decided = 0;
    for (var model : models.entrySet()) {
      long start = System.nanoTime();
      Optional<Character> letter = attempt(rival, model.getValue());
      double seconds = (System.nanoTime() - start) / 1e9;
      all += seconds;
      if (letter.isPresent()) {
        letters.put(model.getKey(), letter.get());
        decided += seconds;
      }
    }
    Tally ours = toricity(models.keySet(), rival.domain());
    print("all models", rival, ours, new Tally(letters, all));
    if (!letters.isEmpty()) {
      print(
          "those that " + rival.name() + " decides",
          rival,
          toricity(letters.keySet(), rival.domain()),
          new Tally(letters, decided));
    }
    letters.forEach(
        (file, letter) -> {
          if (!ours.letters().getOrDefault(file, letter).equals(letter)) {
            System.out.println(
                "  differs: "
                    + file
                    + ": Toricity "
                    + ours.letters().get(file)
                    + ", "
                    + rival.name()
                    + " "
                    + letter);
          }
        });
  }

  private Optional<Character> attempt(Rival rival, PolynomialSystem system) {
    try {
      return rival.classify(system, Budget.of(limit));
    } catch (Budget.Exceeded outOfTime) {
      return Optional.empty();
    }
  }

  private Tally toricity(Collection<String> files, Domain domain) {
    List<String> command =
        new ArrayList<>(
            List.of(
                launcher,
                "classify",
                "--json",
                "--over=" + domain,
                "--timeout=" + limit.toSeconds()));
    command.addAll(files);
    long start = System.nanoTime();
    String output = Program.run(command, "", Budget.unlimited());
    double seconds = (System.nanoTime() - start) / 1e9;
    Map<String, Character> letters = new HashMap<>();
    DECIDED
        .matcher(output)
        .results()
        .forEach(
            line -> letters.put(line.group(1), Character.toUpperCase(line.group(2).charAt(0))));
    return new Tally(letters, seconds);
  }

  private static void print(String which, Rival rival, Tally ours, Tally theirs) {
    System.out.printf(
        Locale.ROOT,
        "over %s, %s: Toricity decides %d in %.1f s, %s %d in %.1f s; ratio of times %.1f%n",
        rival.domain(),
        which,
        ours.letters().size(),
        ours.seconds(),
        rival.name(),
        theirs.letters().size(),
        theirs.seconds(),
        theirs.seconds() / ours.seconds());
  }
}

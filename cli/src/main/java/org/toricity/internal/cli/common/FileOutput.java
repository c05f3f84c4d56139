package org.toricity.internal.cli.common;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.toricity.api.JsonText;
import org.toricity.query.Status;

/** What one file has to say, held back until the files before it have spoken. For one thread. */
public final class FileOutput {
  private final String file;
  private final List<String> results = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private Exit exit = Exit.DECIDED;

  private FileOutput(String file) {
    this.file = file;
  }

  /**
   * Works on files side by side, prints what they say in their order, and returns the gravest exit.
   */
  static Exit ofAll(
      List<String> files, int jobs, Consumer<FileOutput> work, PrintWriter out, PrintWriter err) {
    List<Exit> exits = new ArrayList<>();
    try (Progress progress = new Progress(err, files.size())) {
      Workers.forEachInOrder(
          files,
          jobs,
          file -> {
            FileOutput output = new FileOutput(file);
            progress.begin(file);
            work.accept(output);
            progress.end(file);
            return output;
          },
          output ->
              progress.above(
                  () -> {
                    output.remarks.forEach(err::println);
                    output.results.forEach(out::println);
                    exits.add(output.exit);
                  }));
    }
    return exits.stream().reduce(Exit.DECIDED, Exit::and);
  }

  public String file() {
    return file;
  }

  /** Adds a line to standard output. */
  public void print(String line) {
    results.add(line);
  }

  /** Adds a line of JSON that starts with the name of the file. */
  public void print(Map<String, Object> members) {
    Map<String, Object> line = new LinkedHashMap<>(Map.of("input", file));
    line.putAll(members);
    print(JsonText.of(line));
  }

  /** Adds a line to standard error, unless it is there. */
  public void remark(String line) {
    remarks.add(line);
  }

  public void warn(String warning) {
    remark("toricity: warning: " + file + ": " + warning);
  }

  public void end(Status status) {
    exit = exit.and(Exit.of(status));
  }
}

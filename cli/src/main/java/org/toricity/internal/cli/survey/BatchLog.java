package org.toricity.internal.cli.survey;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.Progress;
import org.toricity.internal.cli.common.Wording;
import org.toricity.internal.survey.batch.Batch;
import org.toricity.internal.survey.report.Tally;
import org.toricity.internal.survey.store.StoredAnswer;
import org.toricity.query.Status;

/** Tells of a batch: a line for each file that was worked on, and at the end the counts for all. */
final class BatchLog implements Batch.Observer {
  private final PrintWriter out;
  private final PrintWriter err;
  private final Progress progress;
  private final List<StoredAnswer> results = new ArrayList<>();
  private final boolean allDomains;
  private int files;
  private int doneBefore;
  private Exit exit = Exit.DECIDED;

  BatchLog(PrintWriter out, PrintWriter err, Progress progress, boolean allDomains) {
    this.allDomains = allDomains;
    this.out = out;
    this.err = err;
    this.progress = progress;
  }

  @Override
  public void begin(Path file) {
    progress.begin(file.toString());
  }

  @Override
  public void warn(String warning) {
    progress.above(() -> err.println("toricity: warning: " + warning));
  }

  @Override
  public synchronized void end(Path file, List<StoredAnswer> standing, boolean worked) {
    files++;
    doneBefore += worked ? 0 : 1;
    standing.forEach(result -> results.add(result.withoutDetails()));
    // Unless complex was asked for by name, it is no fault that a model has no meaning there.
    boolean answered =
        allDomains && standing.stream().anyMatch(result -> result.status() != Status.REFUSED);
    List<StoredAnswer> asked =
        standing.stream()
            .filter(
                result ->
                    !answered
                        || result.status() != Status.REFUSED
                        || !result.message().startsWith("rates that are not rational"))
            .toList();
    asked.forEach(result -> exit = exit.and(Exit.of(result.status())));
    progress.end(file.toString());
    if (worked) {
      progress.above(() -> print(file, asked));
    }
  }

  private void print(Path file, List<StoredAnswer> standing) {
    standing.stream()
        .filter(
            result -> result.status() == Status.REFUSED || result.status() == Status.DISAGREEMENT)
        .map(
            result ->
                result.message().startsWith(file + ":")
                    ? result.message()
                    : file + ": " + result.message())
        .distinct()
        .forEach(message -> err.println("toricity: " + message));
    out.println(
        standing.stream()
            .map(result -> result.domain() + " " + result.summary())
            .collect(Collectors.joining(", ", file + ": ", "")));
  }

  @Override
  public synchronized void unreadable(Path file, String problem) {
    exit = exit.and(Exit.REFUSED);
    progress.end(file.toString());
    progress.above(() -> err.println("toricity: " + problem));
  }

  /** Prints the counts, and returns the gravest exit of all the results, old and new. */
  synchronized Exit conclude(Path database) {
    progress.close();
    out.println(
        database
            + ": "
            + Wording.count(files, "model")
            + (doneBefore == 0 ? "" : ", " + doneBefore + " done before"));
    Tally.of(results).forEach(tally -> out.println("  " + tally));
    return exit;
  }
}

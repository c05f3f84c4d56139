package org.toricity.internal.cli.survey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.internal.survey.report.Cohort;
import org.toricity.internal.survey.store.Database;
import org.toricity.internal.survey.store.Listing;
import org.toricity.internal.survey.store.Merge;
import org.toricity.internal.survey.store.StoredAnswer;
import org.toricity.query.RefusedException;
import org.toricity.query.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Joins the surveys of shards, machines or solvers. */
@Command(description = "Add surveys, such as those of shards, to one database.")
@SuppressWarnings("NullAway.Init") // picocli injects the required fields
public final class MergeCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DB",
      description = "The surveys to add, which stay as they are.")
  private List<Path> sources = new ArrayList<>();

  @Option(
      names = "--db",
      required = true,
      paramLabel = "FILE",
      description = "The survey to add them to, which is made if it is missing.")
  private Path database;

  private Exit exit = Exit.DECIDED;

  @Override
  protected Exit run() throws IOException {
    List<Path> usable = sources.stream().filter(this::isSurvey).toList();
    if (usable.isEmpty()) {
      return exit;
    }
    try (Database target = Database.openOrCreate(database)) {
      for (Path source : usable) {
        // A second 'merge *.db --db all.db' names the target too.
        if (!Files.isSameFile(source, database)) {
          add(source, target);
        }
      }
      List<Listing> listings = Listing.all(target);
      listings.forEach(this::reportDisagreements);
      Summary.of(database, Cohort.of(listings)).forEach(out()::println);
    }
    return exit;
  }

  private boolean isSurvey(Path source) {
    try {
      Database.open(source).close();
      return true;
    } catch (RefusedException refused) {
      complain(refused.getMessage(), Exit.REFUSED);
      return false;
    }
  }

  private void add(Path source, Database target) {
    try (Database survey = Database.open(source)) {
      for (String path : Merge.into(target, survey)) {
        err()
            .println(
                "toricity: warning: "
                    + path
                    + " had other content in "
                    + source
                    + "; the later state is kept");
      }
    } catch (RefusedException refused) {
      complain(refused.getMessage() + "; " + source + " was not added", Exit.REFUSED);
    }
  }

  private void reportDisagreements(Listing listing) {
    for (StoredAnswer result : listing.results()) {
      if (result.status() == Status.DISAGREEMENT) {
        complain(
            listing.file().path() + " over " + result.domain() + ": " + result.message(),
            Exit.DISAGREEMENT);
      }
    }
  }

  private void complain(@Nullable String message, Exit gravity) {
    err().println("toricity: " + message);
    exit = exit.and(gravity);
  }
}

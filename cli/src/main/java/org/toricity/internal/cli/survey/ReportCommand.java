package org.toricity.internal.cli.survey;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Domain;
import org.toricity.internal.cli.common.CertificateFolder;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.internal.cli.common.Wording;
import org.toricity.internal.survey.report.Cohort;
import org.toricity.internal.survey.report.CsvReport;
import org.toricity.internal.survey.report.HtmlReport;
import org.toricity.internal.survey.report.LatexReport;
import org.toricity.internal.survey.store.Causes;
import org.toricity.internal.survey.store.Database;
import org.toricity.internal.survey.store.Listing;
import org.toricity.internal.survey.store.Packed;
import org.toricity.internal.survey.store.Results;
import org.toricity.query.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a survey out in the forms that are asked for, or else prints its counts. */
@Command(description = "Write a survey as HTML, CSV or LaTeX; with no option, print its counts.")
@SuppressWarnings("NullAway.Init") // picocli injects the required fields
public final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DB", description = "A survey that batch or merge has written.")
  private Path database;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write one page with tables and figures, which works offline.")
  private @Nullable Path html;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Write a record for each file and domain; - for standard output.")
  private @Nullable Path csv;

  @Option(
      names = "--latex",
      paramLabel = "FILE",
      description = "Write a document with the tables of the paper; - for standard output.")
  private @Nullable Path latex;

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "Write the certificates into this folder, for 'toricity verify'.")
  private @Nullable Path certificates;

  @Option(
      names = "--as-published",
      description = "Give letters and counts in the convention of the paper's first table.")
  private boolean asPublished;

  @Override
  protected Exit run() throws IOException {
    try (Database survey = Database.open(database)) {
      List<Listing> listings =
          Listing.all(survey).stream()
              .map(listing -> asPublished ? listing.asPublished() : listing)
              .toList();
      List<Cohort> studies = Cohort.of(listings);
      if (html != null) {
        String title = String.valueOf(database.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        write(html, HtmlReport.of(title, studies, asPublished));
      }
      if (csv != null) {
        write(csv, CsvReport.of(listings));
      }
      if (latex != null) {
        write(latex, LatexReport.of(studies, asPublished));
      }
      if (certificates != null) {
        export(new Results(survey), studies, certificates);
      }
      if (Stream.of(html, csv, latex, certificates).allMatch(Objects::isNull)) {
        Summary.of(database, studies).forEach(out()::println);
      }
    }
    return Exit.DECIDED;
  }

  private void write(Path file, String report) {
    if (file.toString().equals("-")) {
      out().print(report);
      return;
    }
    try {
      if (Files.exists(file) && Files.isSameFile(file, database)) {
        throw new RefusedException(
            file + ": this is the survey itself; choose another file for the report");
      }
      Files.write(file, report.getBytes(StandardCharsets.UTF_8));
    } catch (IOException unwritable) {
      throw new RefusedException(file + ": cannot be written: " + Causes.of(unwritable));
    }
  }

  /** The largest study fills the folder itself, and each other a numbered folder in it. */
  private void export(Results results, List<Cohort> studies, Path root) {
    for (int i = 0; i < studies.size(); i++) {
      Cohort study = studies.get(i);
      Path path = i == 0 ? root : root.resolve("settings-" + (i + 1));
      CertificateFolder folder =
          new CertificateFolder(
              path, study.listings().stream().map(listing -> listing.file().location()).toList());
      int count = 0;
      for (Listing listing : study.listings()) {
        for (Domain domain : listing.attempts().keySet()) {
          Optional<Packed> certificate = results.certificate(listing.model(), domain);
          if (certificate.isPresent()) {
            folder.write(
                listing.file().location(),
                domain,
                unpack(certificate.get()),
                warning -> err().println("toricity: warning: " + warning));
            count++;
          }
        }
      }
      err()
          .println(
              "toricity: "
                  + path
                  + ": "
                  + Wording.count(count, "certificate")
                  + (study.settings().isEmpty() ? "" : " with " + study.settings()));
    }
  }

  private String unpack(Packed certificate) {
    try {
      return certificate.text();
    } catch (IOException damaged) {
      throw new RefusedException(
          database + ": the database is damaged: a certificate cannot be unpacked");
    }
  }
}

package org.toricity.internal.survey.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.toricity.api.Domain;
import org.toricity.internal.survey.store.Listing;
import org.toricity.internal.survey.store.StoredAnswer;
import org.toricity.query.Status;

/** A document with the tables of the appendix of arXiv 1910.04100, for each study. */
public final class LatexReport {
  private static final String RULE = "\\hline";
  private static final List<String> LIMITS = List.of("0.1", "1", "10", "60", "600", "3600");

  private final List<String> lines = new ArrayList<>();
  private final Cohort study;
  private final String convention;

  private LatexReport(Cohort study, boolean asPublished) {
    this.study = study;
    this.convention =
        asPublished ? " Letters and counts follow the convention of arXiv:1910.04100." : "";
  }

  public static String of(List<Cohort> studies, boolean asPublished) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "\\documentclass{article}",
                "\\usepackage[margin=2cm]{geometry}",
                "\\usepackage{amssymb,longtable}",
                "\\renewcommand{\\arraystretch}{1.15}",
                "\\setlength{\\tabcolsep}{5pt}",
                "\\setlength{\\LTcapwidth}{0.8\\textwidth}",
                "\\begin{document}",
                "\\small"));
    for (Cohort study : studies) {
      if (!study.results().isEmpty()) {
        lines.addAll(new LatexReport(study, asPublished).tables());
      }
    }
    if (studies.stream().allMatch(study -> study.results().isEmpty())) {
      lines.add("The survey has no results.");
    }
    lines.add("\\end{document}\n");
    return String.join("\n", lines);
  }

  private List<String> tables() {
    statistics(Tally.of(study.results()));
    models(
        "Classification. ``m/a'' marks mass action kinetics. $|X|$ and $|\\hat X|$ count all and the kept variables."
            + " $\\gamma$ is \\texttt{G} for a group, \\texttt{C} for a coset, \\texttt{O} for the empty set and \\texttt{X} otherwise,"
            + " in lower case if some variable vanishes."
            + convention,
        List.of("$|\\hat X|$", "$\\gamma$"),
        result ->
            result.classification() == null
                ? List.of("", "")
                : List.of(
                    String.valueOf(result.classification().kept().size()),
                    Latex.code(result.classification().letter())));
    if (study.results().stream().anyMatch(result -> !result.components().isEmpty())) {
      models(
          "The prime components over $\\mathbb{Q}$, counted by class.",
          List.of("$\\Gamma$"),
          result -> List.of(Latex.code(result.components())));
    }
    return lines;
  }

  private void statistics(List<Tally> tallies) {
    begin(
        "l" + "r".repeat(tallies.size()),
        "Statistics. The median is over the decided models." + convention);
    row("", tallies, tally -> Latex.symbol(tally.domain()));
    lines.add(RULE);
    row("models", tallies, tally -> tally.results().size());
    for (Status status : Status.values()) {
      if (status != Status.DISAGREEMENT
          || tallies.stream().anyMatch(tally -> tally.count(status) > 0)) {
        row(status.toString(), tallies, tally -> tally.count(status));
      }
    }
    row("certified", tallies, Tally::certified);
    row(
        "success rate",
        tallies,
        tally ->
            String.format(
                Locale.ROOT,
                "%.1f\\%%",
                100.0 * tally.count(Status.DECIDED) / tally.results().size()));
    row(
        "median time (s)",
        tallies,
        tally ->
            tally.medianSeconds().isPresent()
                ? Latex.seconds(tally.medianSeconds().getAsDouble())
                : "--");
    lines.add(RULE);
    Tally.LETTERS.forEach(
        letter -> row("class " + Latex.code(letter), tallies, tally -> tally.count(letter)));
    lines.add(RULE);
    for (String limit : LIMITS) {
      double seconds = Double.parseDouble(limit);
      row("decided within " + limit + "\\,s", tallies, tally -> tally.decidedWithin(seconds));
      if (tallies.stream()
          .allMatch(tally -> tally.decidedWithin(seconds) == tally.count(Status.DECIDED))) {
        break;
      }
    }
    end();
  }

  private void row(String heading, List<Tally> tallies, Function<Tally, Object> value) {
    lines.add(
        Latex.row(
            Stream.concat(Stream.of(heading), tallies.stream().map(value).map(Object::toString))
                .toList()));
  }

  /** Adds a table with a row for each model, and for each domain some columns and the time. */
  private void models(
      String caption, List<String> headings, Function<StoredAnswer, List<String>> columns) {
    List<Domain> domains = study.domains();
    int width = headings.size() + 1;
    begin(
        "lcr" + ("|" + "r".repeat(width)).repeat(domains.size()),
        caption
            + " Times are in seconds; $\\bot$ is undecided, -- refused and $\\neq$ a disagreement.");
    List<String> groups = new ArrayList<>(List.of("", "", ""));
    List<String> names = new ArrayList<>(List.of("model", "m/a", "$|X|$"));
    for (Domain domain : domains) {
      groups.add("\\multicolumn{" + width + "}{|c}{" + Latex.symbol(domain) + "}");
      names.addAll(headings);
      names.add("time");
    }
    List<String> head = List.of(Latex.row(groups), Latex.row(names), RULE);
    lines.addAll(head);
    lines.addAll(List.of("\\endfirsthead", RULE));
    lines.addAll(head);
    lines.add("\\endhead");
    Iterator<String> labels = study.labels().iterator();
    for (Listing listing : study.listings()) {
      List<String> cells = new ArrayList<>(List.of(Latex.text(labels.next())));
      cells.add(listing.description().map(model -> model.massAction() ? "1" : "0").orElse(""));
      cells.add(
          listing.description().map(model -> String.valueOf(model.variables().size())).orElse(""));
      for (Domain domain : domains) {
        cells.addAll(
            listing.result(domain).map(columns).orElse(Collections.nCopies(headings.size(), "")));
        cells.add(listing.result(domain).map(LatexReport::time).orElse(""));
      }
      lines.add(Latex.row(cells));
    }
    end();
  }

  private static String time(StoredAnswer result) {
    return switch (result.status()) {
      case DECIDED -> Latex.seconds(result.seconds());
      case UNDECIDED -> "$\\bot$";
      case REFUSED -> "--";
      case DISAGREEMENT -> "$\\neq$";
    };
  }

  private void begin(String columns, String caption) {
    String settings =
        study.settings().isEmpty() ? "" : " Settings: " + Latex.code(study.settings()) + ".";
    lines.addAll(
        List.of(
            "",
            "\\begin{longtable}{" + columns + "}",
            "\\caption{" + caption + settings + "} \\\\",
            RULE));
  }

  private void end() {
    lines.addAll(List.of(RULE, "\\end{longtable}"));
  }
}

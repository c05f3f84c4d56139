package org.toricity.internal.survey.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.toricity.internal.survey.store.Attempt;
import org.toricity.internal.survey.store.Classification;
import org.toricity.internal.survey.store.Description;
import org.toricity.internal.survey.store.Listing;
import org.toricity.internal.survey.store.StoredAnswer;

/** One record for each file and domain, as RFC 4180 has it. */
public final class CsvReport {
  /** What a spreadsheet would take for a formula, even after blanks. */
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[-=+@]");

  private static final Pattern SEPARATOR = Pattern.compile("[\",;\\t\\r\\n]");

  /** Readers may rely on the order: add columns at the end. */
  private static final List<Column> COLUMNS =
      List.of(
          new Column("input", row -> row.listing.file().path()),
          new Column("settings", row -> row.listing.file().settings()),
          new Column("over", row -> row.result().domain()),
          new Column("status", row -> row.result().status()),
          new Column("letter", row -> row.answer(Classification::letter)),
          new Column("variable_count", row -> row.model(model -> model.variables().size())),
          new Column("kept_count", row -> row.answer(answer -> answer.kept().size())),
          new Column("components", row -> row.result().components()),
          new Column("evidence", row -> row.result().evidence().orElse("")),
          new Column("solvers", row -> String.join(" ", row.result().solvers())),
          new Column("seconds", row -> decimal(row.result().seconds())),
          new Column("time_limit", row -> decimal(row.attempt.effort().seconds())),
          new Column("mass_action", row -> row.model(model -> model.massAction() ? 1 : 0)),
          new Column("title", row -> row.model(Description::title)),
          new Column("kept", row -> row.answer(answer -> String.join(" ", answer.kept()))),
          new Column(
              "kept_labels",
              row ->
                  row.model(
                      model ->
                          row.answer(answer -> String.join(" | ", model.labelsOf(answer.kept()))))),
          new Column("message", row -> row.result().message()),
          new Column("sha256", row -> row.listing.file().sha256()),
          new Column("version", row -> row.attempt.effort().version()));

  private record Column(String name, Function<Row, Object> value) {}

  private record Row(Listing listing, Attempt attempt) {
    StoredAnswer result() {
      return attempt.result();
    }

    Object model(Function<Description, Object> field) {
      return listing.description().map(field).orElse("");
    }

    Object answer(Function<Classification, Object> field) {
      return Optional.ofNullable(result().classification()).map(field).orElse("");
    }
  }

  private CsvReport() {}

  public static String of(List<Listing> listings) {
    StringBuilder csv = new StringBuilder(line(Column::name));
    for (Listing listing : listings) {
      for (Attempt attempt : listing.attempts().values()) {
        csv.append(line(column -> column.value().apply(new Row(listing, attempt))));
      }
    }
    return csv.toString();
  }

  private static String line(Function<Column, Object> values) {
    return COLUMNS.stream()
        .map(values)
        .map(value -> cell(value.toString()))
        .collect(Collectors.joining(",", "", "\r\n"));
  }

  private static String cell(String value) {
    String text = FORMULA.matcher(value).lookingAt() ? "'" + value : value;
    return SEPARATOR.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private static String decimal(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}

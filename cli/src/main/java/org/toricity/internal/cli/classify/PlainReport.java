package org.toricity.internal.cli.classify;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.toricity.api.Budget;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Prime;
import org.toricity.internal.cli.answer.Dispute;
import org.toricity.internal.cli.answer.Result;
import org.toricity.internal.cli.common.Wording;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.internal.engine.structure.PublishedRow;
import org.toricity.internal.engine.structure.Structure;
import org.toricity.query.Status;

/** The output for people. Domains that have the same answer share one paragraph. */
final class PlainReport {
  private static final String INDENT = "    ";

  private PlainReport() {}

  static List<String> of(List<Result> results) {
    PolynomialSystem system = results.get(0).outcome().system();
    List<String> lines = new ArrayList<>();
    lines.add(
        results.get(0).file()
            + ": "
            + Wording.count(system.size(), "variable")
            + ", "
            + Wording.count(system.equations().size(), "equation"));
    Map<List<String>, List<Result>> paragraphs = new LinkedHashMap<>();
    results.forEach(
        result ->
            paragraphs.computeIfAbsent(paragraph(result), same -> new ArrayList<>()).add(result));
    paragraphs.forEach(
        (paragraph, group) -> {
          String domains =
              group.stream()
                  .map(result -> result.outcome().domain().toString())
                  .collect(Collectors.joining(", "));
          lines.add("  over " + domains + ": " + paragraph.get(0));
          paragraph.subList(1, paragraph.size()).forEach(line -> lines.add(INDENT + line));
          credits(group).forEach(line -> lines.add(INDENT + line));
        });
    return lines;
  }

  /** One line for each domain: the numbers of variables and of kept ones, and the letter. */
  static List<String> asPublished(List<Result> results) {
    List<String> lines = new ArrayList<>();
    for (Result result : results) {
      Outcome outcome = result.outcome();
      String row =
          outcome
              .verdict()
              .map(verdict -> PublishedRow.of(outcome.system(), verdict))
              .map(published -> published.kept().size() + "\t" + published.letter())
              .orElse("-\t" + outcome.status());
      lines.add(
          String.join(
              "\t",
              result.file(),
              outcome.domain().toString(),
              String.valueOf(outcome.system().size()),
              row,
              Wording.seconds(outcome.time())));
    }
    return lines;
  }

  private static List<String> paragraph(Result result) {
    Outcome outcome = result.outcome();
    Budget budget = result.afterwork();
    List<String> lines = AnswerText.of(outcome, Structure.of(outcome, budget));
    outcome.parts().ifPresent(parts -> lines.addAll(components(parts, budget)));
    if (outcome.verdict().isPresent() && outcome.status() != Status.DECIDED) {
      lines.add(outcome.status() + ": " + outcome.message());
    }
    result.dispute().ifPresent(dispute -> lines.addAll(dispute(dispute)));
    return lines;
  }

  private static List<String> components(Outcome.Parts parts, Budget budget) {
    List<String> lines = new ArrayList<>();
    lines.add(
        Wording.count(parts.list().size(), "prime component")
            + (parts.complete() ? "" : " so far; the list is incomplete"));
    int number = 1;
    for (Outcome.Part part : parts.list()) {
      List<String> answer = AnswerText.of(part.answer(), Structure.of(part, budget));
      lines.add(
          "component "
              + number++
              + ", of dimension "
              + part.prime().dimension()
              + ": "
              + answer.get(0));
      if (part.answer().binomials().isEmpty()) {
        List<String> names = part.answer().system().variables();
        answer.addAll(1, AnswerText.section("equations", conditions(part.prime(), names)));
      }
      answer.subList(1, answer.size()).forEach(line -> lines.add("  " + line));
    }
    return lines;
  }

  private static List<String> conditions(Prime prime, List<String> names) {
    List<String> lines = new ArrayList<>();
    prime.basis().orElse(prime.equations()).forEach(p -> lines.add(p.toString(names) + " = 0"));
    if (prime.basis().isEmpty()) {
      prime.denominators().forEach(p -> lines.add(p.toString(names) + " != 0"));
    }
    return lines;
  }

  private static List<String> dispute(Dispute dispute) {
    List<String> lines = new ArrayList<>();
    for (Dispute.Side side : dispute.sides()) {
      String answer =
          side.answer().map(verdict -> "says " + verdict).orElse("has a part of an answer");
      lines.add(
          side.solver()
              + " "
              + answer
              + " ("
              + String.join("; ", side.methods())
              + "); certificate: "
              + side.certificate());
    }
    lines.add("they also disagree on this system:");
    dispute.reproducer().forEach(line -> lines.add("  " + line));
    return lines;
  }

  private static List<String> credits(List<Result> group) {
    List<Outcome> outcomes = group.stream().map(Result::outcome).toList();
    if (outcomes.get(0).status() != Status.DECIDED) {
      return List.of();
    }
    String solvers =
        outcomes.stream()
            .flatMap(outcome -> outcome.solvers().stream())
            .distinct()
            .collect(Collectors.joining(", "));
    Duration time = outcomes.stream().map(Outcome::time).reduce(Duration.ZERO, Duration::plus);
    String evidence = outcomes.stream().allMatch(Outcome::isCertified) ? "certified" : "proved";
    List<String> lines =
        new ArrayList<>(List.of(evidence + " by " + solvers + " in " + Wording.seconds(time)));
    group.forEach(result -> result.saved().ifPresent(path -> lines.add("certificate: " + path)));
    return lines;
  }
}

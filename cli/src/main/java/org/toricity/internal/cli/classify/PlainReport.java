package org.toricity.internal.cli.classify;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.toricity.api.Domain;
import org.toricity.api.Prime;
import org.toricity.api.Verdict;
import org.toricity.formats.Model;
import org.toricity.internal.cli.common.Wording;
import org.toricity.query.Answer;
import org.toricity.query.Dispute;
import org.toricity.query.Status;
import org.toricity.query.Trial;

/** The output for people. Domains that have the same answer share one paragraph. */
record PlainReport(Spelling spelling, boolean totals) {
  private static final String INDENT = "    ";

  List<String> of(String file, Model model, List<Answer> answers, Map<Domain, Path> certificates) {
    int equations =
        model.hasPolynomials()
            ? model.system().equations().size()
            : model.fluxes().balances().size();
    List<String> lines = new ArrayList<>();
    lines.add(
        file
            + ": "
            + Wording.count(model.variables().size(), "variable")
            + ", "
            + Wording.count(equations, "equation"));
    Map<List<String>, List<Answer>> paragraphs = new LinkedHashMap<>();
    answers.forEach(
        answer ->
            paragraphs.computeIfAbsent(paragraph(answer), same -> new ArrayList<>()).add(answer));
    paragraphs.forEach(
        (paragraph, group) -> {
          String domains =
              group.stream()
                  .map(answer -> answer.domain().toString())
                  .collect(Collectors.joining(", "));
          lines.add("  over " + domains + ": " + paragraph.get(0));
          paragraph.subList(1, paragraph.size()).forEach(line -> lines.add(INDENT + line));
          // What the smallest domain says is the nearest to the model.
          Answer smallest = Collections.max(group, Comparator.comparing(Answer::domain));
          if (smallest.components().isEmpty()) {
            new Advice(model, smallest, totals, spelling)
                .lines()
                .forEach(line -> lines.add(INDENT + line));
          }
          credits(group, certificates).forEach(line -> lines.add(INDENT + line));
          group.stream()
              .flatMap(answer -> trials(answer).stream())
              .forEach(line -> lines.add(INDENT + line));
        });
    return lines;
  }

  /** Returns one line, with the numbers of variables and of kept ones, and the letter. */
  static String asPublished(String file, Answer answer) {
    String row =
        answer
            .publishedVerdict()
            .map(published -> published.kept().size() + "\t" + published.letter())
            .orElse("-\t" + answer.status());
    return String.join(
        "\t",
        file,
        answer.domain().toString(),
        String.valueOf(answer.variables().size()),
        row,
        Wording.seconds(answer.time()));
  }

  private List<String> paragraph(Answer answer) {
    List<String> lines = new AnswerText(spelling).of(answer);
    if (answer.hasAllComponents() || !answer.components().isEmpty()) {
      lines.addAll(components(answer));
    }
    if (answer.verdict().isPresent() && answer.status() != Status.DECIDED) {
      lines.add(answer.status() + ": " + answer.message());
    }
    answer.dispute().ifPresent(dispute -> lines.addAll(dispute(answer, dispute)));
    return lines;
  }

  private List<String> components(Answer whole) {
    List<String> lines = new ArrayList<>();
    lines.add(
        Wording.count(whole.components().size(), "prime component")
            + (whole.hasAllComponents() ? "" : " so far; the list is incomplete"));
    int number = 1;
    for (Answer.Component part : whole.components()) {
      List<String> answer = new AnswerText(spelling).of(part.answer());
      lines.add(
          "component "
              + number++
              + ", of dimension "
              + part.prime().dimension()
              + ": "
              + answer.get(0));
      if (part.answer().binomials().isEmpty()) {
        answer.addAll(
            1, spelling.section("equations", conditions(part.prime(), whole.variables())));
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

  private static List<String> dispute(Answer answer, Dispute dispute) {
    List<String> lines = new ArrayList<>();
    for (Trial side : answer.trials()) {
      String certificate = dispute.certificates().get(side.solver());
      if (certificate != null) {
        String says =
            side.verdict().map(verdict -> "says " + verdict).orElse("has a part of an answer");
        lines.add(
            side.solver()
                + " "
                + says
                + " ("
                + String.join("; ", side.methods())
                + "); certificate: "
                + certificate);
      }
    }
    lines.add("they also disagree on this system:");
    dispute.reproducer().forEach(line -> lines.add("  " + line));
    return lines;
  }

  private static List<String> credits(List<Answer> group, Map<Domain, Path> certificates) {
    if (group.get(0).status() != Status.DECIDED) {
      return List.of();
    }
    String solvers =
        group.stream()
            .flatMap(answer -> answer.solvers().stream())
            .distinct()
            .collect(Collectors.joining(", "));
    Duration time = group.stream().map(Answer::time).reduce(Duration.ZERO, Duration::plus);
    String evidence = group.stream().allMatch(Answer::isCertified) ? "certified" : "proved";
    List<String> lines =
        new ArrayList<>(
            List.of(
                evidence
                    + (solvers.isEmpty() ? " with no solver" : " by " + solvers)
                    + " in "
                    + Wording.seconds(time)));
    group.stream()
        .map(answer -> certificates.get(answer.domain()))
        .filter(Objects::nonNull)
        .forEach(path -> lines.add("certificate: " + path));
    return lines;
  }

  private static List<String> trials(Answer answer) {
    List<String> lines = new ArrayList<>();
    answer
        .confirmations()
        .ifPresent(
            count -> {
              lines.add(
                  "over "
                      + answer.domain()
                      + ", confirmed by "
                      + count
                      + " of "
                      + Wording.count(answer.trials().size(), "solver")
                      + ":");
              answer
                  .trials()
                  .forEach(
                      trial ->
                          lines.add(
                              "  "
                                  + trial.solver()
                                  + ": "
                                  + trial
                                      .verdict()
                                      .map(Verdict::toString)
                                      .orElse("no answer: " + trial.reason())
                                  + " ("
                                  + Wording.seconds(trial.time())
                                  + ")"));
            });
    return lines;
  }
}

package org.toricity.internal.cli.survey;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.toricity.api.Domain;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Verdict;
import org.toricity.formats.Model;
import org.toricity.internal.cli.answer.Audit;
import org.toricity.internal.cli.answer.JsonReport;
import org.toricity.internal.cli.common.JsonLine;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.internal.engine.structure.PublishedRow;
import org.toricity.internal.survey.batch.Reply;
import org.toricity.internal.survey.store.Classification;
import org.toricity.internal.survey.store.Description;
import org.toricity.internal.survey.store.Packed;
import org.toricity.internal.survey.store.Result;
import org.toricity.internal.survey.store.Trial;
import org.toricity.query.Options;
import org.toricity.query.Status;

/** Puts models and outcomes into the form in which a survey stores them. */
final class Replies {
  /** The keys of {@code classify --json} that have columns of their own. */
  private static final Set<String> COLUMNS =
      Set.of(
          "input",
          "over",
          "status",
          "message",
          "variables",
          "letter",
          "kept",
          "solvers",
          "evidence",
          "seconds");

  private static final String LETTER_ORDER = "CcGgOoXx?";

  private Replies() {}

  static Description description(String path, Model model) {
    // A model with no title goes by the name of its file, which may change.
    String title = model.name().equals(path) ? "" : model.name();

    return new Description(
        title,
        model.isMassAction(),
        model.system().variables(),
        model.labels(),
        model.toText(),
        model.warnings());
  }

  static Reply refusal(Domain domain, String why) {
    return new Reply.Answered(Result.without(domain, Status.REFUSED, why, 0), null, List.of());
  }

  /** Audits an outcome as {@code classify} does, and keeps its certificate. */
  static Reply answer(String path, Outcome claimed, Audit audit) {
    var audited = audit.examine(path, claimed);
    Outcome outcome = audited.outcome();
    PolynomialSystem system = outcome.system();
    Map<String, Object> details = JsonReport.fields(audited, false);
    details.keySet().removeAll(COLUMNS);
    Result result =
        new Result(
            outcome.domain(),
            outcome.status(),
            outcome.message(),
            outcome
                .verdict()
                .map(verdict -> named(verdict.letter(), verdict.kept(), system))
                .orElse(null),
            outcome
                .verdict()
                .map(verdict -> PublishedRow.of(system, verdict))
                .map(row -> named(row.letter(), row.kept(), system))
                .orElse(null),
            outcome.parts().map(Replies::count).orElse(""),
            outcome.solvers(),
            outcome.isCertified(),
            seconds(outcome),
            JsonLine.of(details));
    return new Reply.Answered(
        result,
        audited.certificate().map(Packed::of).orElse(null),
        trials(outcome, audit.options()));
  }

  static Reply done(List<Outcome> outcomes) {
    Set<String> failures = new LinkedHashSet<>();
    outcomes.forEach(
        outcome ->
            outcome.failures().forEach((solver, why) -> failures.add(solver + " failed: " + why)));
    return new Reply.Done(List.copyOf(failures));
  }

  private static Classification named(
      char letter, Collection<Integer> kept, PolynomialSystem system) {
    return new Classification(
        String.valueOf(letter), kept.stream().map(system.variables()::get).toList());
  }

  /** Counts components by letter, as in {@code C+3c+4g}; an incomplete list ends in dots. */
  private static String count(Outcome.Parts parts) {
    List<Character> letters =
        parts.list().stream()
            .map(part -> part.answer().verdict().map(Verdict::letter).orElse('?'))
            .toList();
    StringJoiner sum = new StringJoiner("+").setEmptyValue("none");
    for (int i = 0; i < LETTER_ORDER.length(); i++) {
      int count = Collections.frequency(letters, LETTER_ORDER.charAt(i));
      if (count > 0) {
        sum.add((count == 1 ? "" : String.valueOf(count)) + LETTER_ORDER.charAt(i));
      }
    }
    return (parts.complete() ? sum : sum.add("...")).toString();
  }

  /** A solver works alone in a cross-check, and when it is the only one chosen. */
  private static List<Trial> trials(Outcome outcome, Options options) {
    boolean single =
        outcome.opinions().isEmpty()
            && options.solvers().size() == 1
            && outcome.status() != Status.REFUSED;
    Map<String, Outcome> alone =
        single ? Map.of(options.solvers().get(0), outcome) : outcome.opinions();
    List<Trial> trials = new ArrayList<>();
    alone.forEach(
        (solver, own) ->
            trials.add(
                new Trial(
                    outcome.domain(),
                    solver,
                    own.verdict().map(Verdict::toString).orElse(null),
                    seconds(own))));
    return trials;
  }

  private static double seconds(Outcome outcome) {
    return outcome.time().toMillis() / 1e3;
  }
}

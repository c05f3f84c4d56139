package org.toricity.internal.survey.batch;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.toricity.api.JsonText;
import org.toricity.api.Verdict;
import org.toricity.formats.Model;
import org.toricity.internal.survey.store.Classification;
import org.toricity.internal.survey.store.Description;
import org.toricity.internal.survey.store.Packed;
import org.toricity.internal.survey.store.StoredAnswer;
import org.toricity.internal.survey.store.StoredTrial;
import org.toricity.query.Answer;
import org.toricity.query.Status;

/** Puts models and answers into the form in which a survey stores them. */
final class Replies {
  /** The keys of {@code classify --json} that are stored elsewhere. */
  private static final Set<String> COLUMNS =
      Set.of(
          "over",
          "status",
          "message",
          "variables",
          "labels",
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
        model.variables(),
        model.labels(),
        model.toText(),
        model.warnings());
  }

  /** Returns the same reason as the result for each domain of a task. */
  static List<Reply> forAll(Task task, Status status, String why) {
    return task.domains().stream()
        .<Reply>map(
            domain ->
                new Reply.Answered(StoredAnswer.without(domain, status, why, 0), null, List.of()))
        .toList();
  }

  static Reply answer(Answer answer) {
    Map<String, Object> details = answer.toMap();
    details.keySet().removeAll(COLUMNS);
    StoredAnswer result =
        new StoredAnswer(
            answer.domain(),
            answer.status(),
            answer.message(),
            named(answer.verdict(), answer),
            named(answer.publishedVerdict(), answer),
            details.containsKey("components") ? count(answer) : "",
            answer.solvers(),
            answer.isCertified(),
            seconds(answer.time()),
            JsonText.of(details));
    List<StoredTrial> trials =
        answer.trials().stream()
            .map(
                trial ->
                    new StoredTrial(
                        answer.domain(),
                        trial.solver(),
                        trial.verdict().map(Verdict::toString).orElse(null),
                        seconds(trial.time())))
            .toList();
    return new Reply.Answered(result, answer.certificate().map(Packed::of).orElse(null), trials);
  }

  private static @Nullable Classification named(Optional<Verdict> verdict, Answer answer) {
    return verdict
        .map(
            found ->
                new Classification(
                    String.valueOf(found.letter()),
                    found.kept().stream().map(answer.variables()::get).toList()))
        .orElse(null);
  }

  /** Counts components by letter, as in {@code C+3c+4g}; an incomplete list ends in dots. */
  private static String count(Answer answer) {
    List<Character> letters =
        answer.components().stream()
            .map(part -> part.answer().verdict().map(Verdict::letter).orElse('?'))
            .toList();
    StringJoiner sum = new StringJoiner("+").setEmptyValue("none");
    for (int i = 0; i < LETTER_ORDER.length(); i++) {
      int count = Collections.frequency(letters, LETTER_ORDER.charAt(i));
      if (count > 0) {
        sum.add((count == 1 ? "" : String.valueOf(count)) + LETTER_ORDER.charAt(i));
      }
    }
    return (answer.hasAllComponents() ? sum : sum.add("...")).toString();
  }

  private static double seconds(Duration time) {
    return time.toMillis() / 1e3;
  }
}

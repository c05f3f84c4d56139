package org.toricity.internal.cli.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.toricity.api.Domain;
import org.toricity.api.Verdict;
import org.toricity.formats.Model;
import org.toricity.query.Answer;
import org.toricity.query.Status;

/** What an answer means for a model, and what to try next that it will not refuse. */
record Advice(Model model, Answer answer, boolean totals, Spelling spelling) {
  List<String> lines() {
    if (answer.verdict().isEmpty()) {
      return answer.status() == Status.UNDECIDED && answer.confirmations().isEmpty()
          ? List.of(
              "next: --timeout gives it more time, --set fixes a species, and --verbose shows who tried what")
          : List.of();
    }
    Verdict verdict = answer.verdict().get();
    return switch (verdict.shape()) {
      case GROUP, COSET -> coset(verdict);
      case OTHER -> other(verdict);
      case EMPTY -> verdict.kept().isEmpty() ? List.of() : empty(verdict);
    };
  }

  private List<String> empty(Verdict verdict) {
    String meaning =
        "meaning: each of "
            + spelling.list(verdict.kept().stream().map(answer.variables()::get).toList())
            + " is present at some steady state, but never all together";
    return Stream.concat(
            Stream.of(meaning), next(decomposed("shows which can be present together")).stream())
        .toList();
  }

  private List<String> coset(Verdict verdict) {
    if (answer.isSinglePoint()) {
      return List.of(
          "meaning: "
              + (totals ? "with its totals, " : "")
              + "the model has exactly one positive steady state"
              + (verdict.vanishing().isEmpty() ? "" : " of the other variables"));
    }
    boolean family =
        answer.structure().filter(structure -> !structure.parameters().isEmpty()).isPresent();
    if (!family) {
      return List.of();
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                "meaning: each of these steady states comes from a choice of the parameters t"));
    if (!totals) {
      next(Stream.concat(withTotals(), withFreeRates())).ifPresent(lines::add);
    }
    return lines;
  }

  private List<String> other(Verdict verdict) {
    boolean positive = answer.domain() == Domain.POSITIVE;
    List<String> lines =
        new ArrayList<>(
            List.of(
                totals && positive
                    ? "meaning: with its totals, the model has several positive steady states"
                    : "meaning: there are several steady states, and no monomials parametrize them all"));
    answer
        .refutation()
        .ifPresent(
            points -> {
              List<List<String>> distinct = points.stream().distinct().toList();
              List<String> letters =
                  points.stream()
                      .map(point -> String.valueOf("abc".charAt(distinct.indexOf(point))))
                      .toList();
              lines.add(
                  "why: these are steady states, but "
                      + letters.get(0)
                      + "*"
                      + letters.get(1)
                      + "/"
                      + letters.get(2)
                      + ", taken variable by variable, is not a steady state");
              for (List<String> point : distinct) {
                lines.add(
                    "  "
                        + "abc".charAt(distinct.indexOf(point))
                        + ": "
                        + spelling.items(
                            verdict.kept().stream()
                                .map(
                                    x ->
                                        spelling.name(answer.variables().get(x))
                                            + " ~ "
                                            + point.get(x).replace("E+", "e").replace('E', 'e'))
                                .toList()));
              }
            });
    if (!totals) {
      next(Stream.concat(
              positive
                  ? withTotals()
                  : Stream.of("--over positive asks about concentrations alone"),
              decomposed("looks for cosets among the components")))
          .ifPresent(lines::add);
    }
    return lines;
  }

  private Stream<String> withTotals() {
    return model.fluxes().initialState().stream()
        .map(known -> "--totals imposes the model's conservation totals");
  }

  private Stream<String> withFreeRates() {
    return model.network().isPresent()
        ? Stream.of("'toricity parametric' varies the rate constants")
        : Stream.of("'toricity parametric --mass-action' varies the rate constants")
            .filter(step -> model.isMassAction());
  }

  private Stream<String> decomposed(String purpose) {
    return Stream.of("--decompose " + purpose)
        .filter(step -> model.hasPolynomials() && model.system().inequalities().isEmpty());
  }

  private static Optional<String> next(Stream<String> steps) {
    return steps.reduce((a, b) -> a + "; " + b).map(all -> "next: " + all);
  }
}

package org.toricity.internal.engine.answer;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.Prime;
import org.toricity.api.Verdict;
import org.toricity.query.Answer;
import org.toricity.query.Dispute;
import org.toricity.query.Status;
import org.toricity.query.Structure;
import org.toricity.query.Trial;

/** The keys of {@code classify --json}. They are a promise to scripts: add, and never change. */
final class AnswerJson {
  private AnswerJson() {}

  static Map<String, Object> of(Answer answer, boolean decomposed) {
    Map<String, Object> line = new LinkedHashMap<>();
    line.put("over", answer.domain());
    line.put("status", answer.status());
    line.put("message", Optional.of(answer.message()).filter(message -> !message.isEmpty()));
    line.put("variables", answer.variables());
    line.put("labels", answer.labels());
    line.put("rounded", answer.isRounded());
    putClassification(line, answer);
    line.put("solvers", answer.solvers());
    line.put(
        "evidence",
        Optional.of(answer.isCertified() ? "certified" : "proved")
            .filter(word -> answer.status() == Status.DECIDED));
    line.put("seconds", BigDecimal.valueOf(answer.time().toMillis(), 3));
    answer
        .confirmations()
        .ifPresent(
            count -> {
              line.put("trials", answer.trials().stream().map(AnswerJson::trial).toList());
              line.put("confirmations", count);
            });
    if (decomposed) {
      line.put("components_complete", answer.hasAllComponents());
      line.put("components", answer.components().stream().map(AnswerJson::component).toList());
    }
    answer
        .dispute()
        .ifPresent(
            dispute -> {
              line.put(
                  "sides",
                  answer.trials().stream()
                      .flatMap(trial -> side(trial, dispute).stream())
                      .toList());
              line.put("reproducer", dispute.reproducer());
            });
    return line;
  }

  private static void putClassification(Map<String, Object> object, Answer answer) {
    List<String> names = answer.variables();
    object.put("letter", answer.verdict().map(Verdict::letter));
    object.put(
        "kept", answer.verdict().map(verdict -> verdict.kept().stream().map(names::get).toList()));
    object.put(
        "vanishing",
        answer.verdict().map(verdict -> verdict.vanishing().stream().map(names::get).toList()));
    answer.binomials().ifPresent(binomials -> object.put("binomials", texts(binomials, names)));
    answer
        .witness()
        .ifPresent(
            point ->
                object.put(
                    "witness",
                    named(point.stream().map(x -> List.of(x.lower(), x.upper())).toList(), names)));
    answer
        .refutation()
        .ifPresent(
            points ->
                object.put(
                    "refutation", points.stream().map(point -> named(point, names)).toList()));
    answer
        .structure()
        .ifPresent(found -> object.put("structure", structure(found, answer.domain())));
  }

  private static Map<String, Object> component(Answer.Component component) {
    Prime prime = component.prime();
    List<String> names = component.answer().variables();
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("status", component.answer().status());
    object.put("dimension", prime.dimension());
    object.put("basis", texts(prime.basis().orElse(prime.equations()), names));
    if (prime.basis().isEmpty()) {
      object.put("saturate_by", texts(prime.denominators(), names));
    }
    putClassification(object, component.answer());
    return object;
  }

  private static Map<String, Object> structure(Structure structure, Domain domain) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("dimension", structure.parameters().size());
    object.put("transcendence_basis", structure.transcendenceBasis());
    object.put("laurent_binomials", structure.latticeBasis());
    object.put("parameters", structure.parameters());
    object.put("roots", structure.roots());
    object.put("parametrization", structure.parametrization());
    object.put("pieces", structure.pieces());
    object.put(
        "shifts",
        structure.shifts().stream()
            .map(
                shift ->
                    new TreeMap<>(Map.of("order", shift.order(), "exponents", shift.exponents())))
            .toList());
    object.put("toric", structure.isToric());
    object.put("shifted_toric", structure.isShiftedToric());
    if (domain == Domain.POSITIVE) {
      object.put("robust", structure.fixedVariables());
    }
    return object;
  }

  private static <T> Map<String, T> named(List<T> point, List<String> names) {
    Map<String, T> named = new LinkedHashMap<>();
    IntStream.range(0, point.size()).forEach(i -> named.put(names.get(i), point.get(i)));
    return named;
  }

  private static Optional<Map<String, Object>> side(Trial trial, Dispute dispute) {
    return Optional.ofNullable(dispute.certificates().get(trial.solver()))
        .map(
            certificate -> {
              Map<String, Object> object = new LinkedHashMap<>();
              object.put("solver", trial.solver());
              object.put("answer", trial.verdict());
              object.put("methods", trial.methods());
              object.put("certificate", certificate);
              return object;
            });
  }

  private static List<String> texts(List<Polynomial> polynomials, List<String> names) {
    return polynomials.stream().map(polynomial -> polynomial.toString(names)).toList();
  }

  private static Map<String, Object> trial(Trial trial) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("solver", trial.solver());
    object.put("answer", trial.verdict());
    object.put("reason", Optional.of(trial.reason()).filter(reason -> !reason.isEmpty()));
    object.put("seconds", BigDecimal.valueOf(trial.time().toMillis(), 3));
    return object;
  }
}

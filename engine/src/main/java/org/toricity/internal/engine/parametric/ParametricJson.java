package org.toricity.internal.engine.parametric;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.query.ParametricAnswer;
import org.toricity.query.ParametricAnswer.Judgement;
import org.toricity.query.ParametricAnswer.ParameterConditions;
import org.toricity.query.ParametricAnswer.Property;
import org.toricity.query.Status;

/** The keys of {@code parametric --json}. They are a promise to scripts: add, and never change. */
final class ParametricJson {
  private static final List<String> ALWAYS =
      List.of("toric_rank", "locally_toric", "toric", "multistationary", "acr");

  private ParametricJson() {}

  static Map<String, Object> of(ParametricAnswer answer, Duration time) {
    Map<String, Object> line = new LinkedHashMap<>();
    line.put("status", answer.status());
    line.put(
        "message",
        Optional.of("no method settled every question within the time limit")
            .filter(why -> answer.status() != Status.DECIDED));
    ALWAYS.forEach(key -> line.put(key, Optional.empty()));
    line.put("variables", answer.unknowns());
    line.put("parameters", answer.parameters());
    if (!answer.properties().isEmpty()) {
      putProperties(line, answer);
    }
    Map<Domain, Object> conditions = new EnumMap<>(Domain.class);
    answer
        .conditions()
        .forEach((domain, found) -> conditions.put(domain, conditions(answer, found)));
    line.put("conditions", conditions);
    line.put("seconds", BigDecimal.valueOf(time.toMillis(), 3));
    return line;
  }

  private static void putProperties(Map<String, Object> line, ParametricAnswer answer) {
    Map<String, String> reasons = new LinkedHashMap<>();
    answer
        .properties()
        .forEach(
            (property, judgement) -> {
              String key = property.name().toLowerCase(Locale.ROOT);
              line.put(key, judgement.truth());
              reasons.put(key, judgement.reason());
              witness(judgement)
                  .ifPresent(
                      pair ->
                          line.put(
                              property == Property.TORIC ? "toric_counterexample" : "witness",
                              pair));
            });
    line.put("reasons", reasons);
    line.put("toric_rank", answer.torus().map(List::size));
    line.put("exponents", answer.torus());
    line.put("robust", answer.robust());
    line.put("robustness_undecided", answer.robustnessUndecided());
  }

  private static Optional<Map<String, Object>> witness(Judgement judgement) {
    return judgement
        .witness()
        .map(
            pair ->
                new TreeMap<>(
                    Map.of(
                        "rates",
                        pair.rates(),
                        "steady_states",
                        List.of(pair.first(), pair.second()))));
  }

  private static Map<String, Object> conditions(
      ParametricAnswer answer, ParameterConditions found) {
    Optional<ParameterConditions> known =
        Optional.of(found).filter(some -> !some.scope().equals(Formula.FALSE));
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("coset", known.map(some -> answer.toText(some.coset())));
    object.put("group", known.map(some -> answer.toText(some.group())));
    object.put("scope", answer.toText(found.scope()));
    return object;
  }
}

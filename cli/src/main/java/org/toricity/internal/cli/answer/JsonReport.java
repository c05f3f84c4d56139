package org.toricity.internal.cli.answer;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Prime;
import org.toricity.api.Rational;
import org.toricity.api.Verdict;
import org.toricity.internal.algebra.toric.Coset;
import org.toricity.internal.algebra.toric.CosetText;
import org.toricity.internal.cli.common.JsonLine;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.internal.engine.structure.PublishedRow;
import org.toricity.internal.engine.structure.Structure;
import org.toricity.query.Status;

/** The output of {@code --json}. Its keys are a promise to scripts: add, and never change. */
public final class JsonReport {
  private JsonReport() {}

  public static String refusal(String file, Domain domain, String why) {
    Outcome refused = Outcome.refused(PolynomialSystem.of(List.of(), List.of()), domain, why);
    return line(Result.of(file, refused, Duration.ZERO), false);
  }

  public static String line(Result result, boolean asPublished) {
    return JsonLine.of(fields(result, asPublished));
  }

  /** Returns a fresh map of what a line holds. */
  public static Map<String, Object> fields(Result result, boolean asPublished) {
    Outcome outcome = result.outcome();
    Budget budget = result.afterwork();
    Map<String, Object> line = new LinkedHashMap<>();
    line.put("input", result.file());
    line.put("over", outcome.domain());
    line.put("status", outcome.status());
    line.put("message", Optional.of(outcome.message()).filter(message -> !message.isEmpty()));
    line.put("variables", outcome.system().variables());
    putAnswer(line, outcome, Structure.of(outcome, budget));
    if (asPublished) {
      outcome.verdict().ifPresent(verdict -> putAsPublished(line, outcome.system(), verdict));
    }
    line.put("solvers", outcome.solvers());
    line.put(
        "evidence",
        outcome.status() != Status.DECIDED
            ? Optional.empty()
            : outcome.isCertified() ? "certified" : "proved");
    line.put("seconds", BigDecimal.valueOf(outcome.time().toMillis(), 3));
    result.saved().ifPresent(path -> line.put("certificate", path.toString()));
    outcome
        .parts()
        .ifPresent(
            parts -> {
              line.put("components_complete", parts.complete());
              line.put(
                  "components",
                  parts.list().stream().map(part -> component(part, budget)).toList());
            });
    result
        .dispute()
        .ifPresent(
            dispute -> {
              line.put("sides", dispute.sides().stream().map(JsonReport::side).toList());
              line.put("reproducer", dispute.reproducer());
            });
    return line;
  }

  private static void putAsPublished(
      Map<String, Object> line, PolynomialSystem system, Verdict verdict) {
    PublishedRow row = PublishedRow.of(system, verdict);
    line.put("letter", row.letter());
    line.put("kept", row.kept().stream().map(system.variables()::get).toList());
  }

  private static void putAnswer(
      Map<String, Object> object, Outcome outcome, Optional<Structure> structure) {
    List<String> names = outcome.system().variables();
    object.put("letter", outcome.verdict().map(Verdict::letter));
    object.put(
        "kept", outcome.verdict().map(verdict -> verdict.kept().stream().map(names::get).toList()));
    object.put(
        "vanishing",
        outcome.verdict().map(verdict -> verdict.vanishing().stream().map(names::get).toList()));
    outcome.binomials().ifPresent(binomials -> object.put("binomials", texts(binomials, names)));
    outcome.witness().ifPresent(point -> object.put("witness", witness(point, names)));
    structure.ifPresent(found -> object.put("structure", structure(found, outcome)));
  }

  private static Map<String, Object> component(Outcome.Part part, Budget budget) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("status", part.answer().status());
    object.put("dimension", part.prime().dimension());
    Prime prime = part.prime();
    List<String> names = part.answer().system().variables();
    object.put("basis", texts(prime.basis().orElse(prime.equations()), names));
    if (prime.basis().isEmpty()) {
      object.put("saturate_by", texts(prime.denominators(), names));
    }
    putAnswer(object, part.answer(), Structure.of(part, budget));
    return object;
  }

  private static Map<String, Object> structure(Structure structure, Outcome outcome) {
    Coset coset = structure.coset();
    List<String> names = outcome.system().variables();
    CosetText text = new CosetText(coset, names);
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("dimension", coset.dimension());
    object.put("transcendence_basis", text.transcendenceBasis());
    object.put("laurent_binomials", text.relations());
    object.put("parameters", text.parameters());
    object.put("roots", text.roots());
    object.put("parametrization", text.parametrization());
    object.put("pieces", coset.pieces());
    object.put(
        "shifts",
        text.shifts().stream()
            .map(
                shift ->
                    new TreeMap<>(Map.of("order", shift.order(), "exponents", shift.exponents())))
            .toList());
    object.put("toric", structure.toric());
    object.put("shifted_toric", structure.shiftedToric());
    if (outcome.domain() == Domain.POSITIVE) {
      object.put("robust", coset.fixedVariables().stream().map(names::get).toList());
    }
    return object;
  }

  private static Map<String, List<Rational>> witness(List<Enclosure> point, List<String> names) {
    Map<String, List<Rational>> bounds = new LinkedHashMap<>();
    for (int i = 0; i < point.size(); i++) {
      bounds.put(names.get(i), List.of(point.get(i).lower(), point.get(i).upper()));
    }
    return bounds;
  }

  private static Map<String, Object> side(Dispute.Side side) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("solver", side.solver());
    object.put("answer", side.answer());
    object.put("methods", side.methods());
    object.put("certificate", side.certificate());
    return object;
  }

  private static List<String> texts(List<Polynomial> polynomials, List<String> names) {
    return polynomials.stream().map(polynomial -> polynomial.toString(names)).toList();
  }
}

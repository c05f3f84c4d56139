package org.toricity.internal.cli.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.api.Rational;
import org.toricity.internal.cli.common.Wording;
import org.toricity.query.ParametricAnswer;
import org.toricity.query.ParametricAnswer.Judgement;
import org.toricity.query.ParametricAnswer.ParameterConditions;
import org.toricity.query.ParametricAnswer.Property;

/** An answer for all parameters, as lines for a person to read. */
final class ParametricText {
  /** Longer lists of species, rates and exponents are left to the JSON. */
  private static final int LONGEST_ROW = 200;

  private final List<String> lines = new ArrayList<>();
  private final ParametricAnswer answer;

  private ParametricText(ParametricAnswer answer) {
    this.answer = answer;
  }

  static List<String> of(String file, ParametricAnswer answer) {
    ParametricText text = new ParametricText(answer);
    int unknowns = answer.unknowns().size();
    if (answer.properties().isEmpty()) {
      text.lines.add(
          file
              + ": "
              + Wording.count(unknowns, "variable")
              + "; positive parameters "
              + Wording.list(answer.parameters()));
    } else {
      text.lines.add(
          file
              + ": "
              + unknowns
              + " species, "
              + Wording.count(answer.parameters().size(), "reaction")
              + " with free rate constants");
      text.properties();
    }
    answer.conditions().forEach(text::conditions);
    return text.lines;
  }

  private void properties() {
    property("positive steady states", Property.POSITIVE_STEADY_STATES);
    if (!holds(Property.POSITIVE_STEADY_STATES)) {
      return;
    }
    answer.torus().ifPresent(this::torus);
    property("locally toric", Property.LOCALLY_TORIC);
    if (!holds(Property.LOCALLY_TORIC) && holds(Property.GENERICALLY_LOCALLY_TORIC)) {
      property("  generically", Property.GENERICALLY_LOCALLY_TORIC);
    }
    property("toric", Property.TORIC);
    property("robust species (ACR)", Property.ACR);
    names("  robust", answer.robust());
    names("  undecided", answer.robustnessUndecided());
    property("multistationary", Property.MULTISTATIONARY);
  }

  private Judgement judgement(Property property) {
    return Objects.requireNonNull(answer.properties().get(property));
  }

  private boolean holds(Property property) {
    return judgement(property).truth().orElse(false);
  }

  private void property(String label, Property property) {
    Judgement judgement = judgement(property);
    line(
        label,
        judgement.truth().map(truth -> truth ? "yes" : "no").orElse("undecided")
            + ": "
            + judgement.reason());
    judgement
        .witness()
        .ifPresent(
            pair -> {
              values("  rates", pair.rates());
              values("  steady state", pair.first());
              values("  steady state", pair.second());
            });
  }

  private void torus(List<List<BigInteger>> torus) {
    line("toric rank", String.valueOf(torus.size()));
    if (answer.unknowns().size() > LONGEST_ROW) {
      return;
    }
    if (!torus.isEmpty()) {
      names("  species", answer.unknowns());
    }
    for (List<BigInteger> weights : torus) {
      line(
          "  exponents",
          weights.stream().map(BigInteger::toString).collect(Collectors.joining(",", "(", ")")));
    }
  }

  private void conditions(Domain domain, ParameterConditions found) {
    if (found.scope().equals(Formula.FALSE)) {
      line(
          "over " + domain,
          "undecided: quantifier elimination did not settle it; --timeout raises the limit");
      return;
    }
    boolean complete = found.scope().equals(Formula.TRUE);
    String rest = complete ? " positive parameters" : " such parameters";
    if (!complete) {
      line("over " + domain, "undecided unless " + answer.toText(found.scope()));
    }
    line("coset over " + domain, condition(found.coset(), rest));
    boolean anyCoset =
        found.coset().equals(Formula.TRUE) && !found.group().freeVariables().isEmpty();
    line(
        "group over " + domain,
        anyCoset
            ? "iff the all-ones point is a steady state: " + answer.toText(found.group())
            : condition(found.group(), rest));
  }

  private String condition(Formula condition, String parameters) {
    if (condition.equals(Formula.TRUE)) {
      return "for all" + parameters;
    }
    return condition.equals(Formula.FALSE)
        ? "for no" + parameters
        : "iff " + answer.toText(condition);
  }

  private void values(String label, Map<String, Rational> values) {
    names(
        label,
        values.entrySet().stream().map(value -> value.getKey() + "=" + value.getValue()).toList());
  }

  private void names(String label, List<String> names) {
    if (!names.isEmpty()) {
      line(
          label,
          names.size() > LONGEST_ROW
              ? Wording.list(names) + ", which --json lists"
              : String.join(", ", names));
    }
  }

  private void line(String label, String text) {
    lines.add(String.format(Locale.ROOT, "  %-24s%s", label, text));
  }
}

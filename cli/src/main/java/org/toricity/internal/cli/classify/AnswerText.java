package org.toricity.internal.cli.classify;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.api.Verdict;
import org.toricity.internal.algebra.toric.Coset;
import org.toricity.internal.algebra.toric.CosetText;
import org.toricity.internal.algebra.toric.LaurentBinomial;
import org.toricity.internal.cli.common.Wording;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.internal.engine.structure.Structure;
import org.toricity.query.Status;

/** One answer in a biologist's words: a headline, and then lines of detail. */
final class AnswerText {
  /** Longer sections are cut short; JSON has them whole. */
  private static final int LONGEST_SECTION = 40;

  private static final MathContext DIGITS = new MathContext(4);

  private AnswerText() {}

  static List<String> of(Outcome outcome, Optional<Structure> structure) {
    List<String> lines = new ArrayList<>();
    if (outcome.verdict().isEmpty()) {
      lines.add(
          outcome.status() == Status.DECIDED
              ? "decided for each component, and not for their union"
              : outcome.status() + ": " + outcome.message());
      return lines;
    }
    Verdict verdict = outcome.verdict().get();
    List<String> names = outcome.system().variables();
    lines.add(verdict.letter() + ", " + headline(verdict));
    if (!verdict.kept().isEmpty()) {
      lines.add(
          "always zero: "
              + (verdict.vanishing().isEmpty() ? "none" : join(verdict.vanishing(), names)));
    }
    String heading =
        structure.filter(found -> hasIndependentRelations(found, outcome)).isPresent()
            ? "relations, a lattice basis"
            : "relations";
    outcome
        .binomials()
        .ifPresent(
            binomials ->
                lines.addAll(
                    section(heading, binomials.stream().map(b -> relation(b, names)).toList())));
    structure.ifPresent(found -> lines.addAll(structure(found, outcome)));
    if (structure.isEmpty()) {
      outcome
          .witness()
          .ifPresent(
              point ->
                  lines.add(
                      "one steady state: "
                          + Wording.list(
                              verdict.kept().stream()
                                  .map(i -> names.get(i) + approximately(point.get(i)))
                                  .toList())));
    }
    return lines;
  }

  private static String headline(Verdict verdict) {
    return switch (verdict.shape()) {
      case GROUP -> "the non-zero steady states form a group";
      case COSET -> "the non-zero steady states form a coset";
      case OTHER -> "the non-zero steady states form neither a group nor a coset";
      case EMPTY ->
          verdict.kept().isEmpty()
              ? "there is no steady state at which any variable is non-zero"
              : "at every steady state at least one "
                  + (verdict.vanishing().isEmpty() ? "" : "further ")
                  + "variable is zero";
    };
  }

  private static List<String> structure(Structure structure, Outcome outcome) {
    Coset coset = structure.coset();
    List<String> names = outcome.system().variables();
    CosetText text = new CosetText(coset, names);
    List<String> lines = new ArrayList<>();
    String free =
        coset.dimension() == 0
            ? ""
            : " (independent: " + Wording.list(text.transcendenceBasis()) + ")";
    String pieces =
        coset.pieces().equals(BigInteger.ONE)
            ? "1 irreducible piece"
            : coset.pieces() + " irreducible pieces";
    lines.add("dimension " + coset.dimension() + free + ", " + pieces + ": " + kind(structure));
    if (!hasIndependentRelations(structure, outcome)) {
      lines.addAll(section("lattice basis", text.relations()));
    }
    List<String> values = new ArrayList<>();
    text.parametrization().forEach((name, value) -> values.add(name + " = " + value));
    lines.addAll(
        section(
            "parametrization"
                + (text.roots().isEmpty() ? "" : ", where " + String.join(", ", text.roots())),
            values));
    lines.addAll(
        section(
            "shifts between the pieces", text.shifts().stream().map(AnswerText::shift).toList()));
    if (outcome.domain() == Domain.POSITIVE && !coset.fixedVariables().isEmpty()) {
      lines.add(
          "robust (the same at all of these steady states): "
              + join(coset.fixedVariables(), names));
    }
    return lines;
  }

  private static boolean hasIndependentRelations(Structure structure, Outcome outcome) {
    return outcome.binomials().orElseThrow().stream()
        .map(LaurentBinomial::of)
        .toList()
        .equals(structure.coset().relations());
  }

  private static String kind(Structure structure) {
    if (structure.shiftedToric().isEmpty()) {
      return "it is open whether there are other steady states than its limits";
    }
    if (structure.shiftedToric().get()) {
      return structure.toric().orElse(false) ? "toric" : "shifted toric";
    }
    return structure.coset().pieces().equals(BigInteger.ONE)
        ? "not toric, as there are other steady states than its limits"
        : "not toric, but a union of shifted tori";
  }

  private static String shift(CosetText.Shift shift) {
    if (shift.order() == 2) {
      return "change the sign of " + String.join(", ", shift.exponents().keySet());
    }
    StringJoiner text =
        new StringJoiner(", ", "multiply ", ", for u = exp(2 pi i/" + shift.order() + ")");
    shift
        .exponents()
        .forEach(
            (name, exponent) -> text.add(name + " by u" + (exponent == 1 ? "" : "^" + exponent)));
    return text.toString();
  }

  /** Returns a heading with its lines below it, or nothing if there are none. */
  static List<String> section(String heading, List<String> items) {
    List<String> lines = new ArrayList<>();
    if (!items.isEmpty()) {
      lines.add(heading + ":");
    }
    items.stream().limit(LONGEST_SECTION).forEach(item -> lines.add("  " + item));
    if (items.size() > LONGEST_SECTION) {
      lines.add("  and " + (items.size() - LONGEST_SECTION) + " more, which --json lists");
    }
    return lines;
  }

  private static String relation(Polynomial binomial, List<String> names) {
    Term first = binomial.leadingTerm();
    Polynomial left = Polynomial.of(Rational.ONE, first.monomial());
    return left.toString(names)
        + " = "
        + left.subtract(binomial.multiply(first.coefficient().inverse())).toString(names);
  }

  private static String approximately(Enclosure value) {
    BigDecimal decimal =
        new BigDecimal(value.lower().numerator())
            .divide(new BigDecimal(value.lower().denominator()), DIGITS);
    return (value.isExact() && Rational.of(decimal).equals(value.lower()) ? " = " : " ~ ")
        + decimal;
  }

  private static String join(Collection<Integer> variables, List<String> names) {
    return variables.stream().map(names::get).collect(Collectors.joining(", "));
  }
}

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
import org.toricity.internal.cli.common.Wording;
import org.toricity.query.Answer;
import org.toricity.query.Status;
import org.toricity.query.Structure;

/** One answer in a biologist's words: a headline, and then lines of detail. */
final class AnswerText {
  /** Longer sections are cut short; JSON has them whole. */
  private static final int LONGEST_SECTION = 40;

  private static final MathContext DIGITS = new MathContext(4);

  private AnswerText() {}

  static List<String> of(Answer answer) {
    Optional<Structure> structure = answer.structure();
    List<String> lines = new ArrayList<>();
    if (answer.verdict().isEmpty()) {
      lines.add(
          answer.status() == Status.DECIDED
              ? "decided for each component, and not for their union"
              : answer.status() + ": " + answer.message());
      return lines;
    }
    Verdict verdict = answer.verdict().get();
    List<String> names = answer.variables();
    lines.add(
        verdict.letter()
            + (answer.isRounded() ? " for the rounded model, " : ", ")
            + headline(verdict, answer));
    if (!verdict.kept().isEmpty()) {
      lines.add(
          "always zero: "
              + (verdict.vanishing().isEmpty() ? "none" : join(verdict.vanishing(), names)));
    }
    String heading =
        structure.filter(Structure::binomialsAreLatticeBasis).isPresent()
            ? "relations, a lattice basis"
            : "relations";
    answer
        .binomials()
        .ifPresent(
            binomials ->
                lines.addAll(
                    section(heading, binomials.stream().map(b -> relation(b, names)).toList())));
    structure.ifPresent(found -> lines.addAll(structure(found, answer)));
    if (structure.isEmpty()) {
      answer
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

  private static String headline(Verdict verdict, Answer answer) {
    return switch (verdict.shape()) {
      case GROUP -> "the non-zero steady states form a group";
      case COSET -> "the non-zero steady states form a coset";
      case OTHER -> "the non-zero steady states form neither a group nor a coset";
      case EMPTY ->
          verdict.kept().isEmpty()
              ? nothingKept(answer)
              : "at every steady state at least one "
                  + (verdict.vanishing().isEmpty() ? "" : "further ")
                  + "variable is zero";
    };
  }

  private static String nothingKept(Answer answer) {
    if (answer.holdsOrigin().isEmpty()) {
      return "there is no steady state at which any variable is non-zero";
    }
    if (!answer.holdsOrigin().get()) {
      return "there is no steady state at all";
    }
    return answer.variables().isEmpty()
        ? "every state is steady, since all rates are zero"
        : "the only steady state is the origin, where every variable is zero";
  }

  private static List<String> structure(Structure structure, Answer answer) {
    int dimension = structure.parameters().size();
    List<String> lines = new ArrayList<>();
    String free =
        dimension == 0
            ? ""
            : " (independent: " + Wording.list(structure.transcendenceBasis()) + ")";
    String pieces =
        structure.pieces().equals(BigInteger.ONE)
            ? "1 irreducible piece"
            : structure.pieces() + " irreducible pieces";
    lines.add("dimension " + dimension + free + ", " + pieces + ": " + kind(structure));
    if (!structure.binomialsAreLatticeBasis()) {
      lines.addAll(section("lattice basis", structure.latticeBasis()));
    }
    List<String> values = new ArrayList<>();
    structure.parametrization().forEach((name, value) -> values.add(name + " = " + value));
    lines.addAll(
        section(
            "parametrization"
                + (structure.roots().isEmpty()
                    ? ""
                    : ", where " + String.join(", ", structure.roots())),
            values));
    lines.addAll(
        section(
            "shifts between the pieces",
            structure.shifts().stream().map(AnswerText::shift).toList()));
    if (answer.domain() == Domain.POSITIVE && !structure.fixedVariables().isEmpty()) {
      lines.add(
          "robust (the same at all of these steady states): "
              + String.join(", ", structure.fixedVariables()));
    }
    return lines;
  }

  private static String kind(Structure structure) {
    if (structure.isShiftedToric().isEmpty()) {
      return "it is open whether there are other steady states than its limits";
    }
    if (structure.isShiftedToric().get()) {
      return structure.isToric().orElse(false) ? "toric" : "shifted toric";
    }
    return structure.pieces().equals(BigInteger.ONE)
        ? "not toric, as there are other steady states than its limits"
        : "not toric, but a union of shifted tori";
  }

  private static String shift(Structure.Shift shift) {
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

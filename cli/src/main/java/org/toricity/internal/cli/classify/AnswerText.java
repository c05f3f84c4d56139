package org.toricity.internal.cli.classify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.api.Term;
import org.toricity.api.Verdict;
import org.toricity.query.Answer;
import org.toricity.query.Status;
import org.toricity.query.Structure;

/** One answer in a biologist's words: a headline, and then lines of detail. */
record AnswerText(Spelling spelling) {

  List<String> of(Answer answer) {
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
    if (!verdict.kept().isEmpty()
        && !(verdict.shape() == Shape.EMPTY && verdict.vanishing().isEmpty())) {
      lines.add(
          "always zero: "
              + (verdict.vanishing().isEmpty()
                  ? "none"
                  : spelling.list(verdict.vanishing().stream().map(names::get).toList())));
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
                    spelling.section(
                        heading, binomials.stream().map(b -> relation(b, names)).toList())));
    structure.ifPresent(found -> lines.addAll(structure(found, answer)));
    if (structure.isEmpty() && answer.refutation().isEmpty()) {
      answer
          .witness()
          .ifPresent(
              point ->
                  lines.add(
                      "example of a steady state: "
                          + spelling.items(
                              verdict.kept().stream()
                                  .map(i -> spelling.coordinate(names.get(i), point.get(i)))
                                  .toList())));
    }
    return lines;
  }

  private String headline(Verdict verdict, Answer answer) {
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

  private String nothingKept(Answer answer) {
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

  private List<String> structure(Structure structure, Answer answer) {
    int dimension = structure.parameters().size();
    List<String> lines = new ArrayList<>();
    String free =
        dimension == 0
            ? ""
            : " (independent: " + spelling.list(structure.transcendenceBasis()) + ")";
    String pieces =
        structure.pieces().equals(BigInteger.ONE)
            ? "1 irreducible piece"
            : structure.pieces() + " irreducible pieces";
    lines.add("dimension " + dimension + free + ", " + pieces + ": " + kind(structure));
    if (!structure.binomialsAreLatticeBasis()) {
      lines.addAll(spelling.section("lattice basis", structure.latticeBasis()));
    }
    List<String> values = new ArrayList<>();
    structure.parametrization().forEach((name, value) -> values.add(name + " = " + value));
    lines.addAll(
        spelling.section(
            "parametrization"
                + (structure.roots().isEmpty()
                    ? ""
                    : ", where "
                        + String.join(
                            ", ", structure.roots().stream().map(spelling::equation).toList())),
            values));
    lines.addAll(
        spelling.section(
            "shifts between the pieces", structure.shifts().stream().map(this::shift).toList()));
    if (answer.domain() == Domain.POSITIVE && !structure.fixedVariables().isEmpty()) {
      lines.add(
          "robust (the same at all of these steady states): "
              + spelling.list(structure.fixedVariables()));
    }
    return lines;
  }

  private String kind(Structure structure) {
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

  private String shift(Structure.Shift shift) {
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

  private String relation(Polynomial binomial, List<String> names) {
    Term first = binomial.leadingTerm();
    Polynomial left = Polynomial.of(Rational.ONE, first.monomial());
    return left.toString(names)
        + " = "
        + left.subtract(binomial.multiply(first.coefficient().inverse())).toString(names);
  }
}

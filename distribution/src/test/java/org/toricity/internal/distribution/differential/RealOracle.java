package org.toricity.internal.distribution.differential;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Z3's view of the real or positive points V of a system that has no denominators. */
record RealOracle(Dialogue z3, TextSystem system, boolean positive) {
  /** After this long Z3 has no opinion, which fails no test. */
  private static final int MILLISECONDS = 150;

  static Dialogue start() throws IOException {
    return new Dialogue("(echo \"%s\")", "z3", "-in");
  }

  Optional<Boolean> isKept(String variable) {
    return isSatisfiable(inVariety(point("a")), "(distinct a_" + variable + " 0.0)");
  }

  Optional<Boolean> hasTorusPoint(List<String> kept) {
    return kept.isEmpty() ? Optional.of(false) : isSatisfiable(inTorusPart("a", kept));
  }

  Optional<Boolean> holdsOnes(List<String> kept) {
    return isSatisfiable(inVariety(x -> kept.contains(x) ? "1.0" : "0.0"));
  }

  /** Whether V* has points a, b and c with a*b/c outside it. */
  Optional<Boolean> hasEscapingQuotient(List<String> kept) {
    return isSatisfiable(
        inTorusPart("a", kept),
        inTorusPart("b", kept),
        inTorusPart("c", kept),
        not(
            inVariety(
                x -> kept.contains(x) ? "(/ (* a_" + x + " b_" + x + ") c_" + x + ")" : "0.0")));
  }

  /** Whether V* differs from the zeros of some polynomials in the torus of the kept variables. */
  Optional<Boolean> differsFrom(List<String> polynomials, List<String> kept) {
    return isSatisfiable(
        inTorus("a", kept),
        "(xor %s %s)".formatted(inVariety(point("a")), all("=", polynomials, point("a"))));
  }

  /** Whether V has a point outside V*. */
  Optional<Boolean> hasBoundaryPoint(List<String> kept) {
    return isSatisfiable(inVariety(point("a")), not(inTorus("a", kept)));
  }

  /** Whether V has a point at which one of some polynomials is not zero. */
  Optional<Boolean> hasPointOutside(List<String> polynomials) {
    return isSatisfiable(inVariety(point("a")), not(all("=", polynomials, point("a"))));
  }

  private static UnaryOperator<String> point(String name) {
    return variable -> name + "_" + variable;
  }

  private String inVariety(UnaryOperator<String> point) {
    return "(and %s %s %s)"
        .formatted(
            all("=", system.equations(), point),
            all(">=", system.inequalities(), point),
            all(">=", positive ? system.variables() : List.of(), point));
  }

  private String inTorus(String name, List<String> kept) {
    List<String> vanishing = system.variables().stream().filter(x -> !kept.contains(x)).toList();
    return "(and %s %s)"
        .formatted(
            all(positive ? ">" : "distinct", kept, point(name)), all("=", vanishing, point(name)));
  }

  private String inTorusPart(String name, List<String> kept) {
    return "(and %s %s)".formatted(inVariety(point(name)), inTorus(name, kept));
  }

  private static String all(
      String relation, List<String> polynomials, UnaryOperator<String> point) {
    return polynomials.stream()
        .map(p -> " (%s %s 0.0)".formatted(relation, PrefixNotation.of(p, point)))
        .collect(Collectors.joining("", "(and true", ")"));
  }

  private static String not(String formula) {
    return "(not " + formula + ")";
  }

  private Optional<Boolean> isSatisfiable(String... formulas) {
    StringBuilder script = new StringBuilder("(push)");
    for (String name : List.of("a", "b", "c")) {
      system.variables().forEach(x -> script.append("(declare-const " + name + "_" + x + " Real)"));
    }
    Stream.of(formulas).forEach(formula -> script.append("(assert " + formula + ")"));
    script.append("(check-sat-using (try-for qfnra-nlsat " + MILLISECONDS + "))(pop)");
    String answer = String.join("\n", z3.ask(script.toString()));
    assertTrue(answer.matches("sat|unsat|unknown"), () -> script + answer);
    return answer.equals("unknown") ? Optional.empty() : Optional.of(answer.equals("sat"));
  }
}

package org.toricity.internal.smtlib;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toricity.api.Decision;
import org.toricity.api.Enclosure;
import org.toricity.api.Formula;
import org.toricity.api.Rational;

/** The rational values in a reply to {@code get-value}. The standard has no notation for others. */
record ValueList(Map<Integer, Rational> values) {
  private static final String NUMBER = "(?:\\(-)? ?[0-9]+(?:\\.[0-9]+)?\\)?";
  private static final Pattern PAIR =
      Pattern.compile(
          "\\(x([0-9]{1,9}) ((?:\\(- )?(?:\\(/ "
              + NUMBER
              + " "
              + NUMBER
              + "\\)|"
              + NUMBER
              + "))\\)");
  private static final Pattern DECIMAL = Pattern.compile("[0-9.]+");

  static Optional<ValueList> read(String reply) {
    String text = reply.replaceAll("\\s+", " ").replace("( ", "(").replace(" )", ")");
    Map<Integer, Rational> values = new HashMap<>();
    for (Matcher pair = PAIR.matcher(text); pair.find(); ) {
      List<Rational> parts =
          DECIMAL
              .matcher(pair.group(2))
              .results()
              .map(part -> Rational.of(new BigDecimal(part.group())))
              .toList();
      Rational divisor = parts.size() > 1 ? parts.get(1) : Rational.ONE;
      if (divisor.isZero()) {
        return Optional.empty();
      }
      Rational size = parts.get(0).divide(divisor);
      values.put(
          Integer.valueOf(pair.group(1)),
          pair.group(2).chars().filter(c -> c == '-').count() % 2 == 0 ? size : size.negate());
    }
    return Optional.of(new ValueList(values)).filter(any -> text.startsWith("((x"));
  }

  /**
   * Returns that a formula can be satisfied, with these values if they are all there and seen to
   * satisfy it.
   */
  Decision checkedFor(Formula formula) {
    if (!mayHold(formula)) {
      throw SmtLibSolver.failure("its model does not satisfy the formula");
    }
    Map<Integer, Enclosure> model = new HashMap<>();
    if (formula.isQuantifierFree()
        && formula.freeVariables().stream().allMatch(values::containsKey)) {
      formula.freeVariables().stream().forEach(x -> model.put(x, Enclosure.of(value(x))));
    }
    return Decision.sat(model);
  }

  private boolean mayHold(Formula formula) {
    if (formula instanceof Formula.Atom atom) {
      return !atom.freeVariables().stream().allMatch(values::containsKey)
          || atom.relation().holds(atom.polynomial().evaluate(this::value).signum());
    }
    if (formula instanceof Formula.And and) {
      return and.operands().stream().allMatch(this::mayHold);
    }
    return !(formula instanceof Formula.Or or) || or.operands().stream().anyMatch(this::mayHold);
  }

  private Rational value(int variable) {
    return Objects.requireNonNull(values.get(variable));
  }
}

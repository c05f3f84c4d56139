package org.toricity.internal.formats.smtlib;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.toricity.api.Enclosure;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;

/** A command {@code get-model} or {@code get-value}. */
public final class ValueRequest {
  private static final MathContext DIGITS = new MathContext(12);

  private final boolean wholeModel;
  private final List<Node> terms;
  private final List<Value> values;

  private ValueRequest(boolean wholeModel, List<Node> terms, Terms meanings) {
    this.wholeModel = wholeModel;
    this.terms = List.copyOf(terms);
    this.values = terms.stream().map(meanings::value).toList();
  }

  static ValueRequest of(Node command, Terms meanings) {
    boolean wholeModel = command.list().get(0).symbol().equals("get-model");
    return new ValueRequest(
        wholeModel,
        wholeModel ? meanings.declared() : command.list(2, "(get-value (terms))").get(1).list(),
        meanings);
  }

  /**
   * Returns the reply for a model of a formula. A value that is not rational is given as bounds, in
   * a comment.
   */
  public String reply(Formula formula, Map<Integer, Enclosure> given) {
    BitSet constrained = formula.freeVariables();
    IntFunction<Optional<Enclosure>> model =
        x ->
            constrained.get(x)
                ? Optional.ofNullable(given.get(x))
                : Optional.of(Enclosure.of(Rational.ZERO));
    StringJoiner reply = new StringJoiner("\n  ", "(\n  ", "\n)").setEmptyValue("()");
    for (int i = 0; i < terms.size(); i++) {
      String head =
          wholeModel
              ? "(define-fun "
                  + text(terms.get(i))
                  + (values.get(i) instanceof Value.Truth ? " () Bool " : " () Real ")
              : "(" + text(terms.get(i)) + " ";
      Optional<String> entry =
          values.get(i) instanceof Value.Truth truth
              ? holds(truth.formula(), model).map(holds -> head + holds + ")")
              : ((Value.Amount) values.get(i))
                  .cases().stream()
                      .filter(one -> holds(one.condition().formula(), model).orElse(false))
                      .findFirst()
                      .flatMap(one -> value(one.polynomial(), model))
                      .map(value -> entry(head, value));
      if (entry.isEmpty()) {
        return "(error \"the solver's model does not give every value that is asked for\")";
      }
      reply.add(entry.get());
    }
    return reply.toString();
  }

  private static String entry(String head, Enclosure value) {
    Rational middle = value.lower().add(value.upper()).divide(Rational.of(2));
    String size =
        !value.isExact()
            ? decimal(middle.abs())
            : middle.isInteger()
                ? middle.abs() + ".0"
                : "(/ " + middle.numerator().abs() + ".0 " + middle.denominator() + ".0)";
    return head
        + (middle.signum() < 0 ? "(- " + size + ")" : size)
        + ")"
        + (value.isExact()
            ? ""
            : " ; not exact: between " + value.lower() + " and " + value.upper());
  }

  private static String decimal(Rational value) {
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(value.denominator()), DIGITS)
        .toPlainString();
  }

  private static Optional<Enclosure> value(
      Polynomial polynomial, IntFunction<Optional<Enclosure>> model) {
    int first = polynomial.variables().nextSetBit(0);
    if (first >= 0 && polynomial.equals(Polynomial.variable(first))) {
      return model.apply(first);
    }
    return Optional.of(polynomial)
        .filter(
            any ->
                polynomial.variables().stream()
                    .allMatch(x -> model.apply(x).filter(Enclosure::isExact).isPresent()))
        .map(any -> Enclosure.of(polynomial.evaluate(x -> model.apply(x).orElseThrow().lower())));
  }

  private static Optional<Boolean> holds(Formula formula, IntFunction<Optional<Enclosure>> model) {
    if (formula instanceof Formula.Atom atom) {
      return value(atom.polynomial(), model).map(value -> atom.relation().holds(value.signum()));
    }
    if (formula instanceof Formula.Or) {
      return holds(formula.negate(), model).map(holds -> !holds);
    }
    if (!(formula instanceof Formula.And and)) {
      return Optional.empty();
    }
    List<Optional<Boolean>> parts =
        and.operands().stream().map(operand -> holds(operand, model)).toList();
    return parts.contains(Optional.of(false))
        ? Optional.of(false)
        : Optional.of(true).filter(all -> parts.stream().allMatch(Optional::isPresent));
  }

  private static String text(Node node) {
    if (node instanceof Node.Group group) {
      return group.items().stream()
          .map(ValueRequest::text)
          .collect(Collectors.joining(" ", "(", ")"));
    }
    return node instanceof Node.Literal literal
        ? literal.text()
        : TermPrinter.symbol(node.symbol());
  }
}

package org.toricity.internal.formats.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.toricity.api.Balance;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;

/** Writes a flux form as equations. An expression that is shared or long is named, as a term. */
final class FluxText {
  private static final int LONGEST_INLINE = 400;

  /** Text and how tightly it binds: 0 for a sum, 1 for a product, 2 for a power, 3 for an atom. */
  private record Piece(String text, int rank) {
    String within(int outer) {
      return rank < outer ? "(" + text + ")" : text;
    }
  }

  private final FluxSystem system;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<String, String> terms = new LinkedHashMap<>();

  private FluxText(FluxSystem system) {
    this.system = system;
    int[] uses = new int[system.nodes().size()];
    system.nodes().forEach(node -> node.operands().forEach(operand -> uses[operand]++));
    system
        .balances()
        .forEach(
            row -> row.coefficients().keySet().forEach(flux -> uses[system.fluxes().get(flux)]++));
    String stem = "v";
    while (system.variables().stream()
        .anyMatch(Pattern.compile(stem + "\\d+").asMatchPredicate())) {
      stem += "_";
    }
    for (FluxNode node : system.nodes()) {
      Piece piece = piece(node);
      boolean simple =
          node.operands().isEmpty()
              || (node.operator() == Operator.POWER
                  && (node.parameter() < 0
                      || system.nodes().get(node.operand(0)).operands().isEmpty()))
              || system.isConstant(pieces.size());
      if ((uses[pieces.size()] > 1 && !simple) || (piece.text().length() > LONGEST_INLINE)) {
        terms.put(stem + (terms.size() + 1), piece.text());
        piece = new Piece(stem + terms.size(), 3);
      }
      pieces.add(piece);
    }
  }

  static List<String> of(FluxSystem system) {
    return new FluxText(system).lines();
  }

  private List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (!terms.isEmpty()) {
      lines.add("terms: " + String.join(", ", terms.keySet()));
    }
    terms.forEach((name, text) -> lines.add(name + " = " + text));
    BitSet idle = new BitSet();
    idle.set(0, system.fluxes().size());
    for (Balance row : system.balances()) {
      List<String> summands = new ArrayList<>();
      row.coefficients()
          .forEach(
              (flux, coefficient) -> {
                idle.clear(flux);
                summands.add(multiple(coefficient, flux(flux)));
              });
      String left =
          row.variable().isPresent()
              ? "d(" + system.variables().get(row.variable().getAsInt()) + ")/dt"
              : "0";
      lines.add(left + " = " + sum(summands));
    }
    // A flux that changes nothing must still have a value.
    idle.stream().mapToObj(this::flux).forEach(text -> lines.add("0 = " + text + " - " + text));
    system.nonZero().forEach(node -> lines.add(pieces.get(node).text() + " != 0"));
    system.nonNegative().forEach(node -> lines.add(pieces.get(node).text() + " >= 0"));
    return lines;
  }

  private String flux(int column) {
    return pieces.get(system.fluxes().get(column)).within(1);
  }

  private Piece piece(FluxNode node) {
    List<Piece> operands = node.operands().stream().map(pieces::get).toList();
    return switch (node.operator()) {
      case NUMBER -> number(node.number());
      case VARIABLE -> new Piece(system.variables().get(node.parameter()), 3);
      case SUM -> new Piece(sum(operands.stream().map(Piece::text).toList()), 0);
      case PRODUCT -> product(node);
      case POWER -> new Piece(operands.get(0).within(3) + "^" + node.parameter(), 2);
      case REAL_POWER -> new Piece(operands.get(0).within(3) + "^" + operands.get(1).within(3), 2);
      case ROOT ->
          new Piece(
              (node.parameter() == 2 ? "sqrt(" : "root(" + node.parameter() + ", ")
                  + operands.get(0).text()
                  + ")",
              3);
      case PI -> new Piece("4*arctan(1)", 1);
      case UNDEFINED -> new Piece("ln(0)", 3);
      case CASES ->
          cases(
              operands.get(0).text(),
              operands.get(1).text(),
              operands.get(2).text(),
              operands.get(3).text());
      default ->
          new Piece(
              operands.stream()
                  .map(Piece::text)
                  .collect(
                      Collectors.joining(
                          ", ", node.operator().name().toLowerCase(Locale.ROOT) + "(", ")")),
              3);
    };
  }

  private Piece product(FluxNode node) {
    StringBuilder above = new StringBuilder();
    StringBuilder below = new StringBuilder();
    for (int operand : node.operands()) {
      FluxNode factor = system.nodes().get(operand);
      if (factor.operator() == Operator.POWER && factor.parameter() == -1) {
        below.append('/').append(pieces.get(factor.operand(0)).within(2));
      } else {
        above
            .append(above.isEmpty() ? "" : "*")
            .append(pieces.get(operand).within(above.isEmpty() ? 1 : 2));
      }
    }
    return new Piece(
        (above.isEmpty() ? "1" : above.toString().replaceFirst("^-1\\*", "-")) + below, 1);
  }

  private static Piece cases(String selector, String negative, String zero, String positive) {
    String first =
        zero.equals(negative)
            ? negative + ", " + selector + " <= 0"
            : zero.equals(positive)
                ? negative + ", " + selector + " < 0"
                : negative + ", " + selector + " < 0, " + zero + ", " + selector + " == 0";
    return new Piece("piecewise(" + first + ", " + positive + ")", 3);
  }

  /** A decimal is written as one. */
  private static Piece number(Rational value) {
    BigDecimal decimal =
        new BigDecimal(value.numerator())
            .divide(
                new BigDecimal(value.denominator()),
                new MathContext(value.numerator().bitLength() + value.denominator().bitLength()));
    boolean finite = Rational.of(decimal).equals(value);
    return new Piece(
        finite ? decimal.toString().replace('E', 'e') : value.toString(),
        finite && value.signum() >= 0 ? 3 : 1);
  }

  private static String multiple(Rational coefficient, String flux) {
    String sign = coefficient.signum() < 0 ? "-" : "";
    String size = number(coefficient.abs()).text();
    return sign + (size.equals("1") ? flux : flux.equals("1") ? size : size + "*" + flux);
  }

  private static String sum(List<String> summands) {
    return String.join(" + ", summands).replace(" + -", " - ");
  }
}

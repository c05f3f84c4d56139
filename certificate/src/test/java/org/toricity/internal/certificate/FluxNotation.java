package org.toricity.internal.certificate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Balance;
import org.toricity.api.FluxBuilder;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;

/**
 * Reads the flux forms of the tests, such as {@code x: 2*y - exp(x) & y - 1 >= 0}. The variables
 * are x, y and z, up to the last that occurs. A row may start with the variable whose rate it is.
 * Each summand of a row is a flux with the entry 1 or -1, and equal summands share a column.
 */
public final class FluxNotation {
  static final List<String> NAMES = List.of("x", "y", "z");
  private static final Pattern TOKEN = Pattern.compile("\\w+|[!>]= 0|\\S");

  private final FluxBuilder graph = new FluxBuilder();
  private final Map<Integer, Integer> columns = new HashMap<>();
  private final Deque<String> tokens = new ArrayDeque<>();
  private int size = 1;

  private FluxNotation() {}

  public static FluxSystem parse(String text) {
    FluxNotation reader = new FluxNotation();
    Stream.of(text.split("&", -1)).forEach(reader::line);
    return reader.graph.build(NAMES.subList(0, reader.size));
  }

  private void line(String text) {
    TOKEN.matcher(text).results().map(MatchResult::group).forEach(tokens::add);
    if (tokens.remove("!= 0")) {
      graph.requireNonZero(sum());
    } else if (tokens.remove(">= 0")) {
      graph.requireNonNegative(sum());
    } else {
      row(tokens.remove(":") ? OptionalInt.of(variable(tokens.remove())) : OptionalInt.empty());
    }
    if (!tokens.isEmpty()) {
      throw new IllegalArgumentException(text);
    }
  }

  private void row(OptionalInt variable) {
    Map<Integer, Rational> entries = new HashMap<>();
    do {
      Rational entry = Rational.of(take("-") ? -1 : 1);
      entries.merge(columns.computeIfAbsent(product(), graph::addFlux), entry, Rational::add);
    } while (hasSummand());
    graph.addBalance(new Balance(variable, entries));
  }

  private int sum() {
    List<Integer> summands = new ArrayList<>();
    do {
      int sign = graph.number(Rational.of(take("-") ? -1 : 1));
      summands.add(graph.product(List.of(sign, product())));
    } while (hasSummand());
    return graph.sum(summands);
  }

  private boolean hasSummand() {
    return take("+") || "-".equals(tokens.peek());
  }

  private int product() {
    List<Integer> factors = new ArrayList<>(List.of(power()));
    while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
      int exponent = tokens.remove().equals("*") ? 1 : -1;
      factors.add(graph.power(power(), exponent));
    }
    return graph.product(factors);
  }

  private int power() {
    int base = primary();
    if (!take("^")) {
      return base;
    }
    int exponent = primary();
    FluxNode node = graph.node(exponent);
    return node.operator() == Operator.NUMBER && node.number().isInteger()
        ? graph.power(base, node.number().numerator().intValueExact())
        : graph.apply(Operator.REAL_POWER, base, exponent);
  }

  private int primary() {
    if ("(".equals(tokens.peek())) {
      return arguments()[0];
    }
    String word = tokens.remove();
    if (Character.isDigit(word.charAt(0))) {
      return graph.number(Rational.parse(word));
    }
    return switch (word) {
      case "x", "y", "z" -> graph.variable(variable(word));
      case "sqrt" -> graph.root(arguments()[0], 2);
      case "cbrt" -> graph.root(arguments()[0], 3);
      case "root5" -> graph.root(arguments()[0], 5);
      default -> graph.apply(Operator.valueOf(word.toUpperCase(Locale.ROOT)), arguments());
    };
  }

  private int[] arguments() {
    IntStream.Builder arguments = IntStream.builder();
    if (take("(")) {
      do {
        arguments.add(sum());
      } while (tokens.remove().equals(","));
    }
    return arguments.build().toArray();
  }

  private int variable(String name) {
    size = Math.max(size, NAMES.indexOf(name) + 1);
    return NAMES.indexOf(name);
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }
}

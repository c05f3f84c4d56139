package org.toricity.internal.distribution.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Translates a polynomial from infix text to SMT-LIB, by recursive descent. */
final class PrefixNotation {
  private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");

  private final Deque<String> tokens = new ArrayDeque<>();
  private final UnaryOperator<String> variable;

  private PrefixNotation(String text, UnaryOperator<String> variable) {
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    this.variable = variable;
  }

  /** Returns the term, with what a function gives in place of each variable. */
  static String of(String text, UnaryOperator<String> variable) {
    PrefixNotation parser = new PrefixNotation(text, variable);
    String term = parser.sum();
    assertTrue(parser.tokens.isEmpty(), text);
    return term;
  }

  private String sum() {
    String sum = isNext("-") ? "0.0" : product();
    while (isNext("+") || isNext("-")) {
      sum = "(%s %s %s)".formatted(tokens.remove(), sum, product());
    }
    return sum;
  }

  private String product() {
    String product = power();
    while (isNext("*") || isNext("/")) {
      product = "(%s %s %s)".formatted(tokens.remove(), product, power());
    }
    return product;
  }

  private String power() {
    String base = atom();
    if (!isNext("^")) {
      return base;
    }
    tokens.remove();
    return "(* 1.0 1.0" + (" " + base).repeat(Integer.parseInt(tokens.remove())) + ")";
  }

  private String atom() {
    String token = tokens.remove();
    if (token.equals("(")) {
      String inner = sum();
      assertEquals(")", tokens.remove());
      return inner;
    }
    return Character.isDigit(token.charAt(0)) ? token + ".0" : variable.apply(token);
  }

  private boolean isNext(String token) {
    return token.equals(tokens.peek());
  }
}

package org.toricity.internal.formats.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.toricity.api.Rational;
import org.toricity.internal.formats.expression.Decimals;
import org.toricity.internal.formats.expression.Lexer;
import org.toricity.internal.formats.source.Arrow;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;

/**
 * Scans an optional label and a chain of complexes and arrows. It works on characters, because
 * {@code 2E1} is two of the species {@code E1} here, where a formula would have a number.
 */
final class ReactionLine {
  private static final String NOTHING = "∅Øø⌀";

  private final String text;
  private final int line;
  private int at;

  ReactionLine(String text, int line) {
    this.text = text;
    this.line = line;
  }

  /** Returns one step for each direction of each arrow, and adds the species in order. */
  List<WrittenReaction> steps(Set<String> species) {
    String label = label();
    List<WrittenReaction> steps = new ArrayList<>();
    Map<String, Rational> left = complex();
    species.addAll(left.keySet());
    for (Optional<Arrow> arrow = arrow(); arrow.isPresent(); arrow = arrow()) {
      at += arrow.get().length();
      Map<String, Rational> right = complex();
      species.addAll(right.keySet());
      if (arrow.get().forward()) {
        steps.add(new WrittenReaction(label + describe(left, right), left, right, null, line));
      }
      if (arrow.get().backward()) {
        steps.add(new WrittenReaction(label + describe(right, left), right, left, null, line));
      }
      left = right;
      Limit.REACTIONS.check(steps.size(), line);
    }
    if (steps.isEmpty()) {
      throw unexpected("+ or an arrow");
    }
    return steps;
  }

  /** Returns what follows the last complex. */
  String rest() {
    return text.substring(at);
  }

  private String label() {
    skipSpaces();
    int start = at;
    String word = text.substring(start, Lexer.endOfName(text, start));
    at += word.length();
    if (!word.isEmpty() && accept(':')) {
      return word + ": ";
    }
    at = start;
    return "";
  }

  private Map<String, Rational> complex() {
    Map<String, Rational> complex = new LinkedHashMap<>();
    skipSpaces();
    if (at < text.length()
        && NOTHING.indexOf(text.charAt(at)) >= 0
        && Lexer.endOfName(text, at + 1) == at + 1) {
      at++;
    } else if (atName() || atDigit()) {
      do {
        addSummand(complex);
      } while (accept('+'));
    }
    return complex;
  }

  private void addSummand(Map<String, Rational> complex) {
    skipSpaces();
    Rational count = atDigit() ? stoichiometry() : Rational.ONE;
    skipSpaces();
    if (atName()) {
      int end = Lexer.endOfName(text, at);
      complex.merge(text.substring(at, end), count, Rational::add);
      at = end;
    } else if (!count.isZero()) {
      throw unexpected("the name of a species");
    }
  }

  private Rational stoichiometry() {
    Rational count = number();
    if (accept('/')) {
      skipSpaces();
      Rational divisor = number();
      if (divisor.isZero()) {
        throw new Refusal(line, "a stoichiometry is divided by zero", "correct it");
      }
      count = count.divide(divisor);
    }
    if (accept('*') || accept('·') || accept('×')) {
      skipSpaces();
    }
    return count;
  }

  private Rational number() {
    int start = at;
    while (atDigit() || text.startsWith(".", at)) {
      at++;
    }
    int end = at;
    // In "A -> 0,5 B" the comma is no separator before a constant.
    if (text.startsWith(",", end)
        && end + 1 < text.length()
        && Character.isDigit(text.charAt(end + 1))) {
      throw Decimals.comma(text.substring(start), line);
    }
    return Decimals.parse(text.substring(start, end), line);
  }

  private Optional<Arrow> arrow() {
    skipSpaces();
    return at < text.length() ? Arrow.at(text, at) : Optional.empty();
  }

  private boolean accept(char symbol) {
    skipSpaces();
    boolean found = at < text.length() && text.charAt(at) == symbol;
    at += found ? 1 : 0;
    return found;
  }

  private void skipSpaces() {
    while (at < text.length() && Lexer.isSpace(text.charAt(at))) {
      at++;
    }
  }

  private boolean atName() {
    return at < text.length() && Lexer.startsName(text.codePointAt(at));
  }

  private boolean atDigit() {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private Refusal unexpected(String wanted) {
    String found = rest().isBlank() ? "the end of the line" : Refusal.quote(rest().strip());
    return new Refusal(
        line,
        "expected " + wanted + " but found " + found,
        "write a reaction like A + 2 B -> C, with names of letters, digits and _");
  }

  private static String describe(Map<String, Rational> from, Map<String, Rational> to) {
    return describe(from) + " -> " + describe(to);
  }

  private static String describe(Map<String, Rational> complex) {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    complex.forEach(
        (name, count) -> sum.add(count.equals(Rational.ONE) ? name : count + " " + name));
    return sum.toString();
  }
}

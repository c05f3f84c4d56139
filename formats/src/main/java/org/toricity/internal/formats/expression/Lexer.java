package org.toricity.internal.formats.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.toricity.internal.formats.expression.Token.Kind;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;
import org.toricity.internal.formats.source.Source;

/** Splits typed text into tokens, and maps the typographic forms of symbols to ASCII. */
public final class Lexer {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
  private static final List<String> PAIRS =
      List.of("**", "==", ":=", "!=", "<>", ">=", "<=", "&&", "||");

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int line;

  /** For each open parenthesis, whether it holds a function's arguments. */
  private final Deque<Boolean> calls = new ArrayDeque<>();

  private Lexer(String text, int line) {
    this.text = text;
    this.line = line;
  }

  /** Returns the tokens of a text that starts at a line, with {@link Kind#END} last. */
  static List<Token> tokens(String text, int line) {
    Lexer lexer = new Lexer(text, line);
    while (lexer.at < text.length()) {
      lexer.step();
    }
    lexer.add(Kind.END, "");
    return lexer.tokens;
  }

  public static boolean isSpace(int c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }

  public static boolean startsName(int c) {
    return c == '_' || Character.isLetter(c);
  }

  /** Returns where the name that starts at a position ends. */
  public static int endOfName(String text, int start) {
    int end = start;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      boolean accent = Character.getType(c) == Character.NON_SPACING_MARK;
      if (!startsName(c) && !Character.isDigit(c) && !accent && SUBSCRIPTS.indexOf(c) < 0) {
        break;
      }
      end += Character.charCount(c);
    }
    return end;
  }

  private void step() {
    int c = text.codePointAt(at);
    if (c == '\n') {
      if (!tokens.isEmpty() && last().kind() != Kind.LINE_END) {
        add(Kind.LINE_END, "");
      }
      calls.clear();
      line++;
      at++;
    } else if (Source.startsComment(text, at)) {
      int end = text.indexOf('\n', at);
      at = end < 0 ? text.length() : end;
    } else if (isSpace(c)) {
      at += Character.charCount(c);
    } else if (isDigit(at) || (c == '.' && isDigit(at + 1))) {
      number();
    } else if (startsName(c)) {
      take(Kind.NAME, endOfName(text, at));
    } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
      superscript();
    } else {
      symbol(c);
    }
  }

  private void number() {
    int end = endOfDigits(at);
    if (text.startsWith(".", end)) {
      end = endOfDigits(end + 1);
    }
    if (end < text.length() && "eE".indexOf(text.charAt(end)) >= 0) {
      boolean signed = end + 1 < text.length() && "+-−".indexOf(text.charAt(end + 1)) >= 0;
      int digits = end + (signed ? 2 : 1);
      end = isDigit(digits) ? endOfDigits(digits) : end;
    }
    if (text.startsWith(",", end) && isDigit(end + 1) && !Boolean.TRUE.equals(calls.peek())) {
      throw Decimals.comma(text.substring(at, endOfDigits(end + 1)), line);
    }
    take(Kind.NUMBER, end);
  }

  private void superscript() {
    StringBuilder exponent = new StringBuilder();
    while (at < text.length() && SUPERSCRIPTS.indexOf(text.charAt(at)) >= 0) {
      exponent.append("0123456789-".charAt(SUPERSCRIPTS.indexOf(text.charAt(at++))));
    }
    add(Kind.SYMBOL, "^");
    add(Kind.NUMBER, exponent.toString());
  }

  private void symbol(int c) {
    String written = Character.toString(c);
    for (String pair : PAIRS) {
      written = text.startsWith(pair, at) ? pair : written;
    }
    String symbol =
        switch (written) {
          case "+", "-", "*", "/", "^", "(", ")", "[", "]", "{", "}" -> written;
          case "=", "!=", ">=", "<=", "<", ">", ",", ";", ":", "'", "@" -> written;
          case "&&", "||", "!" -> written;
          case "−", "–", "—", "‐", "‑", "‒" -> "-";
          case "×", "·", "⋅", "∗", "∙" -> "*";
          case "÷", "⁄", "∕" -> "/";
          case "**" -> "^";
          case "==", ":=" -> "=";
          case "<>", "≠" -> "!=";
          case "≥", "⩾" -> ">=";
          case "≤", "⩽" -> "<=";
          case "′", "’" -> "'";
          default ->
              throw new Refusal(
                  line,
                  String.format(
                      Locale.ROOT, "the character '%s' (U+%04X) has no meaning here", written, c),
                  "remove it, or start a comment with #");
        };
    if (symbol.equals("(")) {
      calls.push(!tokens.isEmpty() && last().kind() == Kind.NAME);
    } else if (symbol.equals(")")) {
      calls.poll();
    }
    at += written.length();
    add(Kind.SYMBOL, symbol.intern());
  }

  private boolean isDigit(int position) {
    return position < text.length() && text.charAt(position) >= '0' && text.charAt(position) <= '9';
  }

  private int endOfDigits(int start) {
    int end = start;
    while (isDigit(end)) {
      end++;
    }
    return end;
  }

  private Token last() {
    return tokens.get(tokens.size() - 1);
  }

  private void take(Kind kind, int end) {
    add(kind, text.substring(at, end));
    at = end;
  }

  private void add(Kind kind, String content) {
    tokens.add(new Token(kind, content, line));
    Limit.PIECES.check(tokens.size(), line);
  }
}

package org.toricity.internal.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.toricity.api.Rational;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.expression.InfixParser;
import org.toricity.internal.formats.expression.Token;
import org.toricity.internal.formats.expression.Token.Kind;
import org.toricity.internal.formats.expression.Tokens;
import org.toricity.internal.formats.source.Refusal;
import org.toricity.internal.formats.text.Statement.Comparison;
import org.toricity.internal.formats.text.Statement.Declaration;
import org.toricity.internal.formats.text.Statement.Rate;

/**
 * Parses statements, which line ends, commas or semicolons separate. In a list in braces or
 * brackets, a statement may span lines.
 */
final class StatementParser {
  /** The ways to write the left side of a differential equation. A star is the unknown. */
  private static final List<List<String>> DERIVATIVES =
      List.of(
          List.of("diff", "(", "*", ",", "t", ")", "="),
          List.of("diff", "(", "*", "(", "t", ")", ",", "t", ")", "="),
          List.of("d", "(", "*", ")", "/", "dt", "="),
          List.of("d", "[", "*", "]", "/", "dt", "="),
          List.of("d", "/", "dt", "(", "*", ")", "="),
          List.of("d", "/", "dt", "*", "="),
          List.of("d", "*", "/", "dt", "="),
          List.of("*", "'", "(", "t", ")", "="),
          List.of("*", "'", "="));

  private final Tokens tokens;
  private final List<Statement> statements = new ArrayList<>();

  private StatementParser(Tokens tokens) {
    this.tokens = tokens;
  }

  static List<Statement> parse(String text, int line) {
    StatementParser parser = new StatementParser(new Tokens(text, line));
    while (parser.skipSeparators()) {
      if (parser.tokens.accept("{")) {
        parser.list("}");
      } else if (parser.tokens.accept("[")) {
        parser.list("]");
      } else {
        parser.statement("");
      }
    }
    return parser.statements;
  }

  private void list(String close) {
    tokens.joinLines(true);
    while (skipSeparators() && !tokens.peek().is(close)) {
      statement(close);
    }
    tokens.expect(close);
    tokens.joinLines(false);
  }

  /** Returns whether anything follows. */
  private boolean skipSeparators() {
    while (isSeparator(tokens.peek())) {
      tokens.next();
    }
    return !tokens.atEnd();
  }

  private static boolean isSeparator(Token token) {
    return token.kind() == Kind.LINE_END || token.is(",") || token.is(";");
  }

  private void statement(String close) {
    int line = tokens.peek().line();
    if (tokens.peek().kind() == Kind.NAME && tokens.peek(1).is(":")) {
      statements.add(declaration(line));
    } else {
      Optional<String> unknown = derivative();
      statements.add(
          unknown.isPresent()
              ? new Rate(unknown.get(), InfixParser.parse(tokens), line)
              : comparison(line));
    }
    if (!isSeparator(tokens.peek()) && !tokens.atEnd() && !tokens.peek().is(close)) {
      throw tokens.unexpected("an operator or the end of the statement");
    }
  }

  private Declaration declaration(int line) {
    String keyword = tokens.peek().text().toLowerCase(Locale.ROOT);
    if (!List.of("variables", "parameters", "terms").contains(keyword)) {
      throw tokens.unexpected("'variables:', 'parameters:' or a polynomial");
    }
    tokens.skip(2);
    List<String> names = new ArrayList<>();
    while (tokens.peek().kind() == Kind.NAME || tokens.peek().is(",")) {
      Token token = tokens.next();
      if (token.kind() == Kind.NAME) {
        names.add(token.text());
      }
    }
    // Were a further name a statement of its own, it would silently be set to zero.
    if (tokens.peek().is(";")
        && tokens.peek(1).kind() == Kind.NAME
        && endsStatement(tokens.peek(2))) {
      throw new Refusal(
          line, "a semicolon ends the list of " + keyword, "separate names by commas");
    }
    return new Declaration(keyword, names, line);
  }

  private static boolean endsStatement(Token token) {
    return isSeparator(token) || token.kind() == Kind.END;
  }

  /** Takes the left side of a differential equation if one is next, and returns its unknown. */
  private Optional<String> derivative() {
    Token first = tokens.peek();
    if (first.kind() != Kind.NAME) {
      return Optional.empty();
    }
    for (List<String> pattern : DERIVATIVES) {
      if (matches(pattern)) {
        String unknown = tokens.peek(pattern.indexOf("*")).text();
        tokens.skip(pattern.size());
        return Optional.of(unknown);
      }
    }
    if (first.text().startsWith("d")
        && first.text().length() > 1
        && matches(List.of("*", "/", "dt", "="))) {
      tokens.skip(4);
      return Optional.of(first.text().substring(1));
    }
    return Optional.empty();
  }

  private boolean matches(List<String> pattern) {
    for (int i = 0; i < pattern.size(); i++) {
      Token token = tokens.peek(i);
      if (pattern.get(i).equals("*")
          ? token.kind() != Kind.NAME
          : !token.text().equals(pattern.get(i))) {
        return false;
      }
    }
    return true;
  }

  private Comparison comparison(int line) {
    Expression left = InfixParser.parse(tokens);
    Token relation = tokens.peek();
    if (relation.is("<") || relation.is(">")) {
      throw new Refusal(
          line,
          "a strict inequality is not supported",
          "write >= or <=, or ask for positive points with --over positive");
    }
    if (tokens.accept("<=")) {
      return new Comparison(InfixParser.parse(tokens), ">=", left, line);
    }
    if (tokens.accept("=") || tokens.accept("!=") || tokens.accept(">=")) {
      return new Comparison(left, relation.text(), InfixParser.parse(tokens), line);
    }
    // As a sum, a lone name cannot be taken for a definition.
    Expression zero = new Expression.Literal(Rational.ZERO, line);
    return new Comparison(Expression.Operation.of("plus", left), "=", zero, line);
  }
}

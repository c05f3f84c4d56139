package org.toricity.internal.formats.antimony;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;

/**
 * The text between two semicolons or line ends, without comments.
 *
 * @param continues whether it follows a semicolon on the same line, as a rate law does
 */
record Clause(String text, int line, boolean continues) {
  /** Splits a text. A line goes on after a comma or a backslash, and inside parentheses. */
  static List<Clause> split(String text) {
    List<Clause> clauses = new ArrayList<>();
    StringBuilder clause = new StringBuilder();
    int line = 1;
    int first = 1;
    int depth = 0;
    char last = ' ';
    boolean continues = false;
    for (int at = 0; at <= text.length(); ) {
      char next = at < text.length() ? text.charAt(at) : '\n';
      int end = endOfPiece(text, at, line);
      if (next == ';'
          || (next == '\n'
              && ((depth <= 0 && last != ',' && last != '\\') || at == text.length()))) {
        if (last != ' ') {
          clauses.add(new Clause(clause.toString().strip(), first, continues));
        }
        continues = next == ';' && last != ' ';
        clause.setLength(0);
        last = ' ';
        depth = 0;
      } else if (Character.isWhitespace(next)
          || (end > at + 1 && next != '"' && next != '`')
          || next == '#') {
        clause.append(' ');
      } else {
        first = last == ' ' ? line : first;
        clause.append(next == '`' ? "\"\"" : next == '\\' ? " " : text.substring(at, end));
        // An interaction's arrow "-(" opens nothing.
        depth += next == '(' && !text.startsWith("-( ", at - 1) ? 1 : next == ')' ? -1 : 0;
        last = next;
        Limit.PIECES.check(clauses.size() + clause.length() / 4L, line);
      }
      line +=
          (int)
              IntStream.range(at, Math.min(end, text.length()))
                  .filter(i -> text.charAt(i) == '\n')
                  .count();
      at = end;
    }
    return clauses;
  }

  /** Returns the end of a comment or string that starts at a position, or else of its character. */
  private static int endOfPiece(String text, int at, int line) {
    if (text.startsWith("#", at) || text.startsWith("//", at)) {
      int end = text.indexOf('\n', at);
      return end < 0 ? text.length() : end;
    }
    for (String open : List.of("/*", "```", "\"")) {
      if (text.startsWith(open, at)) {
        String close = open.equals("/*") ? "*/" : open;
        int end = text.indexOf(close, at + open.length());
        if (end < 0) {
          throw new Refusal(line, "this " + open + " is never closed", "add " + close);
        }
        return end + close.length();
      }
    }
    return at + 1;
  }
}

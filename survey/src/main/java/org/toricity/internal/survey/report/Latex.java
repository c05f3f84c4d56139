package org.toricity.internal.survey.report;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toricity.api.Domain;

/** Pieces of LaTeX that need no package and no font beyond the defaults. */
final class Latex {
  /** The combining accents that Computer Modern has, and the command for each. */
  private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0308\u030a\u030c\u0327";

  private static final String ACCENT_COMMANDS = "`'^~\"rvc";
  private static final Pattern GLYPH = Pattern.compile("(?s)([A-Za-z])([" + ACCENTS + "])|.");

  /** The Greek alphabet. A capital that looks like a Latin one has no command. */
  private static final List<String> GREEK =
      List.of(
          "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon phi chi psi omega"
              .split(" ", -1));

  private static final String CAPITALS = "AB??EZH?IK?MN?O?P??T??X??";

  private Latex() {}

  /** Returns markup that prints a text. A character that pdfLaTeX may lack is given by its code. */
  static String text(String text) {
    return GLYPH
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
        .replaceAll(
            glyph ->
                Matcher.quoteReplacement(
                    glyph.group(1) == null
                        ? character(glyph.group().codePointAt(0))
                        : "\\"
                            + ACCENT_COMMANDS.charAt(ACCENTS.indexOf(glyph.group(2)))
                            + "{"
                            + glyph.group(1)
                            + "}"));
  }

  private static String character(int code) {
    String itself = Character.toString(code);
    return switch (code) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + itself;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '"' -> "\\texttt{\\char34}";
      // These would form a ligature, or continue the line break that precedes a row.
      case '-', '`', '[', '*' -> "{}" + itself;
      default ->
          isGreek(code)
              ? greek(code)
              : code >= ' ' && code <= '~'
                  ? itself
                  : String.format(Locale.ROOT, "{}[U+%04X]", code);
    };
  }

  static String row(List<String> cells) {
    return String.join(" & ", cells) + " \\\\";
  }

  static String code(String text) {
    return "\\texttt{" + text(text) + "}";
  }

  static String symbol(Domain domain) {
    return switch (domain) {
      case COMPLEX -> "$\\mathbb{C}$";
      case REAL -> "$\\mathbb{R}$";
      case POSITIVE -> "$\\mathbb{R}_{\\geq 0}$";
    };
  }

  static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.2f", seconds);
  }

  private static boolean isGreek(int code) {
    return (code >= 'α' && code <= 'ω') || (code >= 'Α' && code <= 'Ω' && Character.isLetter(code));
  }

  private static String greek(int code) {
    int index = Character.toLowerCase(code) - 'α';
    String name = GREEK.get(index);
    if (Character.isLowerCase(code)) {
      return name.length() == 1 ? name : "$\\" + name + "$";
    }
    return CAPITALS.charAt(index) == '?'
        ? "$\\" + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "$"
        : CAPITALS.substring(index, index + 1);
  }
}

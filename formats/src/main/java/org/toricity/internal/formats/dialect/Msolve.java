package org.toricity.internal.formats.dialect;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toricity.internal.formats.source.Refusal;

/**
 * The input of msolve: a line of variables, a line with the characteristic, and polynomials between
 * commas.
 */
final class Msolve {
  private static final Pattern HEADER =
      Pattern.compile("\\A\\s*+([A-Za-z_][\\w, ]*+)\\n *+([0-9]++) *+\\n(?=\\s*+\\S)");

  private Msolve() {}

  static boolean hasHeader(String text) {
    return HEADER.matcher(text).lookingAt();
  }

  /** Returns polynomial text. In brackets, a polynomial may span lines. */
  static String translate(String text) {
    Matcher header = HEADER.matcher(text);
    if (!header.lookingAt()) {
      throw new Refusal(
          1, "this is not msolve's header", "start with a line of variables and a line with 0");
    }
    if (!header.group(2).matches("0+")) {
      throw new Refusal(
          2,
          "msolve's characteristic is "
              + Refusal.quote(header.group(2))
              + ", and only characteristic 0 is read",
          "write 0 there");
    }
    return text.substring(0, header.start(1))
        + "variables: "
        + header.group(1)
        + "\n[\n"
        + text.substring(header.end()).replace(",", ", ")
        + "\n]";
  }
}

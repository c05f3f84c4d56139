package org.toricity.internal.formats.dialect;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * COPASI's chemical equations: {@code A + 2 * B = C; E F} is reversible, and has the modifiers E
 * and F.
 */
final class Copasi {
  private static final String SUMMAND = "\\s*+(?:[0-9.]++\\s*+\\*?\\s*+)?[A-Za-z_]\\w*+\\s*+";
  private static final String COMPLEX = SUMMAND + "(?:\\+" + SUMMAND + ")*+";
  private static final Pattern REVERSIBLE =
      Pattern.compile(COMPLEX + "=" + COMPLEX + "(?:;[\\w\\s]*+)?");

  private Copasi() {}

  static boolean isReversible(String line) {
    return REVERSIBLE.matcher(line).matches();
  }

  /** Whether an equation cannot be the definition of a name. */
  static boolean hasSumOnTheLeft(String line) {
    return !line.substring(0, line.indexOf('=')).strip().matches("[A-Za-z_]\\w*");
  }

  /**
   * Returns a line of a reaction list, with each modifier on both sides. The value of a constant
   * stays as it is.
   */
  static String translate(String line) {
    String[] parts = line.split(";", 2);
    String[] sides = parts[0].split("->|=", -1);
    if (sides.length != 2
        || (!line.contains("->") && sides[1].strip().matches("[-+0-9./eE]*[0-9.]"))) {
      return line;
    }
    List<String> modifiers = parts.length == 1 ? List.of() : List.of(parts[1].split("\\s+", -1));
    return side(sides[0], modifiers)
        + (parts[0].contains("->") ? " -> " : " <-> ")
        + side(sides[1], modifiers);
  }

  private static String side(String complex, List<String> modifiers) {
    return Stream.concat(Stream.of(complex), modifiers.stream())
        .filter(part -> !part.isBlank())
        .collect(Collectors.joining(" + "));
  }
}

package org.toricity.internal.cli.classify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toricity.api.Enclosure;
import org.toricity.api.Rational;
import org.toricity.internal.cli.common.Wording;

/**
 * How an answer is spelled for people: under the species' names, with short numbers and short
 * lists, unless all is asked for.
 */
final class Spelling {
  /** Ids that tools make up, such as {@code species_0}, {@code s12} and {@code mw4e0c...}. */
  private static final Pattern OPAQUE =
      Pattern.compile(
          "(?i)(species|parameter|metabolite|variable|var|[msvxy]|_)_?[0-9]+|mw[0-9a-f_]{8,}");

  private static final Pattern PIECE =
      Pattern.compile(
          "[\\p{L}_][\\p{L}\\p{N}_]*|(?<![.^-]|\\d)\\d+(/\\d+)?|(?<=(^|\\s)-)\\d+(/\\d+)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
  private static final MathContext DIGITS = new MathContext(4);
  private static final int LONGEST_NUMBER = 9;
  private static final int LONGEST_LABEL = 40;

  /** Of a section with more lines than this, only the first few are shown. */
  private static final int LONGEST_SECTION = 40;

  private static final int FIRST_FEW = 8;

  private final Map<String, String> names = new HashMap<>();
  private final boolean full;

  Spelling(List<String> variables, List<String> labels, boolean full) {
    this.full = full;
    Map<String, Long> uses =
        Stream.concat(variables.stream(), labels.stream())
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    for (int i = 0; i < variables.size() && !full; i++) {
      String label = labels.get(i);
      if (OPAQUE.matcher(variables.get(i)).matches()
          && uses.getOrDefault(label, 0L) == 1
          && label.length() <= LONGEST_LABEL) {
        names.put(
            variables.get(i),
            NAME.matcher(label).matches() && !label.matches("[tr]\\d+")
                ? label
                : "[" + label + "]");
      }
    }
  }

  String name(String variable) {
    return names.getOrDefault(variable, variable);
  }

  String list(List<String> variables) {
    return items(variables.stream().map(this::name).toList());
  }

  String items(List<String> items) {
    return full ? String.join(", ", items) : Wording.list(items);
  }

  /** Returns an equation. If a number in it is shortened, it has {@code ~} for its equals sign. */
  String equation(String exact) {
    boolean rounded =
        !full
            && PIECE
                .matcher(exact)
                .results()
                .map(piece -> piece.group())
                .anyMatch(Spelling::isLongNumber);
    String text =
        PIECE
            .matcher(exact)
            .replaceAll(
                piece ->
                    Matcher.quoteReplacement(
                        !full && isLongNumber(piece.group())
                            ? decimal(Rational.parse(piece.group()))
                            : name(piece.group())));
    return rounded ? text.replaceFirst(" = ", " ~ ") : text;
  }

  /** Returns a heading with equations below it, or nothing if there are none. */
  List<String> section(String heading, List<String> equations) {
    int shown = full || equations.size() <= LONGEST_SECTION ? equations.size() : FIRST_FEW;
    List<String> lines = new ArrayList<>(equations.isEmpty() ? List.of() : List.of(heading + ":"));
    equations.subList(0, shown).forEach(item -> lines.add("  " + equation(item)));
    if (shown < equations.size()) {
      lines.add("  and " + (equations.size() - shown) + " more, which --full and --json list");
    }
    return lines;
  }

  String coordinate(String variable, Enclosure value) {
    return value.isExact()
        ? equation(variable + " = " + value.lower())
        : name(variable) + " ~ " + decimal(value.lower());
  }

  private static boolean isLongNumber(String piece) {
    return piece.length() > LONGEST_NUMBER && Character.isDigit(piece.charAt(0));
  }

  private static String decimal(Rational value) {
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(value.denominator()), DIGITS)
        .toString()
        .replace("E+", "e")
        .replace('E', 'e');
  }
}

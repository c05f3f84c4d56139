package org.toricity.internal.formats.dialect;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.toricity.internal.formats.source.Format;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Source;

/**
 * Tells the dialect of a text. One that has a meaning as it stands keeps it, with a warning if it
 * may be meant otherwise.
 */
public final class Dialects {
  /**
   * A text in one of the formats that have a reader. Its lines have the numbers of the original's.
   */
  public record Text(Format format, Source source) {}

  /** No dialect is sought in longer lines, which keeps patterns quick. */
  static final int LONGEST_LINE = 1000;

  private static final Pattern CRNPY =
      Pattern.compile("([^()]*+)(?:\\(([^()]*+)\\))? *(<?->) *\\(([^()]*+)\\)([^(),;]*+)");
  private static final Pattern WITH_RATE =
      Pattern.compile("(\\s*+\\w++ *:)?([^;>]*+>[^;]*+);([^;]*+);?\\s*+");
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");

  private Dialects() {}

  /**
   * Translates a source from the dialect that is named, in capitals, or else from the one that it
   * shows.
   */
  public static Text translate(Source source, Optional<String> named) {
    return switch (named.orElse("")) {
      case "ANTIMONY", "REACTIONS", "EQUATIONS" -> new Text(Format.valueOf(named.get()), source);
      case "CATALYST" ->
          new Text(Format.REACTIONS, source.withText(Catalyst.translate(source.text())));
      case "COPASI" -> new Text(Format.REACTIONS, byLine(source, Copasi::translate));
      case "MSOLVE" -> new Text(Format.EQUATIONS, source.withText(Msolve.translate(source.text())));
      default -> detect(source);
    };
  }

  private static Text detect(Source source) {
    Format format = Format.of(source);
    if (format == Format.XML || format == Format.BIONETGEN) {
      return new Text(format, source);
    }
    List<String> lines =
        source
            .text()
            .lines()
            .map(Source::withoutComment)
            .filter(line -> !line.isBlank() && line.length() <= LONGEST_LINE)
            .limit(Limit.REACTIONS.maximum())
            .toList();
    if (lines.stream().anyMatch(line -> line.contains(Catalyst.MACRO))) {
      return translate(source, Optional.of("CATALYST"));
    }
    if (format == Format.ANTIMONY) {
      return new Text(format, source);
    }
    if (format == Format.EQUATIONS) {
      if (Msolve.hasHeader(source.text())) {
        return translate(source, Optional.of("MSOLVE"));
      }
      boolean reactions =
          lines.stream().allMatch(Copasi::isReversible)
              && lines.stream().anyMatch(Copasi::hasSumOnTheLeft)
              && lines.stream().noneMatch(line -> line.matches(".*\\b[a-z].*"));
      return new Text(
          format,
          reactions
              ? source.withWarning(
                  "the lines are read as linear equations; if they are COPASI's reversible reactions, add --from copasi")
              : source);
    }
    if (lines.stream()
        .anyMatch(line -> Copasi.isReversible(line) && Copasi.hasSumOnTheLeft(line))) {
      return translate(source, Optional.of("COPASI"));
    }
    List<Matcher> rated = lines.stream().map(WITH_RATE::matcher).filter(Matcher::matches).toList();
    if (rated.stream().anyMatch(Dialects::hasRateLaw)) {
      return new Text(Format.ANTIMONY, source);
    }
    Source list = byLine(source, Dialects::fromCrnpy);
    if (!rated.isEmpty()
        && rated.stream().allMatch(line -> line.group(3).strip().matches("[A-Z]\\w*"))) {
      return new Text(
          format,
          list.withWarning(
              "the names after ';' are read as rate constants; if they are COPASI's modifiers, add --from copasi"));
    }
    return new Text(
        format,
        !rated.isEmpty() && rated.stream().allMatch(line -> line.group(1) != null)
            ? list.withWarning(
                "the values after ';' are read as mass action constants; if they are Antimony's whole rates, add --from antimony")
            : list);
  }

  /** No rate constant is a formula in its own reaction's species. */
  private static boolean hasRateLaw(Matcher reaction) {
    return !NAME.matcher(reaction.group(3).strip()).matches()
        && !Collections.disjoint(names(reaction.group(2)), names(reaction.group(3)));
  }

  private static List<String> names(String text) {
    return NAME.matcher(text.replaceAll("[0-9.][eE][-+]?[0-9]", "0"))
        .results()
        .map(name -> name.group())
        .toList();
  }

  /** crnpy has the constants at the arrow: {@code A (back)<->(forth) B}. */
  private static String fromCrnpy(String line) {
    int arrow = line.contains("<->") ? line.indexOf("<->") : line.indexOf("->");
    Matcher reaction =
        CRNPY.matcher(
            arrow < 0 || line.substring(0, arrow).contains("(")
                ? line
                : line.substring(0, arrow) + "()" + line.substring(arrow));
    if (!reaction.matches() || reaction.group(5).isBlank()) {
      return line;
    }
    String back = Objects.requireNonNullElse(reaction.group(2), "");
    return reaction.group(1)
        + reaction.group(3)
        + reaction.group(5)
        + ", "
        + reaction.group(4)
        + (back.isBlank() ? "" : ", " + back);
  }

  private static Source byLine(Source source, UnaryOperator<String> translation) {
    return source.withText(
        source
            .text()
            .lines()
            .map(Source::withoutComment)
            .map(line -> line.length() > LONGEST_LINE ? line : translation.apply(line))
            .collect(Collectors.joining("\n")));
  }
}

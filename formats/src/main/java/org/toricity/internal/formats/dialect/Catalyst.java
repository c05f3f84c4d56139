package org.toricity.internal.formats.dialect;

import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.toricity.internal.formats.source.Refusal;

/** A block {@code @reaction_network begin ... end} of Catalyst, with mass action kinetics. */
final class Catalyst {
  static final String MACRO = "@reaction_network";

  private static final Pattern ASSIGNMENT =
      Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_]*+)(\\(t\\))? *= *([-+0-9./eE]++)(?=\\s|$)");

  private Catalyst() {}

  /** Returns a reaction list. The Julia around the block is passed over. */
  static String translate(String text) {
    StringJoiner list = new StringJoiner("\n");
    int blocks = 0;
    int depth = 0;
    int number = 0;
    for (String whole : text.lines().toList()) {
      String line =
          whole.substring(0, whole.contains("#") ? whole.indexOf('#') : whole.length()).strip();
      number++;
      boolean opens = line.contains(MACRO);
      if (opens && (++blocks > 1 || !line.endsWith("begin"))) {
        throw new Refusal(
            number,
            "one block is read, which starts with a line that ends in 'begin'",
            "give one network, with a reaction a line");
      }
      if (opens || (depth > 0 && line.matches("@(parameters|species) +begin"))) {
        depth++;
        list.add("");
      } else if (depth > 0 && line.equals("end")) {
        depth--;
        list.add("");
      } else {
        list.add(
            depth == 0 || line.isEmpty()
                ? ""
                : depth > 1 || line.startsWith("@")
                    ? values(line, number)
                    : reaction(line, number));
      }
    }
    if (blocks == 0 || depth > 0) {
      throw new Refusal(0, "there is no whole block " + MACRO, "close it with 'end'");
    }
    return list.toString();
  }

  /** Returns the default values of parameters and species. */
  private static String values(String line, int number) {
    if ((line.startsWith("@") && !line.matches("@(parameters|species)\\b.*"))
        || ASSIGNMENT.matcher(line).replaceAll("").contains("=")) {
      throw new Refusal(
          number,
          Refusal.quote(line) + " is not read",
          "keep to reactions and numeric defaults, or export the model as SBML");
    }
    return ASSIGNMENT
        .matcher(line)
        .results()
        .map(
            value ->
                value.group(1) + (value.group(2) == null ? "" : "(0)") + " = " + value.group(3))
        .collect(Collectors.joining("; "));
  }

  private static String reaction(String line, int number) {
    int comma = 0;
    for (int depth = 0;
        comma < line.length() && (depth > 0 || line.charAt(comma) != ',');
        comma++) {
      depth += line.charAt(comma) == '(' ? 1 : line.charAt(comma) == ')' ? -1 : 0;
    }
    String reaction = line.substring(Math.min(comma + 1, line.length()));
    // A double arrow switches mass action off, and brackets hold bundles or metadata.
    if (reaction.isBlank() || reaction.chars().anyMatch(c -> "=⇒⇐⇔⟹⟸⟺⤇⤆([".indexOf(c) >= 0)) {
      throw new Refusal(
          number,
          Refusal.quote(line) + " is no single mass action reaction",
          "write it like k, A + B --> C, or export the model as SBML");
    }
    return reaction + ", " + line.substring(0, comma).replace("//", "/").replace(",", ", ");
  }
}

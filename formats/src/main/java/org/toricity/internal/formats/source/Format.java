package org.toricity.internal.formats.source;

import java.util.regex.Pattern;

/** The kinds of input, told apart by content. */
public enum Format {
  XML,
  BIONETGEN,
  ANTIMONY,
  REACTIONS,
  EQUATIONS;

  /** The head of a model or function, or a declaration. No other format has two names in a row. */
  private static final Pattern ANTIMONY_LINE =
      Pattern.compile(
          "(?m)^[ \\t]*+(model|module|function|species|compartment|const|var|substanceOnly)[ \\t]++[*$]?[A-Za-z_]\\w*+[ \\t]*+(?!:)");

  private static final Pattern OTHER_SCRIPT =
      Pattern.compile(
          "(?m)^[ \\t]*+(ring \\w++ *=|ideal \\w++ *=|LIB \"|with\\(\\w++\\) *[:;]|restart *[:;]|\\w++ *= *QQ\\[|\\w++ *:= *[\\[{])");

  /** Returns the format of a source, and refuses what is evidently no model. */
  public static Format of(Source source) {
    String text = source.text().stripLeading();
    if (text.isEmpty()) {
      throw new Refusal(0, "the input is empty", "give SBML, a reaction list or polynomials");
    }
    if (text.startsWith("<") && !text.startsWith("<-") && !text.startsWith("<=")) {
      return XML;
    }
    if (text.startsWith("{") && text.substring(1).stripLeading().startsWith("\"")) {
      throw new Refusal(
          0, "this is JSON, perhaps a server's error message", "download the model as SBML");
    }
    if (text.startsWith("version https://git-lfs")) {
      throw new Refusal(0, "this is a Git LFS pointer", "fetch the file with 'git lfs pull'");
    }
    if (text.contains("(set-logic ") || text.contains("(check-sat)")) {
      throw new Refusal(0, "this is SMT-LIB, not a model", "decide it with 'toricity smt'");
    }
    if (hasBlock(text, "reactions")) {
      return BIONETGEN;
    }
    if (hasBlock(text, "(reaction[ _]rules|model|molecule[ _]types|seed[ _]species|parameters)")) {
      throw new Refusal(
          0,
          "this is a BNGL model, or a network with no reactions block",
          "end the model with generate_network({overwrite=>1}), run 'bionetgen run -i MODEL.bngl' or 'BNG2.pl MODEL.bngl', and give the .net file");
    }
    if (OTHER_SCRIPT.matcher(text).find()) {
      throw new Refusal(
          0,
          "this is a script for Singular, Maple or Macaulay2",
          "copy its polynomials into a file, one a line");
    }
    if (ANTIMONY_LINE.matcher(text).find()) {
      return ANTIMONY;
    }
    return hasArrow(text) ? REACTIONS : EQUATIONS;
  }

  private static boolean hasBlock(String text, String name) {
    return text.contains("begin")
        && Pattern.compile("(?m)^[ \\t]*begin[ \\t]+" + name + "[ \\t]*(#.*)?$")
            .matcher(text)
            .find();
  }

  private static boolean hasArrow(String text) {
    boolean comment = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      comment = Source.startsComment(text, i) || (comment && c != '\n');
      if (!comment && Arrow.at(text, i).isPresent()) {
        return true;
      }
    }
    return false;
  }
}

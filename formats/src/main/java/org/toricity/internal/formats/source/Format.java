package org.toricity.internal.formats.source;

/** The kinds of input, told apart by content. */
public enum Format {
  XML,
  REACTIONS,
  EQUATIONS;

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
    return hasArrow(text) ? REACTIONS : EQUATIONS;
  }

  private static boolean hasArrow(String text) {
    boolean comment = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      comment = c == '#' || (comment && c != '\n');
      if (!comment && Arrow.at(text, i).isPresent()) {
        return true;
      }
    }
    return false;
  }
}

package org.toricity.internal.formats.bionetgen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.expression.InfixParser;
import org.toricity.internal.formats.expression.Tokens;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;

/** A line of a block, without its comment. */
record Entry(String text, int line) {
  private static final Pattern BOUNDARY = Pattern.compile("(begin|end)\\s+(.+)");

  /**
   * Returns the entries of each block. What stands between blocks sets options of the simulator.
   */
  static Map<String, List<Entry>> byBlock(String file) {
    Map<String, List<Entry>> blocks = new HashMap<>();
    String open = "";
    StringBuilder pending = new StringBuilder();
    int number = 0;
    long pieces = 0;
    for (Iterator<String> lines = file.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      number++;
      pending.append(line, 0, line.contains("#") ? line.indexOf('#') : line.length());
      if (line.stripTrailing().endsWith("\\") && !line.contains("#")) {
        pending.setLength(pending.lastIndexOf("\\"));
        continue;
      }
      String text = pending.toString().strip();
      pending.setLength(0);
      // A number or name, with the space after it, has some four characters.
      pieces += (text.length() + 3) / 4;
      Limit.PIECES.check(pieces, number);
      Matcher boundary = BOUNDARY.matcher(text);
      if (boundary.matches()) {
        open = boundary.group(1).equals("begin") ? boundary.group(2).replace("seed ", "") : "";
      } else if (!text.isEmpty()) {
        blocks.computeIfAbsent(open, name -> new ArrayList<>()).add(new Entry(text, number));
      }
    }
    if (!open.isEmpty()) {
      throw new Refusal(
          number,
          "the file ends within the block " + Refusal.quote(open),
          "copy or generate it again, whole");
    }
    return blocks;
  }

  Matcher match(Pattern pattern, String advice) {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.matches()) {
      throw new Refusal(line, Refusal.quote(text) + " does not fit its block", advice);
    }
    return matcher;
  }

  /** Parses a part of this entry, which must be one whole formula. */
  Expression formula(String part) {
    Tokens tokens = new Tokens(part, line);
    Expression formula = InfixParser.parseCondition(tokens);
    if (!tokens.atEnd()) {
      throw tokens.unexpected("an operator");
    }
    return formula;
  }
}

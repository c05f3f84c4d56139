package org.toricity.internal.formats.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.formats.source.Refusal;
import org.toricity.internal.formats.source.Source;

/** Reads statements such as {@code k1 = 1/5;}. */
public final class ParameterFile {
  private ParameterFile() {}

  public static List<Definition> read(Path file) {
    try {
      List<Definition> definitions = parse(Source.of(file).text(), 1, file.toString());
      if (definitions.isEmpty()) {
        throw new Refusal(0, "the parameter file is empty", "write lines like k1 = 1/5;");
      }
      return definitions;
    } catch (Refusal refusal) {
      throw refusal.inFile(file.toString());
    }
  }

  /** Parses a text that starts at a line and has nothing but definitions. */
  public static List<Definition> parse(String text, int line, @Nullable String file) {
    List<Definition> definitions = new ArrayList<>();
    for (Statement statement : StatementParser.parse(text, line)) {
      if (!(statement instanceof Statement.Comparison comparison
          && (comparison.definesName() || comparison.givesInitialValue()))) {
        throw new Refusal(
            statement.line(),
            "this is neither a reaction nor a value",
            "write a value like k1 = 1/5, or start the line with # if it is a comment");
      }
      definitions.add(comparison.asDefinition(file));
    }
    return definitions;
  }
}

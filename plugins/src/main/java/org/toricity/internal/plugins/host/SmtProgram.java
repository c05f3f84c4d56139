package org.toricity.internal.plugins.host;

import java.nio.file.Path;
import java.util.List;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.formats.source.Refusal;
import org.toricity.internal.formats.source.Source;
import org.toricity.internal.plugins.jar.PluginJar;

/** An outside program that speaks SMT-LIB 2, which the bundled adapter makes a solver of. */
record SmtProgram(String id, String command) {
  /** A file of this ending in a plugin folder holds a command, and its name is the id. */
  static final String ENDING = ".smt-solver";

  SmtProgram {
    if (!PluginJar.isId(id)) {
      throw new SolverFailure("its id is not made of lower-case letters, digits and hyphens");
    }
  }

  static SmtProgram read(Path file) {
    try {
      List<String> lines =
          Source.of(file)
              .text()
              .lines()
              .map(String::strip)
              .filter(line -> !line.isEmpty() && !line.startsWith("#"))
              .toList();
      if (lines.size() != 1) {
        throw new SolverFailure(
            "it must have one line with a command, beside comments that start with #");
      }
      String name = String.valueOf(file.getFileName());
      return new SmtProgram(name.substring(0, name.length() - ENDING.length()), lines.get(0));
    } catch (Refusal unreadable) {
      throw new SolverFailure(unreadable.getMessage());
    }
  }

  /** Returns the options that tell the adapter its command. */
  List<String> jvmOptions() {
    return List.of("-Dtoricity.smt.command=" + command);
  }
}

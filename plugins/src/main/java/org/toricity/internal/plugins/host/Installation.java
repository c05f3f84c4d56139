package org.toricity.internal.plugins.host;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.toricity.internal.plugins.process.JavaCommand;
import org.toricity.query.RefusedException;

/** Finds plugin jars. */
final class Installation {
  private Installation() {}

  /**
   * Returns the plugins that came with the program: those in {@code plugins} under the folder that
   * the property {@code toricity.home} names, or else the solver artifacts on the class path.
   */
  static List<Path> jars() {
    if (folder().isPresent()) {
      return filesIn(folder().get(), ".jar");
    }
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(JavaCommand.classPath())
        .filter(entry -> new File(entry).getName().matches("toricity-solver-.*\\.jar"))
        .map(Path::of)
        .distinct()
        .toList();
  }

  /** Returns the folder of the installation's plugins, if it has one. */
  static Optional<Path> folder() {
    return Optional.ofNullable(System.getProperty("toricity.home"))
        .map(home -> Path.of(home, "plugins"));
  }

  static List<Path> filesIn(Path folder, String ending) {
    String[] names = folder.toFile().list();
    if (names == null) {
      throw new RefusedException(folder + ": not a readable folder of plugins");
    }
    Arrays.sort(names);
    List<Path> files = new ArrayList<>();
    for (String name : names) {
      if (name.endsWith(ending)) {
        files.add(folder.resolve(name));
      }
    }
    return files;
  }
}

package org.toricity.internal.distribution.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.toricity.internal.distribution.Program;

/** What release e3b6375 read and wrote. These files are never written anew by a later version. */
final class ReleasedFiles {
  static final Path FOLDER =
      Path.of(
          System.getProperty("toricity.project"),
          "distribution/src/test/resources/releases/e3b6375");

  private ReleasedFiles() {}

  /** Returns the assembled program, at work in a folder that gets a copy of the files. */
  static Program copyTo(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(FOLDER.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return Program.built(folder);
  }
}

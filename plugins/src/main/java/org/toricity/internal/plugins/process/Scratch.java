package org.toricity.internal.plugins.process;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A child's temporary folder, where libraries such as Z3 unpack themselves. A killed process cannot
 * remove it, so whichever of parent and child lives longer does; if both are killed, the next run.
 */
public final class Scratch {
  private static final Pattern NAME = Pattern.compile("toricity-worker-(\\d{1,18})-\\d+");

  private Scratch() {}

  /** Makes a folder, and removes those whose owners have ended. */
  public static Path create() throws IOException {
    Path folder =
        Files.createTempDirectory("toricity-worker-" + ProcessHandle.current().pid() + "-");
    try (DirectoryStream<Path> siblings =
        Files.newDirectoryStream(folder.getParent(), "toricity-worker-*")) {
      for (Path sibling : siblings) {
        Matcher name = NAME.matcher(sibling.getFileName().toString());
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          delete(sibling);
        }
      }
    }
    return folder;
  }

  /** Removes as much as it can. What is left is tried again by a later run. */
  public static boolean delete(Path path) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
          children.forEach(Scratch::delete);
        }
      }
      return Files.deleteIfExists(path);
    } catch (IOException inUseOrAnothers) {
      return false;
    }
  }
}

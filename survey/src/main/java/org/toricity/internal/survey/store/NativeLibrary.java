package org.toricity.internal.survey.store;

import java.nio.file.Path;
import org.sqlite.SQLiteJDBCLoader;
import org.toricity.internal.plugins.process.Scratch;
import org.toricity.query.RefusedException;

/**
 * Loads SQLite. Its driver unpacks a library and removes it at a clean exit only, so here it goes
 * as soon as it is linked. Where the system forbids that, a later run removes it.
 */
final class NativeLibrary {
  private static final String FOLDER = "org.sqlite.tmpdir";
  private static boolean loaded;

  private NativeLibrary() {}

  static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      Path scratch = Scratch.create();
      try {
        System.setProperty(FOLDER, scratch.toString());
        loaded = SQLiteJDBCLoader.initialize();
      } finally {
        System.clearProperty(FOLDER);
        Scratch.delete(scratch);
      }
    } catch (Exception | UnsatisfiedLinkError unusable) {
      throw new RefusedException(
          "SQLite cannot be unpacked into "
              + System.getProperty("java.io.tmpdir")
              + " and run from there; choose another folder with TORICITY_OPTS=-Djava.io.tmpdir=DIR");
    }
  }
}

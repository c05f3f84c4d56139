package org.toricity.internal.survey.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.toricity.query.RefusedException;

/**
 * What an SQLite file says of itself. It is read without SQLite, which may write to a file merely
 * on opening it.
 */
record Header(int application, int version) {
  /** "TORI". */
  static final int APPLICATION = 0x544F5249;

  static final int VERSION = 1;

  /** That of a file that is missing or empty. */
  static final Header BLANK = new Header(0, 0);

  private static final String MAGIC = "SQLite format 3\0";
  private static final int LENGTH = 100;
  private static final int VERSION_OFFSET = 60;
  private static final int APPLICATION_OFFSET = 68;

  /** Refuses a file unless it is missing, empty or a survey that this program can read. */
  static void check(Path file) {
    if (!Files.exists(file)) {
      return;
    }
    if (!Files.isRegularFile(file)) {
      throw new RefusedException(file + ": this is not a file, so it cannot be a survey database");
    }
    byte[] bytes;
    try (InputStream stream = Files.newInputStream(file)) {
      bytes = stream.readNBytes(LENGTH);
    } catch (IOException unreadable) {
      throw new RefusedException(file + ": cannot be read: " + Causes.of(unreadable));
    }
    if (bytes.length == 0) {
      return;
    }
    if (bytes.length < LENGTH
        || !new String(bytes, StandardCharsets.ISO_8859_1).startsWith(MAGIC)) {
      throw new RefusedException(file + ": this is not a survey database, and was left as it is");
    }
    ByteBuffer fields = ByteBuffer.wrap(bytes);
    new Header(fields.getInt(APPLICATION_OFFSET), fields.getInt(VERSION_OFFSET)).requireKnown(file);
  }

  void requireKnown(Path file) {
    if (application != APPLICATION || version < 1) {
      throw new RefusedException(
          file + ": this database is not a survey of Toricity's, and was left as it is");
    }
    if (version > VERSION) {
      throw new RefusedException(
          file
              + ": this survey has schema version "
              + version
              + ", and this Toricity knows only version "
              + VERSION
              + "; use a newer Toricity");
    }
  }
}

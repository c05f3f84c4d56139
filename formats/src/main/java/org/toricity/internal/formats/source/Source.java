package org.toricity.internal.formats.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Input as text.
 *
 * @param name the name of the file or stream, with no folder
 * @param text the content, unpacked and decoded, with {@code \n} for every line end
 * @param warnings what had to be assumed on the way
 */
public record Source(String name, String text, List<String> warnings) {
  /** Reads a file. */
  public static Source of(Path file) {
    if (Files.isDirectory(file)) {
      throw new Refusal(0, "this is a folder", "name a file in it");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return of(String.valueOf(file.getFileName()), stream);
    } catch (NoSuchFileException e) {
      throw new Refusal(0, "no such file", "check the path");
    } catch (AccessDeniedException e) {
      throw new Refusal(0, "permission denied", "make the file readable");
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Reads a stream to its end. */
  public static Source of(String name, InputStream stream) {
    try {
      List<String> warnings = new ArrayList<>();
      String text = Decoding.decode(Archives.unpack(Archives.readAll(stream), warnings), warnings);
      return new Source(name, text, List.copyOf(warnings));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private static Refusal unreadable(IOException e) {
    return new Refusal(0, "cannot be read (" + e.getMessage() + ")", "check the path and the disk");
  }

  /** Returns a line up to its comment. */
  public static String withoutComment(String line) {
    return line.substring(
        0,
        IntStream.range(0, line.length())
            .filter(at -> startsComment(line, at))
            .findFirst()
            .orElse(line.length()));
  }

  /**
   * Returns whether there is a {@code #}, or a {@code //} that is not attached to a number as in
   * Julia's {@code 1//2}.
   */
  public static boolean startsComment(String text, int at) {
    return text.charAt(at) == '#'
        || (text.startsWith("//", at)
            && (at == 0
                || Character.isWhitespace(text.charAt(at - 1))
                || text.charAt(at - 1) == ';'));
  }

  /** Returns another text under the same name. */
  public Source withText(String other) {
    return new Source(name, other, warnings);
  }

  public Source withWarning(String warning) {
    return new Source(name, text, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }
}

package org.toricity.internal.formats.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Turns bytes into text, whichever way an editor saved them. */
public final class Decoding {
  private static final char BYTE_ORDER_MARK = '\ufeff';
  private static final char DOS_END_OF_FILE = '\u001a';
  private static final char REPLACEMENT = '\ufffd';
  private static final String IRREGULAR =
      "\r\u0085\u2028\u2029" + BYTE_ORDER_MARK + DOS_END_OF_FILE;
  private static final int SAMPLE = 256;

  private Decoding() {}

  /** Returns text that is safe on one line of a terminal or in a comment. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      safe.append(Character.isISOControl(c) || isLineEnd(c) ? ' ' : c);
    }
    return safe.toString();
  }

  static String decode(byte[] bytes, List<String> warnings) {
    Optional<Charset> wide = wideCharset(bytes);
    String text = wide.isPresent() ? new String(bytes, wide.get()) : narrow(bytes, warnings);
    if (text.indexOf('\0') >= 0 || text.startsWith("%PDF") || text.startsWith("{\\rtf")) {
      throw new Refusal(
          0, "this is not a plain text file", "give SBML, a reaction list or polynomials as text");
    }
    return withPlainLineEnds(text);
  }

  static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    // With no mark, UTF-16 shows in the zero half of each ASCII character.
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (4 * Math.abs(zeros[0] - zeros[1]) <= length) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static String narrow(byte[] bytes, List<String> warnings) {
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    if (lenient.indexOf(REPLACEMENT) < 0) {
      return lenient;
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      int start = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
      String text = new String(bytes, start, bytes.length - start, Charset.forName("windows-1252"));
      // SBML's identifiers are ASCII, so there the code page cannot change the system.
      if (!text.stripLeading().startsWith("<")) {
        warnings.add("the file is not UTF-8 and is read as Windows-1252; check the names");
      }
      return text;
    }
  }

  private static String withPlainLineEnds(String text) {
    if (IRREGULAR.chars().allMatch(c -> text.indexOf(c) < 0)) {
      return text;
    }
    char[] chars = text.toCharArray();
    int length = 0;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      boolean endsPair = c == '\r' && i + 1 < chars.length && chars[i + 1] == '\n';
      if (!endsPair && c != BYTE_ORDER_MARK && c != DOS_END_OF_FILE) {
        chars[length++] = isLineEnd(c) ? '\n' : c;
      }
    }
    return new String(chars, 0, length);
  }

  private static boolean isLineEnd(char c) {
    return c == '\r' || c == '\u0085' || c == '\u2028' || c == '\u2029';
  }
}

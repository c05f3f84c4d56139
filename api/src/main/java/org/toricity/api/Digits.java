package org.toricity.api;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Writes integers in decimal. On a few hundred digits, {@link BigInteger} takes twice as long. */
final class Digits {
  /** Beyond this, the subquadratic method of {@link BigInteger} wins. */
  private static final int MOST_BITS = 4_000;

  private static final int CHUNK_DIGITS = 9;
  private static final long CHUNK = 1_000_000_000;

  private Digits() {}

  static String of(BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      return Long.toString(value.longValue());
    }
    if (value.bitLength() > MOST_BITS) {
      return value.toString();
    }
    int[] words = words(value.abs());
    // A word has fewer than ten digits.
    byte[] text = new byte[10 * words.length + CHUNK_DIGITS + 1];
    int start = text.length;
    for (int first = 0; first < words.length; ) {
      int chunk = divide(words, first);
      for (int digit = 0; digit < CHUNK_DIGITS; digit++, chunk /= 10) {
        text[--start] = (byte) ('0' + chunk % 10);
      }
      while (first < words.length && words[first] == 0) {
        first++;
      }
    }
    while (text[start] == '0') {
      start++;
    }
    if (value.signum() < 0) {
      text[--start] = '-';
    }
    return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
  }

  /** Returns the digits in base 2^32, the most significant first. */
  private static int[] words(BigInteger magnitude) {
    byte[] bytes = magnitude.toByteArray();
    int[] words = new int[(bytes.length + Integer.BYTES - 1) / Integer.BYTES];
    ByteBuffer padded = ByteBuffer.allocate(Integer.BYTES * words.length);
    padded.put(padded.capacity() - bytes.length, bytes).asIntBuffer().get(words);
    return words;
  }

  /** Divides by a chunk in place, and returns the remainder. */
  private static int divide(int[] words, int first) {
    long remainder = 0;
    for (int i = first; i < words.length; i++) {
      long dividend = (remainder << Integer.SIZE) | Integer.toUnsignedLong(words[i]);
      words[i] = (int) (dividend / CHUNK);
      remainder = dividend % CHUNK;
    }
    return (int) remainder;
  }
}

package org.toricity.internal.survey.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Bytes that are kept in gzip form. */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public record Packed(byte[] gzip) {

  public static Packed of(byte[] plain) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream stream = new GZIPOutputStream(packed)) {
      stream.write(plain);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return new Packed(packed.toByteArray());
  }

  public static Packed of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns a stream of the plain bytes. */
  public InputStream open() throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(gzip));
  }

  public String text() throws IOException {
    try (InputStream stream = open()) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}

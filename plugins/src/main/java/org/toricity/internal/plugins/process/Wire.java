package org.toricity.internal.plugins.process;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Frames messages on a stream. Each starts with a marker, so that what a native library or the JVM
 * prints between them is skipped.
 */
final class Wire {
  private static final long MARKER = 0x00C0_5E70_F7E0_21C1L;

  private Wire() {}

  static void send(OutputStream stream, Object message, boolean proofs) throws IOException {
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    DataOutputStream data = new DataOutputStream(frame);
    data.writeLong(MARKER);
    new Encoder(data, proofs).write(message);
    synchronized (stream) {
      frame.writeTo(stream);
      stream.flush();
    }
  }

  /** Waits for the next message; the end of the stream is an {@link IOException}. */
  static Object receive(DataInputStream stream) throws IOException {
    long window = 0;
    while (window != MARKER) {
      window = window << 8 | stream.readUnsignedByte();
    }
    return new Decoder(stream).read(Object.class);
  }
}

package org.toricity.internal.plugins.process;

import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A child's end of its {@link ChildProcess}. The child ends, and tidies up, when the parent is
 * gone.
 */
public final class ParentProcess {
  private static final int RESERVE_BYTES = 1 << 20;

  private final DataInputStream input = new DataInputStream(System.in);
  private final OutputStream output = new FileOutputStream(FileDescriptor.out);
  private final Path scratch = Path.of(System.getProperty(JavaCommand.SCRATCH));
  private final AtomicReference<byte @Nullable []> reserve =
      new AtomicReference<>(new byte[RESERVE_BYTES]);

  private ParentProcess() {}

  /** Takes over standard input and output, so that what others print cannot pass for a message. */
  public static ParentProcess connect() {
    ParentProcess parent = new ParentProcess();
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    // A signal to the whole process group may end the parent before it has tidied up.
    Runtime.getRuntime().addShutdownHook(new Thread(parent::exit));
    return parent;
  }

  /** Hands on each message as it comes, until the process ends. */
  public void listen(Consumer<Object> messages) {
    try {
      while (true) {
        messages.accept(Wire.receive(input));
      }
    } catch (IOException | OutOfMemoryError parentIsGoneOrTooLarge) {
      exit();
    }
  }

  /** Sends a message, with the proofs of any findings in it. */
  public void send(Object message) {
    try {
      Wire.send(output, message, true);
    } catch (IOException parentIsGone) {
      exit();
    }
  }

  /** Frees enough memory to report that a solver has filled the heap and holds on to it. */
  public void releaseReserve() {
    reserve.set(null);
  }

  /** Ends this process and all that it has started, and removes its files. */
  public void exit() {
    try {
      releaseReserve();
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      Scratch.delete(scratch);
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }
}

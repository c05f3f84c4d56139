package org.toricity.internal.plugins.process;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.toricity.internal.engine.backend.Daemons;

/**
 * The parent's end of a child JVM, whose own end is a {@link ParentProcess}.
 *
 * @param <T> the type of the child's messages
 */
public final class ChildProcess<T> {
  /** How long a killed process is waited for, so that its files can be removed. */
  private static final long EXIT_SECONDS = 2;

  private final Process process;
  private final Path scratch;
  private final BlockingQueue<T> inbox = new LinkedBlockingQueue<>();

  private ChildProcess(Process process, Path scratch) {
    this.process = process;
    this.scratch = scratch;
  }

  /**
   * Starts a child.
   *
   * @param farewell makes the last message, from the reason why no other will come
   */
  public static <T> ChildProcess<T> start(
      JavaCommand command, Class<T> messages, Function<String, T> farewell) throws IOException {
    Path scratch = Scratch.create();
    try {
      ChildProcess<T> child = new ChildProcess<>(command.start(scratch), scratch);
      Daemons.start(() -> child.listen(messages, farewell));
      return child;
    } catch (IOException refused) {
      Scratch.delete(scratch);
      throw refused;
    }
  }

  private void listen(Class<T> messages, Function<String, T> farewell) {
    try (DataInputStream output = new DataInputStream(process.getInputStream())) {
      while (true) {
        inbox.add(messages.cast(Wire.receive(output)));
      }
    } catch (IOException | RuntimeException | OutOfMemoryError ended) {
      kill();
      String code = process.isAlive() ? "" : " with exit code " + process.exitValue();
      inbox.add(farewell.apply("its process ended" + code));
    }
  }

  /** Sends a message. Findings go without their proofs, which only the parent has a use for. */
  public void send(Object message) {
    try {
      Wire.send(process.getOutputStream(), message, false);
    } catch (IOException ended) {
      kill();
    }
  }

  /** Returns the next message, unless none comes in time. */
  public Optional<T> receive(Duration patience) throws InterruptedException {
    return Optional.ofNullable(inbox.poll(patience.toMillis(), TimeUnit.MILLISECONDS));
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  /** Ends the process and all that it has started, and removes its files. */
  public synchronized void kill() {
    List<ProcessHandle> descendants =
        process.isAlive() ? process.descendants().toList() : List.of();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    try {
      process.waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    Scratch.delete(scratch);
  }
}

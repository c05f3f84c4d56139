package org.toricity.internal.plugins.worker;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.toricity.api.Budget;
import org.toricity.internal.engine.backend.Daemons;

/** The host's end of one worker process. */
final class Worker {
  private static final long POLL_MILLIS = 5;

  private final Process process;
  private final Path scratch;
  private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();

  private Worker(Process process, Path scratch) {
    this.process = process;
    this.scratch = scratch;
  }

  static Worker start(Path jar, long heapBytes) throws IOException {
    Path scratch = Scratch.create();
    ProcessBuilder builder = new ProcessBuilder(JavaCommand.of(jar, scratch, heapBytes));
    builder.redirectError(JavaCommand.standardError());
    Worker worker = new Worker(builder.start(), scratch);
    Daemons.start(worker::listen);
    return worker;
  }

  private void listen() {
    try (DataInputStream output = new DataInputStream(process.getInputStream())) {
      while (true) {
        inbox.add(Wire.receive(output));
      }
    } catch (IOException | RuntimeException | OutOfMemoryError ended) {
      kill();
      String code = process.isAlive() ? "" : " with exit code " + process.exitValue();
      inbox.add(new Message.Failed("its process ended" + code));
    }
  }

  void send(Message message) {
    try {
      Wire.send(process.getOutputStream(), message);
    } catch (IOException ended) {
      kill();
    }
  }

  /** Passes on items until the running request ends, and returns how; or nothing, out of time. */
  Optional<Message> await(Budget budget, Consumer<Object> items) {
    try {
      while (!budget.expired()) {
        Message message = inbox.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (message instanceof Message.Item item) {
          items.accept(item.value());
        } else if (message != null) {
          return Optional.of(message);
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return Optional.empty();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Ends the process and all that it has started, and removes its files. */
  synchronized void kill() {
    List<ProcessHandle> descendants =
        process.isAlive() ? process.descendants().toList() : List.of();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    try {
      process.waitFor(2, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    Scratch.delete(scratch);
  }
}

package org.toricity.internal.survey.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.toricity.internal.engine.backend.Daemons;
import org.toricity.internal.plugins.worker.JavaCommand;
import org.toricity.internal.plugins.worker.Scratch;

/** The parent's end of one child process. */
final class Examiner {
  /** The property that tells the child which folder to remove when it ends. */
  static final String SCRATCH = "toricity.scratch";

  private static final List<String> INHERITED =
      List.of("toricity.home", "toricity.archive", "toricity.hugePages");
  private static final long EXIT_SECONDS = 2;

  private final Process process;
  private final Path scratch;
  private final BlockingQueue<Reply> inbox = new LinkedBlockingQueue<>();

  private Examiner(Process process, Path scratch) {
    this.process = process;
    this.scratch = scratch;
  }

  static Examiner start(Program program, long megabytes) throws IOException {
    Path scratch = Scratch.create();
    List<String> command = new ArrayList<>(JavaCommand.jvm(scratch, megabytes << 20));
    // As in the launcher: the optimising compiler would take a core from the models.
    command.add("-XX:TieredStopAtLevel=1");
    // The JVM's own warnings would go to standard output, which carries the replies.
    command.addAll(
        List.of("-Xlog:disable", "-XX:+DisplayVMOutputToStderr", "-D" + SCRATCH + "=" + scratch));
    INHERITED.stream()
        .filter(key -> System.getProperty(key) != null)
        .forEach(key -> command.add("-D" + key + "=" + System.getProperty(key)));
    command.add(program.main().getName());
    command.addAll(program.arguments());
    try {
      Examiner examiner =
          new Examiner(
              new ProcessBuilder(command).redirectError(JavaCommand.standardError()).start(),
              scratch);
      Daemons.start(examiner::listen);
      return examiner;
    } catch (IOException refused) {
      Scratch.delete(scratch);
      throw refused;
    }
  }

  private void listen() {
    try (InputStream output = process.getInputStream()) {
      while (true) {
        inbox.add((Reply) new ObjectInputStream(output).readObject());
      }
    } catch (IOException | ClassNotFoundException | RuntimeException | OutOfMemoryError ended) {
      kill();
      inbox.add(
          new Reply.Failed(
              "its process ended"
                  + (process.isAlive() ? "" : " with exit code " + process.exitValue())));
    }
  }

  /** Returns at once, as a child that hangs may never take the whole task. */
  void send(Task task) {
    Daemons.start(
        () -> {
          try {
            ObjectOutputStream stream = new ObjectOutputStream(process.getOutputStream());
            stream.writeObject(task);
            stream.flush();
          } catch (IOException ended) {
            kill();
          }
        });
  }

  /** Returns the next reply, unless none comes in time. */
  Optional<Reply> await(Duration patience) throws InterruptedException {
    return Optional.ofNullable(inbox.poll(patience.toMillis(), TimeUnit.MILLISECONDS));
  }

  /** Ends the process and all that it has started, and removes their files. */
  synchronized void kill() {
    List<ProcessHandle> workers = process.isAlive() ? process.descendants().toList() : List.of();
    process.toHandle().destroyForcibly();
    workers.forEach(ProcessHandle::destroyForcibly);
    try {
      process.waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    Scratch.delete(scratch);
  }
}

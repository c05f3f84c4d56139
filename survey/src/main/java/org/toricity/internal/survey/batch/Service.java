package org.toricity.internal.survey.batch;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.toricity.internal.engine.backend.Daemons;
import org.toricity.internal.plugins.worker.Scratch;
import org.toricity.query.RefusedException;

/**
 * The child's end of an {@link Examiner}. It ends, and tidies up, when the parent's pipe closes.
 */
public final class Service {
  private final OutputStream parent =
      new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
  private final BlockingQueue<Task> tasks = new LinkedBlockingQueue<>();

  /** The work on one model. */
  @FunctionalInterface
  public interface Work {
    /** Sends what it finds as it finds it, and at last a {@link Reply.Done}. */
    void examine(Task task, Consumer<Reply> replies) throws IOException;
  }

  private Service() {}

  /** Takes over standard input and output, sets the work up, and serves until the process ends. */
  public static void run(Supplier<Work> setUp) {
    InputStream input = System.in;
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    // A signal to the whole process group may end the parent before it has tidied up.
    Runtime.getRuntime().addShutdownHook(new Thread(Service::vanish));
    Service service = new Service();
    Daemons.start(() -> service.work(setUp));
    try {
      while (true) {
        service.tasks.add((Task) new ObjectInputStream(input).readObject());
      }
    } catch (IOException | ClassNotFoundException | OutOfMemoryError parentIsGoneOrTooLarge) {
      vanish();
    }
  }

  private void work(Supplier<Work> setUp) {
    try {
      Work work = setUp.get();
      send(new Reply.Ready());
      while (true) {
        work.examine(tasks.take(), this::send);
      }
    } catch (OutOfMemoryError exhausted) {
      send(new Reply.Failed("the memory limit was reached"));
    } catch (RefusedException refused) {
      send(new Reply.Failed(String.valueOf(refused.getMessage())));
    } catch (IOException | InterruptedException | RuntimeException | Error bug) {
      bug.printStackTrace(System.err);
      send(new Reply.Failed("internal error: " + bug));
    } finally {
      vanish();
    }
  }

  private void send(Reply reply) {
    try {
      ObjectOutputStream stream = new ObjectOutputStream(parent);
      stream.writeObject(reply);
      stream.flush();
    } catch (IOException parentIsGone) {
      vanish();
    }
  }

  private static void vanish() {
    try {
      List<ProcessHandle> workers = ProcessHandle.current().descendants().toList();
      workers.forEach(ProcessHandle::destroyForcibly);
      Scratch.delete(Path.of(System.getProperty(Examiner.SCRATCH)));
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }
}

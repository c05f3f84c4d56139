package org.toricity.internal.survey.batch;

import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.toricity.internal.engine.backend.Daemons;
import org.toricity.internal.plugins.process.ParentProcess;
import org.toricity.query.RefusedException;

/** An examiner's life: it takes an assignment, and then one task after another. */
final class ExaminerLoop {
  private final ParentProcess parent = ParentProcess.connect();
  private final BlockingQueue<Object> inbox = new LinkedBlockingQueue<>();

  /** The work on one model. */
  @FunctionalInterface
  interface Work {
    /** Sends what it finds as it finds it, and at last a {@link Reply.Done}. */
    void examine(Task task, Consumer<Reply> replies) throws IOException;
  }

  private ExaminerLoop() {}

  /** Sets the work up, and serves until the process ends. */
  static void run(Function<Assignment, Work> setUp) {
    ExaminerLoop loop = new ExaminerLoop();
    Daemons.start(() -> loop.work(setUp));
    loop.parent.listen(loop.inbox::add);
  }

  private void work(Function<Assignment, Work> setUp) {
    try {
      Work work = setUp.apply((Assignment) inbox.take());
      parent.send(new Reply.Ready());
      while (true) {
        work.examine((Task) inbox.take(), parent::send);
      }
    } catch (OutOfMemoryError exhausted) {
      parent.releaseReserve();
      parent.send(new Reply.Failed("the memory limit was reached"));
    } catch (RefusedException refused) {
      parent.send(new Reply.Failed(String.valueOf(refused.getMessage())));
    } catch (IOException | InterruptedException | RuntimeException | Error bug) {
      bug.printStackTrace(System.err);
      parent.send(new Reply.Failed("internal error: " + bug));
    } finally {
      parent.exit();
    }
  }
}

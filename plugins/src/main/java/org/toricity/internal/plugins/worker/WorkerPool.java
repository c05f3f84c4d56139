package org.toricity.internal.plugins.worker;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.internal.engine.backend.Channel;
import org.toricity.internal.engine.backend.Daemons;
import org.toricity.internal.engine.backend.Request;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.plugins.process.ChildProcess;
import org.toricity.internal.plugins.process.JavaCommand;

/**
 * The workers of one plugin. A call returns as soon as its budget expires. The worker then has a
 * short grace in which to stop and be used again, warm; after that it is killed.
 */
public final class WorkerPool implements Channel {
  private static final Duration GRACE = Duration.ofMillis(700);
  private static final Duration START_LIMIT = Duration.ofSeconds(20);

  /** A budget can be cancelled but not waited on, so it is looked at this often. */
  private static final Duration POLL = Duration.ofMillis(5);

  private final JavaCommand command;
  private final Set<ChildProcess<WorkerMessage>> alive = new HashSet<>();
  private final Deque<ChildProcess<WorkerMessage>> idle = new ArrayDeque<>();

  /** Workers that are starting or stopping, and so will soon be idle or gone. */
  private int expected;

  private int waiting;
  private boolean hasStarted;
  private @Nullable String unusable;

  public WorkerPool(Path jar, long heapBytes, List<String> jvmOptions) {
    this.command =
        new JavaCommand(
            WorkerMain.class, List.of(jar.toAbsolutePath().toString()), heapBytes, jvmOptions);
  }

  @Override
  public Object call(Request request, Budget budget, Consumer<Object> items) {
    ChildProcess<WorkerMessage> worker = acquire(budget);
    Optional<WorkerMessage> end = Optional.empty();
    try {
      worker.send(new WorkerMessage.Call(request, budget.remaining().toNanos()));
      end = await(worker, budget, items);
    } finally {
      if (end.isPresent()) {
        release(worker, end.get());
      } else {
        cancel(worker);
      }
    }
    WorkerMessage message = end.orElseGet(WorkerMessage.Stopped::new);
    if (message instanceof WorkerMessage.Done done) {
      return done.result();
    }
    throw message instanceof WorkerMessage.Failed failed
        ? new SolverFailure(failed.reason())
        : new Budget.Exceeded();
  }

  /** Passes on items until the running request ends, and returns how; or nothing, out of time. */
  private static Optional<WorkerMessage> await(
      ChildProcess<WorkerMessage> worker, Budget budget, Consumer<Object> items) {
    try {
      while (!budget.expired()) {
        Optional<WorkerMessage> message = worker.receive(POLL);
        if (message.orElse(null) instanceof WorkerMessage.Item item) {
          items.accept(item.value());
        } else if (message.isPresent()) {
          return message;
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return Optional.empty();
  }

  private synchronized ChildProcess<WorkerMessage> acquire(Budget budget) {
    waiting++;
    try {
      while (true) {
        budget.check();
        ChildProcess<WorkerMessage> worker = idle.poll();
        if (worker != null && worker.isAlive()) {
          return worker;
        }
        if (unusable != null) {
          throw new SolverFailure(unusable);
        }
        if (expected + idle.size() < waiting) {
          start();
        }
        wait(POLL.toMillis());
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new Budget.Exceeded();
    } finally {
      waiting--;
    }
  }

  /** Starts a worker, which loads its solver to the end even if the caller no longer waits. */
  private synchronized void start() {
    ChildProcess<WorkerMessage> worker;
    try {
      worker = ChildProcess.start(command, WorkerMessage.class, WorkerMessage.Failed::new);
    } catch (IOException refused) {
      throw new SolverFailure("its process could not start: " + refused.getMessage());
    }
    alive.add(worker);
    worker.send(new WorkerMessage.Call(new Request.Describe(), START_LIMIT.toNanos()));
    expect(worker, START_LIMIT, this::judgeStart);
  }

  /** Once a worker has started in time, a late one shows a busy machine and not a bad plugin. */
  private synchronized void judgeStart(Optional<WorkerMessage> end) {
    if (end.orElse(null) instanceof WorkerMessage.Failed failed) {
      giveUp(failed.reason());
    } else if (end.isPresent()) {
      hasStarted = true;
    } else if (!hasStarted) {
      giveUp("it did not start within " + START_LIMIT.toSeconds() + " s");
    }
  }

  private void cancel(ChildProcess<WorkerMessage> worker) {
    worker.send(new WorkerMessage.Cancel());
    expect(worker, GRACE, end -> {});
  }

  private synchronized void expect(
      ChildProcess<WorkerMessage> worker, Duration limit, Consumer<Optional<WorkerMessage>> onEnd) {
    expected++;
    Daemons.start(
        () -> {
          Optional<WorkerMessage> end = await(worker, Budget.of(limit), item -> {});
          onEnd.accept(end);
          release(worker, end.orElseGet(() -> new WorkerMessage.Failed("it is late")));
          synchronized (this) {
            expected--;
          }
        });
  }

  private synchronized void giveUp(String reason) {
    unusable = reason;
  }

  /** A solver that has failed may have left its process in any state, so that is not used again. */
  private void release(ChildProcess<WorkerMessage> worker, WorkerMessage end) {
    if (end instanceof WorkerMessage.Failed) {
      worker.kill();
    }
    synchronized (this) {
      if (end instanceof WorkerMessage.Failed) {
        alive.remove(worker);
      } else {
        idle.push(worker);
      }
      notifyAll();
    }
  }

  @Override
  public synchronized void close() {
    giveUp("the host is closed");
    alive.forEach(ChildProcess::kill);
    alive.clear();
  }
}

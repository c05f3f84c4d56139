package org.toricity.internal.plugins.worker;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.internal.engine.backend.Channel;
import org.toricity.internal.engine.backend.Daemons;
import org.toricity.internal.engine.backend.Request;
import org.toricity.internal.engine.backend.SolverFailure;

/**
 * The workers of one plugin. A call returns as soon as its budget expires. The worker then has a
 * short grace in which to stop and be used again, warm; after that it is killed.
 */
public final class WorkerPool implements Channel {
  private static final Duration GRACE = Duration.ofMillis(700);
  private static final Duration START_LIMIT = Duration.ofSeconds(20);
  private static final long POLL_MILLIS = 5;

  private final Path jar;
  private final long heapBytes;
  private final Set<Worker> alive = new HashSet<>();
  private final Deque<Worker> idle = new ArrayDeque<>();

  /** Workers that are starting or stopping, and so will soon be idle or gone. */
  private int expected;

  private int waiting;
  private boolean hasStarted;
  private @Nullable String unusable;

  public WorkerPool(Path jar, long heapBytes) {
    this.jar = jar;
    this.heapBytes = heapBytes;
  }

  @Override
  public Object call(Request request, Budget budget, Consumer<Object> items) {
    Worker worker = acquire(budget);
    Optional<Message> end = Optional.empty();
    try {
      worker.send(new Message.Call(request, budget.remaining().toNanos()));
      end = worker.await(budget, items);
    } finally {
      if (end.isPresent()) {
        release(worker, end.get());
      } else {
        cancel(worker);
      }
    }
    Message message = end.orElseGet(Message.Stopped::new);
    if (message instanceof Message.Done done) {
      return done.result();
    }
    throw message instanceof Message.Failed failed
        ? new SolverFailure(failed.reason())
        : new Budget.Exceeded();
  }

  private synchronized Worker acquire(Budget budget) {
    waiting++;
    try {
      while (true) {
        budget.check();
        Worker worker = idle.poll();
        if (worker != null && worker.isAlive()) {
          return worker;
        }
        if (unusable != null) {
          throw new SolverFailure(unusable);
        }
        if (expected + idle.size() < waiting) {
          start();
        }
        wait(POLL_MILLIS);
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
    Worker worker;
    try {
      worker = Worker.start(jar, heapBytes);
    } catch (IOException refused) {
      throw new SolverFailure("its process could not start: " + refused.getMessage());
    }
    alive.add(worker);
    worker.send(new Message.Call(new Request.Describe(), START_LIMIT.toNanos()));
    expect(worker, START_LIMIT, this::judgeStart);
  }

  /** Once a worker has started in time, a late one shows a busy machine and not a bad plugin. */
  private synchronized void judgeStart(Optional<Message> end) {
    if (end.orElse(null) instanceof Message.Failed failed) {
      giveUp(failed.reason());
    } else if (end.isPresent()) {
      hasStarted = true;
    } else if (!hasStarted) {
      giveUp("it did not start within " + START_LIMIT.toSeconds() + " s");
    }
  }

  private void cancel(Worker worker) {
    worker.send(new Message.Cancel());
    expect(worker, GRACE, end -> {});
  }

  private synchronized void expect(
      Worker worker, Duration limit, Consumer<Optional<Message>> onEnd) {
    expected++;
    Daemons.start(
        () -> {
          Optional<Message> end = worker.await(Budget.of(limit), item -> {});
          onEnd.accept(end);
          release(worker, end.orElseGet(() -> new Message.Failed("it is late")));
          synchronized (this) {
            expected--;
          }
        });
  }

  private synchronized void giveUp(String reason) {
    unusable = reason;
  }

  /** A solver that has failed may have left its process in any state, so that is not used again. */
  private void release(Worker worker, Message end) {
    if (end instanceof Message.Failed) {
      worker.kill();
    }
    synchronized (this) {
      if (end instanceof Message.Failed) {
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
    alive.forEach(Worker::kill);
    alive.clear();
  }
}

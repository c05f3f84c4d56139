package org.toricity.internal.engine.backend;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.toricity.api.Budget;

/** Threads that never keep the program from ending. */
public final class Daemons {
  /** Solvers recurse on search trees; untouched stack costs no memory. */
  private static final long STACK_BYTES = 256L << 20;

  private static final ExecutorService THREADS = Executors.newCachedThreadPool(Daemons::thread);

  private Daemons() {}

  /** Runs a task at once, beside the caller. */
  public static void start(Runnable task) {
    THREADS.execute(task);
  }

  /**
   * Returns the result of a task, which runs beside the caller and is interrupted when a budget
   * expires. So the caller is released even from a step that cannot be stopped.
   *
   * @throws Budget.Exceeded if the budget expires first
   */
  public static <T> T within(Budget budget, Supplier<T> task) {
    Future<T> result = THREADS.submit(task::get);
    try {
      return result.get(budget.remaining().toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(failed);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new Budget.Exceeded();
    } catch (TimeoutException late) {
      throw new Budget.Exceeded();
    } finally {
      result.cancel(true);
    }
  }

  /** Returns an unstarted thread with room for a solver's stack. */
  public static Thread thread(Runnable task) {
    Thread thread = new Thread(null, task, "toricity", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}

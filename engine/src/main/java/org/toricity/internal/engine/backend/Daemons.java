package org.toricity.internal.engine.backend;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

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

  /** Returns an unstarted thread with room for a solver's stack. */
  public static Thread thread(Runnable task) {
    Thread thread = new Thread(null, task, "toricity", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}

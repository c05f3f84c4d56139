package org.toricity.internal.cli.common;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Works on the elements of a list side by side, and hands the results over in order. */
public final class Workers {
  private Workers() {}

  public static <T, R> void forEachInOrder(
      List<T> inputs, int threads, Function<T, R> work, Consumer<R> results) {
    ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::daemon);
    try {
      Deque<CompletableFuture<R>> pending = new ArrayDeque<>();
      inputs.forEach(
          input -> pending.add(CompletableFuture.supplyAsync(() -> work.apply(input), pool)));
      while (!pending.isEmpty()) {
        results.accept(pending.remove().join());
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Returns an unstarted thread that never keeps the program from ending. */
  static Thread daemon(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    return thread;
  }
}

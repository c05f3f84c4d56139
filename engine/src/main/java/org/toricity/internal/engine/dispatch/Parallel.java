package org.toricity.internal.engine.dispatch;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.toricity.internal.engine.backend.Daemons;

/** Works on the elements of a list side by side. */
final class Parallel {
  private Parallel() {}

  /** Returns the results in the order of the inputs. */
  static <T, R> List<R> map(List<T> inputs, int threads, Function<T, R> work) {
    if (threads <= 1 || inputs.size() <= 1) {
      return inputs.stream().map(work).toList();
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads, Daemons::thread);
    try {
      List<CompletableFuture<R>> results =
          inputs.stream()
              .map(input -> CompletableFuture.supplyAsync(() -> work.apply(input), pool))
              .toList();
      return results.stream().map(CompletableFuture::join).toList();
    } finally {
      pool.shutdownNow();
    }
  }
}

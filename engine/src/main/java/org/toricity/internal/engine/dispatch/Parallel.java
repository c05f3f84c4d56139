package org.toricity.internal.engine.dispatch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import org.toricity.internal.engine.backend.Daemons;

/** Works on the elements of a list side by side, and yields the results in the list's order. */
public final class Parallel {
  private Parallel() {}

  public static <T, R> List<R> map(List<T> inputs, int jobs, Function<T, R> work) {
    List<R> results = new ArrayList<>();
    forEachInOrder(inputs, jobs, work, results::add);
    return results;
  }

  /** Hands each result to the consumer, on the caller's thread, once all before it are done. */
  public static <T, R> void forEachInOrder(
      List<T> inputs, int jobs, Function<T, R> work, Consumer<R> results) {
    if (jobs <= 1 || inputs.size() <= 1) {
      inputs.forEach(input -> results.accept(work.apply(input)));
      return;
    }
    ExecutorService threads = Executors.newFixedThreadPool(jobs, Daemons::thread);
    try {
      Queue<Future<R>> pending = new ArrayDeque<>();
      inputs.forEach(input -> pending.add(threads.submit(() -> work.apply(input))));
      while (!pending.isEmpty()) {
        results.accept(pending.remove().get());
      }
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(failed.getCause());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupted);
    } finally {
      threads.shutdownNow();
    }
  }
}

package org.toricity.formats;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.toricity.api.Budget;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;

/** The boundary around every reader, where a {@link Refusal} becomes an {@link InputException}. */
final class Guard {
  /**
   * Room for {@link Limit#NESTING} levels, whatever stack the caller has. Unused pages are free.
   */
  private static final long STACK_BYTES = 64L << 20;

  private Guard() {}

  /** Runs a reader of the named input, with no limit on the time. */
  static <T> T read(String input, Supplier<T> reader) throws InputException {
    return read(input, Budget.unlimited(), reader);
  }

  /**
   * Runs a reader of the named input. The caller is released when the budget expires, even if the
   * reader is then in a step that cannot be stopped; the reader ends at its meter's next look.
   *
   * @throws Budget.Exceeded if the budget expires first
   */
  static <T> T read(String input, Budget budget, Supplier<T> reader) throws InputException {
    budget.check();
    try {
      return CompletableFuture.supplyAsync(reader, Guard::startDeepThread)
          .orTimeout(budget.remaining().toNanos(), TimeUnit.NANOSECONDS)
          .join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Refusal refusal) {
        throw new InputException(
            refusal.file().orElse(input), refusal.line(), refusal.getMessage());
      }
      if (failure.getCause() instanceof TimeoutException
          || failure.getCause() instanceof Budget.Exceeded) {
        throw new Budget.Exceeded();
      }
      if (failure.getCause() instanceof OutOfMemoryError) {
        throw new InputException(input, 0, "the model does not fit in memory; raise Java's -Xmx");
      }
      throw failure;
    }
  }

  private static void startDeepThread(Runnable task) {
    Thread thread = new Thread(null, task, "toricity-reader", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }
}

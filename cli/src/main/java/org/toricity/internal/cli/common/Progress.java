package org.toricity.internal.cli.common;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A status line for long work, shown only on a terminal. Other output goes through {@link #above},
 * so that the two never share a line.
 */
public final class Progress implements AutoCloseable {
  private static final long QUIET_MILLIS = 700;
  private static final long TICK_MILLIS = 200;
  private static final int BAR = 20;
  private static final int LABEL = 40;

  private final PrintWriter err;
  private final int total;
  private final long start = System.nanoTime();
  private final Set<String> running = new LinkedHashSet<>();
  private int done;
  private int shown;
  private boolean closed;

  /** Starts the clock for a number of tasks. */
  public Progress(PrintWriter err, int total) {
    this.err = err;
    this.total = total;
    // The launcher can tell whether standard error is a terminal; Java sees only input and output.
    if (Boolean.getBoolean("toricity.terminal")) {
      Workers.daemon(this::tick).start();
    }
  }

  public synchronized void begin(String task) {
    running.add(task);
  }

  public synchronized void end(String task) {
    running.remove(task);
    done++;
  }

  /** Takes the status line away while something is printed. */
  public synchronized void above(Runnable print) {
    erase();
    print.run();
  }

  private synchronized void tick() {
    try {
      long pause = QUIET_MILLIS;
      while (!closed) {
        wait(pause);
        pause = TICK_MILLIS;
        if (!closed) {
          draw();
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void draw() {
    int filled = (int) ((long) BAR * done / Math.max(1, total));
    String task = running.isEmpty() ? "" : running.iterator().next();
    String line =
        (total > 1
                ? "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + done + "/" + total
                : "working")
            + "  "
            + Duration.ofNanos(System.nanoTime() - start).toSeconds()
            + " s  "
            + task.substring(Math.max(0, task.length() - LABEL));
    erase();
    err.print(line);
    err.flush();
    shown = line.length();
  }

  private void erase() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      err.flush();
      shown = 0;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    erase();
    notifyAll();
  }
}

package org.toricity.internal.smtlib;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ProtocolException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.pf4j.Extension;
import org.toricity.api.Budget;
import org.toricity.api.Decision;
import org.toricity.api.Formula;
import org.toricity.api.RealDecider;

/** Puts each formula to a fresh process of an outside program. */
@Extension
public final class SmtLibSolver implements RealDecider {
  private static final long POLL_MILLIS = 5;
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])++");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

  private final String command;

  /** Takes the command that the host has set for this worker. */
  public SmtLibSolver() {
    this(System.getProperty("toricity.smt.command", ""));
  }

  SmtLibSolver(String command) {
    this.command = command;
  }

  @Override
  public String id() {
    return "smtlib";
  }

  @Override
  public String description() {
    return "an outside SMT solver: " + command;
  }

  @Override
  public boolean acceptsQuantifiers() {
    return true;
  }

  @Override
  public void prepare() {
    end(start());
  }

  @Override
  public Decision decide(Formula formula, Budget budget) {
    Process process = start();
    CompletableFuture<Decision> answer =
        CompletableFuture.supplyAsync(
            () -> new Conversation(process).decide(formula), SmtLibSolver::inBackground);
    try {
      while (!answer.isDone()) {
        budget.check();
        answer
            .copy()
            .completeOnTimeout(Decision.UNKNOWN, POLL_MILLIS, TimeUnit.MILLISECONDS)
            .join();
      }
      return answer.join();
    } finally {
      end(process);
    }
  }

  /** Returns a failure whose message the host shows as it is. */
  static UncheckedIOException failure(String cause) {
    return new UncheckedIOException(new ProtocolException(cause));
  }

  /** Splits a command at the spaces outside quotes. No other character is special. */
  static List<String> words(String command) {
    if (command.isBlank() || !WORD.matcher(command).replaceAll("").isBlank()) {
      throw failure("its command is empty, or has a quote that is never closed");
    }
    return WORD.matcher(command)
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
        .toList();
  }

  private Process start() {
    try {
      return new ProcessBuilder(words(command))
          .redirectError(ProcessBuilder.Redirect.INHERIT)
          .start();
    } catch (IOException refused) {
      throw failure("its program cannot be started: " + refused.getMessage());
    }
  }

  private static void end(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  private static void inBackground(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }
}

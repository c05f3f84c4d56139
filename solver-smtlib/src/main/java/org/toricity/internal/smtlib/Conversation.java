package org.toricity.internal.smtlib;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.toricity.api.Decision;
import org.toricity.api.Formula;

/** One question to a running solver, in the commands of SMT-LIB 2.6. */
record Conversation(Process process) {
  private static final int LONGEST_REPLY = 1 << 24;
  private static final int EXCERPT = 100;

  Decision decide(Formula formula) {
    try (InputStream replies = process.getInputStream()) {
      send(Commands.checkSat(formula));
      String status = receive(replies);
      return switch (status) {
        case "unsat" -> Decision.UNSAT;
        case "sat" -> model(formula, replies);
        case "unknown" -> throw SmtLibSolver.failure("it answered 'unknown'");
        default -> throw unexpected(status);
      };
    } catch (IOException closed) {
      throw ended();
    }
  }

  private Decision model(Formula formula, InputStream replies) throws IOException {
    if (formula.freeVariables().isEmpty()) {
      return Decision.sat(Map.of());
    }
    send(Commands.getValue(formula.freeVariables()));
    String reply = receive(replies);
    return ValueList.read(reply).orElseThrow(() -> unexpected(reply)).checkedFor(formula);
  }

  /**
   * A solver that does not read its input may still have answered, so a broken pipe is no fault
   * yet.
   */
  private void send(String commands) {
    PrintStream input =
        new PrintStream(process.getOutputStream(), false, StandardCharsets.US_ASCII);
    input.print(commands);
    input.flush();
  }

  /** Returns the next reply that is more than an acknowledgement or a comment. */
  private String receive(InputStream replies) throws IOException {
    StringBuilder reply = new StringBuilder();
    int depth = 0;
    boolean quoted = false;
    for (int next = replies.read();
        next >= 0 && reply.length() < LONGEST_REPLY;
        next = replies.read()) {
      reply.append((char) next);
      quoted ^= next == '"';
      depth += quoted ? 0 : next == '(' ? 1 : next == ')' ? -1 : 0;
      if (next == '\n' && (depth <= 0 || reply.charAt(0) == ';')) {
        String text = reply.toString().strip();
        if (!Set.of("", "success", "unsupported").contains(text) && !text.startsWith(";")) {
          return text;
        }
        reply.setLength(0);
        depth = 0;
        quoted = false;
      }
    }
    if (reply.toString().isBlank()) {
      throw ended();
    }
    return reply.toString().strip();
  }

  private UncheckedIOException ended() {
    process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
    return SmtLibSolver.failure(
        process.isAlive()
            ? "its program closed its output"
            : "its program ended with exit code " + process.exitValue() + " before it answered");
  }

  private static UncheckedIOException unexpected(String reply) {
    String excerpt =
        reply.substring(0, Math.min(reply.length(), EXCERPT)).replaceAll("[^ -~]+", " ");
    return SmtLibSolver.failure(
        (reply.startsWith("(error") ? "it reported " : "its reply is not SMT-LIB: ") + excerpt);
  }
}

package org.toricity.internal.survey.batch;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Domain;
import org.toricity.internal.engine.backend.Daemons;
import org.toricity.internal.plugins.process.ChildProcess;
import org.toricity.internal.survey.store.Allowance;
import org.toricity.internal.survey.store.Causes;
import org.toricity.internal.survey.store.StoredAnswer;
import org.toricity.query.RefusedException;
import org.toricity.query.Status;

/** Works through tasks one at a time, with an examiner that is replaced whenever it is lost. */
final class Job implements AutoCloseable {
  private final ExaminerProgram program;
  private final Allowance effort;
  private @Nullable ChildProcess<Reply> examiner;
  private boolean closed;

  /**
   * Why a task was cut short.
   *
   * @param crash whether the process failed, rather than overran its time
   */
  private record Loss(String reason, boolean crash) {}

  Job(ExaminerProgram program, Allowance effort) {
    this.program = program;
    this.effort = effort;
  }

  /**
   * Passes on the replies to a task. Each of its domains gets an answer, if only "undecided".
   *
   * @throws RefusedException if no examiner can be started
   */
  void run(Task task, Consumer<Reply> replies) throws InterruptedException {
    List<Domain> open = new ArrayList<>(task.domains());
    long start = System.nanoTime();
    Optional<Loss> loss = attempt(task, open, replies);
    // A crash may be the doing of earlier models, or of a signal that is about to end this process.
    if (loss.filter(Loss::crash).isPresent() && !open.isEmpty()) {
      start = System.nanoTime();
      loss = attempt(task, open, replies);
    }
    if (loss.isPresent()) {
      double seconds = Duration.ofNanos(System.nanoTime() - start).toMillis() / 1e3;
      for (Domain domain : open) {
        replies.accept(
            new Reply.Answered(
                StoredAnswer.without(domain, Status.UNDECIDED, loss.get().reason(), seconds),
                null,
                List.of()));
      }
      replies.accept(new Reply.Done(List.of(loss.get().reason())));
    }
  }

  private Optional<Loss> attempt(Task task, List<Domain> open, Consumer<Reply> replies)
      throws InterruptedException {
    ChildProcess<Reply> child = ready();
    Task rest = new Task(task.path(), task.content(), List.copyOf(open));
    // A child that hangs may never take the whole task.
    Daemons.start(() -> child.send(rest));
    while (true) {
      Duration limits = Duration.ofMillis(Math.round(effort.seconds() * 1e3 * open.size()));
      Reply reply = child.receive(limits.plus(program.grace())).orElse(null);
      if (reply == null) {
        dismiss();
        return Optional.of(
            new Loss("the time limit was reached, and its process had to be stopped", false));
      }
      if (reply instanceof Reply.Failed failed) {
        dismiss();
        return Optional.of(new Loss(failed.reason(), true));
      }
      replies.accept(reply);
      if (reply instanceof Reply.Answered answered) {
        open.remove(answered.result().domain());
      } else if (reply instanceof Reply.Done done) {
        if (!done.failures().isEmpty()) {
          dismiss();
        }
        return Optional.empty();
      }
    }
  }

  /** Returns an examiner that awaits a task. No model is to blame if there is none to be had. */
  private ChildProcess<Reply> ready() throws InterruptedException {
    Optional<ChildProcess<Reply>> warm = current();
    if (warm.isPresent()) {
      return warm.get();
    }
    String reason = "";
    for (int tries = 0; tries < 2; tries++) {
      ChildProcess<Reply> fresh = start();
      Reply first = fresh.receive(Duration.ofMinutes(5)).orElse(new Reply.Failed("it hangs"));
      if (!(first instanceof Reply.Failed failed)) {
        return fresh;
      }
      reason = failed.reason();
      dismiss();
    }
    throw cannotStart(reason);
  }

  private synchronized Optional<ChildProcess<Reply>> current() {
    return Optional.ofNullable(examiner);
  }

  private synchronized ChildProcess<Reply> start() throws InterruptedException {
    if (closed) {
      throw new InterruptedException("the batch has ended");
    }
    try {
      examiner = program.start(effort.megabytes());
      return examiner;
    } catch (IOException refused) {
      throw cannotStart(Causes.of(refused));
    }
  }

  private RefusedException cannotStart(String reason) {
    return new RefusedException(
        "cannot start a process with " + effort.megabytes() + " MB for the models: " + reason);
  }

  private synchronized void dismiss() throws InterruptedException {
    if (closed) {
      throw new InterruptedException("the batch has ended");
    }
    current().ifPresent(ChildProcess::kill);
    examiner = null;
  }

  /** Ends the examiner for good. A task that it was working on is interrupted, and not recorded. */
  @Override
  public synchronized void close() {
    closed = true;
    current().ifPresent(ChildProcess::kill);
  }
}

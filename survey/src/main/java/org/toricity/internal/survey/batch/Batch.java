package org.toricity.internal.survey.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Domain;
import org.toricity.internal.engine.backend.Daemons;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.survey.batch.Inputs.Input;
import org.toricity.internal.survey.store.Allowance;
import org.toricity.internal.survey.store.Attempt;
import org.toricity.internal.survey.store.Catalog;
import org.toricity.internal.survey.store.Causes;
import org.toricity.internal.survey.store.Database;
import org.toricity.internal.survey.store.ModelFile;
import org.toricity.internal.survey.store.Packed;
import org.toricity.internal.survey.store.Results;
import org.toricity.internal.survey.store.Sha256;
import org.toricity.internal.survey.store.StoredAnswer;
import org.toricity.query.RefusedException;

/** Brings a survey up to date on some files. Each result is committed as it comes. */
public final class Batch {
  private final Catalog catalog;
  private final Results results;
  private final Question question;
  private final Allowance effort;
  private final Observer observer;

  /**
   * What is asked about each file.
   *
   * @param settings the options that change the answer, in a canonical form
   */
  public record Question(String settings, List<Domain> domains) {}

  /** Hears of a batch's progress, on the threads of its jobs. */
  public interface Observer {
    void begin(Path file);

    void warn(String warning);

    /**
     * A file is done.
     *
     * @param results what stands for each domain
     * @param worked whether anything was computed in this run
     */
    void end(Path file, List<StoredAnswer> results, boolean worked);

    /** A file is done, and left no row, since its content could not be had. */
    void unreadable(Path file, String problem);
  }

  public Batch(Database database, Question question, Allowance effort, Observer observer) {
    this.catalog = new Catalog(database);
    this.results = new Results(database);
    this.question = question;
    this.effort = effort;
    this.observer = observer;
  }

  /**
   * Works on the files side by side.
   *
   * @throws RefusedException at once if the database cannot be written, or no examiner can be
   *     started
   */
  public void run(List<Input> files, ExaminerProgram program, int parallel) {
    Queue<Input> queue = new ConcurrentLinkedQueue<>(files);
    List<Job> jobs =
        Stream.generate(() -> new Job(program, effort))
            .limit(Math.min(parallel, files.size()))
            .toList();
    Thread tidyUp = new Thread(() -> jobs.forEach(Job::close));
    Runtime.getRuntime().addShutdownHook(tidyUp);
    CompletionService<Job> finished = new ExecutorCompletionService<>(Daemons::start);
    List<Future<Job>> running =
        jobs.stream().map(job -> finished.submit(() -> drain(queue, job))).toList();
    try {
      for (int i = 0; i < running.size(); i++) {
        finished.take().get().close();
      }
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(failed.getCause());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupted);
    } finally {
      queue.clear();
      jobs.forEach(Job::close);
      withdraw(tidyUp);
    }
  }

  private static void withdraw(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException signalled) {
      throw new RefusedException("stopped; the same command resumes");
    }
  }

  private Job drain(Queue<Input> queue, Job job) throws InterruptedException {
    for (Input file = queue.poll(); file != null; file = queue.poll()) {
      observer.begin(file.path());
      try {
        update(file, read(file.path()), job);
      } catch (IOException unreadable) {
        observer.unreadable(
            file.path(), file.path() + ": cannot be read: " + Causes.of(unreadable));
      }
    }
    return job;
  }

  private static byte[] read(Path file) throws IOException {
    if (Files.size(file) > Limit.BYTES.maximum()) {
      throw new IOException("it is larger than " + (Limit.BYTES.maximum() >> 20) + " MB");
    }
    return Files.readAllBytes(file);
  }

  private void update(Input input, byte[] content, Job job) throws InterruptedException {
    ModelFile file =
        new ModelFile(
            input.location().toString(),
            question.settings(),
            input.path().toString(),
            Sha256.of(content),
            now());
    long model = catalog.register(file, () -> Packed.of(content));
    Map<Domain, Attempt> standing = results.of(model);
    List<Domain> open =
        question.domains().stream().filter(domain -> isOpen(standing.get(domain))).toList();
    if (!open.isEmpty()) {
      job.run(
          new Task(file.path(), Packed.of(content), open),
          reply -> store(reply, file, model, standing));
    }
    observer.end(
        input.path(),
        question.domains().stream().map(standing::get).map(Attempt::result).toList(),
        !open.isEmpty());
  }

  private boolean isOpen(@Nullable Attempt earlier) {
    return earlier == null || earlier.isWorthRepeating(effort);
  }

  private void store(Reply reply, ModelFile file, long model, Map<Domain, Attempt> standing) {
    if (reply instanceof Reply.Read read) {
      catalog.describe(model, read.description());
      read.description().warnings().forEach(warning -> observer.warn(file.path() + ": " + warning));
    } else if (reply instanceof Reply.Answered answered) {
      Attempt attempt = new Attempt(answered.result(), effort, now());
      standing.put(
          answered.result().domain(),
          results.commit(model, attempt, answered.certificate(), answered.trials()));
    } else if (reply instanceof Reply.Done done) {
      done.failures().forEach(failure -> observer.warn(file.path() + ": " + failure));
    }
  }

  private static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS);
  }
}

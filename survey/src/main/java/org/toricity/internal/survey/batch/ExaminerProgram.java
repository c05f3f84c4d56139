package org.toricity.internal.survey.batch;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.toricity.internal.plugins.process.ChildProcess;
import org.toricity.internal.plugins.process.JavaCommand;

/**
 * How to start an examiner.
 *
 * @param main a class whose {@code main} runs an {@link ExaminerLoop}
 * @param grace how long it may take beyond the time limits, to start, to read a model and to check
 *     certificates, before it counts as hung
 */
public record ExaminerProgram(Class<?> main, Assignment assignment, Duration grace) {
  private static final Duration GRACE = Duration.ofSeconds(30);

  /** As in the launcher: the optimising compiler would take a core from the models. */
  private static final List<String> JVM_OPTIONS = List.of("-XX:TieredStopAtLevel=1");

  /** Returns the examiner that classifies. */
  public static ExaminerProgram of(Assignment assignment) {
    return new ExaminerProgram(Examiner.class, assignment, GRACE);
  }

  ChildProcess<Reply> start(long megabytes) throws IOException {
    ChildProcess<Reply> child =
        ChildProcess.start(
            new JavaCommand(main, List.of(), megabytes << 20, JVM_OPTIONS),
            Reply.class,
            Reply.Failed::new);
    child.send(assignment);
    return child;
  }
}

package org.toricity.internal.survey.batch;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.toricity.Toricity;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.formats.InputException;
import org.toricity.formats.Model;
import org.toricity.formats.Models;
import org.toricity.formats.ReadOptions;
import org.toricity.query.Options;
import org.toricity.query.RefusedException;
import org.toricity.query.Status;

/** The program of a batch's child, which does for each model what {@code classify} does. */
public final class Examiner {
  private static final Duration WARM_UP = Duration.ofSeconds(5);

  private final Toricity toricity;
  private final ReadOptions reading;
  private final Options options;

  private Examiner(Assignment assignment) {
    this.toricity = Toricity.open(assignment.solving().setup());
    this.reading = assignment.reading().options();
    this.options = assignment.solving().options().withCertificates(true);
    warmUp();
  }

  public static void main(String[] arguments) {
    ExaminerLoop.run(assignment -> new Examiner(assignment)::examine);
  }

  /**
   * Loads the solvers that an easy model needs, so that the first model's times are like the
   * others'.
   */
  private void warmUp() {
    List<String> names = List.of("x", "y");
    PolynomialSystem easy =
        PolynomialSystem.of(names, List.of(Polynomial.parse("x*y - x - 1", names)));
    Options brief = options.withDecomposition(false).withTimeout(WARM_UP).withCores(1);
    toricity.classify(easy, brief.withDomains(List.of(Collections.max(toricity.domains(brief)))));
  }

  private void examine(Task task, Consumer<Reply> replies) throws IOException {
    Set<String> failures = new LinkedHashSet<>();
    try (InputStream content = task.content().open()) {
      Model model = Models.read(task.path(), content, reading.withTimeout(options.timeout()));
      replies.accept(new Reply.Read(Replies.description(task.path(), model)));
      toricity.classify(
          model,
          options.withDomains(task.domains()),
          answer -> {
            answer.failures().forEach((solver, why) -> failures.add(solver + " failed: " + why));
            replies.accept(Replies.answer(answer));
          });
    } catch (InputException unreadable) {
      Replies.forAll(task, Status.REFUSED, String.valueOf(unreadable.getMessage()))
          .forEach(replies);
    } catch (RefusedException refused) {
      Replies.forAll(task, Status.REFUSED, task.path() + ": " + refused.getMessage())
          .forEach(replies);
    } catch (Budget.Exceeded late) {
      Replies.forAll(task, Status.UNDECIDED, "the time limit was reached while the model was read")
          .forEach(replies);
    }
    replies.accept(new Reply.Done(List.copyOf(failures)));
  }
}

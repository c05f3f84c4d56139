package org.toricity.internal.survey.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toricity.api.Domain;
import org.toricity.internal.survey.store.Samples;
import org.toricity.internal.survey.store.StoredAnswer;
import org.toricity.query.Status;

/**
 * An examiner for tests. A model is a list of {@code domain=deed}; every other domain is a coset.
 */
public final class Actor {
  private static Object[] hoard = {};

  private Actor() {}

  public static void main(String[] arguments) {
    ExaminerLoop.run(assignment -> Actor::examine);
  }

  private static void examine(Task task, Consumer<Reply> replies) throws IOException {
    String script = task.content().text();
    for (Domain domain : task.domains()) {
      System.out.println("noise");
      Matcher deed = Pattern.compile(domain + "=(\\w+)").matcher(script);
      replies.accept(
          new Reply.Answered(
              act(domain, deed.find() ? deed.group(1) : "C", Path.of(task.path())),
              null,
              List.of()));
    }
    replies.accept(new Reply.Done(List.of()));
  }

  private static StoredAnswer act(Domain domain, String deed, Path model) throws IOException {
    Files.writeString(Path.of(model + "." + domain + "." + System.nanoTime() + ".visit"), "");
    switch (deed) {
      case "halt" -> Runtime.getRuntime().halt(42);
      case "stumble" -> {
        if (Path.of(model + ".stumbled").toFile().createNewFile()) {
          Runtime.getRuntime().halt(42);
        }
      }
      case "hang" -> {
        while (true) {
          LockSupport.park();
        }
      }
      case "hoard" -> {
        while (true) {
          hoard = new Object[] {hoard, new byte[1 << 20]};
        }
      }
      case "undecided" -> {
        return Samples.open(domain, Status.UNDECIDED);
      }
      default -> {}
    }
    return Samples.decided(domain, deed.equals("G") ? "G" : "C", 0, "x");
  }
}

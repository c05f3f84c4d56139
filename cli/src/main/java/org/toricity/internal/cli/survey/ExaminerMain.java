package org.toricity.internal.cli.survey;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.formats.InputException;
import org.toricity.formats.Model;
import org.toricity.formats.Models;
import org.toricity.internal.cli.answer.Audit;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.InputOptions;
import org.toricity.internal.cli.common.QueryOptions;
import org.toricity.internal.engine.dispatch.Dispatcher;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.internal.plugins.host.PluginHost;
import org.toricity.internal.survey.batch.Reply;
import org.toricity.internal.survey.batch.Service;
import org.toricity.internal.survey.batch.Task;
import org.toricity.query.Options;
import org.toricity.query.RefusedException;
import org.toricity.query.Status;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The program of a batch's child, which does for each model what {@code classify} does. */
public final class ExaminerMain {
  private static final Duration WARM_UP = Duration.ofSeconds(5);

  @Mixin private QueryOptions query = new QueryOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private HostOptions plugins = new HostOptions();

  private ExaminerMain() {}

  /**
   * Returns the arguments that hand a batch's options down: those of its mixins, as they were
   * given.
   */
  static List<String> arguments(CommandSpec batch, int jobs) {
    List<String> arguments = new ArrayList<>(List.of("--jobs=" + jobs));
    for (CommandSpec mixin : batch.mixins().values()) {
      for (OptionSpec option : mixin.options()) {
        if (!option.longestName().equals("--jobs")) {
          option
              .originalStringValues()
              .forEach(value -> arguments.add(option.longestName() + "=" + value));
        }
      }
    }
    return arguments;
  }

  public static void main(String[] arguments) {
    Service.run(
        () -> {
          ExaminerMain main = new ExaminerMain();
          new CommandLine(main)
              .setExpandAtFiles(false)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .parseArgs(arguments);
          return main.setUp();
        });
  }

  private Service.Work setUp() {
    // The parent has warned of the plugins that were set aside.
    PluginHost host = plugins.open(new PrintWriter(Writer.nullWriter()));
    Options options = query.options(host);
    warmUp(host, options);
    return (task, replies) ->
        examine(task, new Audit(host, options.withDomains(task.domains()), true), replies);
  }

  /**
   * Loads the solvers that an easy model needs, so that the first model's times are like the
   * others'.
   */
  private static void warmUp(PluginHost host, Options options) {
    List<String> names = List.of("x", "y");
    PolynomialSystem easy =
        PolynomialSystem.of(names, List.of(Polynomial.parse("x*y - x - 1", names)));
    Options brief =
        options
            .withDecomposition(false)
            .withDomains(List.of(Collections.max(options.domains())))
            .withTimeout(WARM_UP);
    new Dispatcher(host, brief, 1).classify(easy);
  }

  private void examine(Task task, Audit audit, Consumer<Reply> replies) throws IOException {
    PolynomialSystem system;
    try (InputStream content = task.content().open()) {
      Model model = Models.read(task.path(), content, input.options());
      replies.accept(new Reply.Read(Replies.description(task.path(), model)));
      system = InputOptions.system(task.path(), model);
    } catch (InputException | RefusedException refused) {
      task.domains()
          .forEach(
              domain ->
                  replies.accept(Replies.refusal(domain, String.valueOf(refused.getMessage()))));
      replies.accept(new Reply.Done(List.of()));
      return;
    }
    // A decided domain is sent at once, as the next may take hours, and again if that sheds new
    // light.
    Map<Domain, Outcome> sent = new EnumMap<>(Domain.class);
    Consumer<Outcome> send =
        outcome -> {
          Outcome earlier = sent.put(outcome.domain(), outcome);
          if (earlier == null || !tellsTheSame(earlier, outcome)) {
            replies.accept(Replies.answer(task.path(), outcome, audit));
          }
        };
    List<Outcome> outcomes =
        new Dispatcher(audit.host(), audit.options(), query.jobs())
            .classify(
                system,
                interim -> {
                  if (interim.status() == Status.DECIDED) {
                    send.accept(interim);
                  }
                });
    outcomes.forEach(send);
    replies.accept(Replies.done(outcomes));
  }

  private static boolean tellsTheSame(Outcome earlier, Outcome later) {
    return earlier.status() == later.status()
        && earlier.isCertified() == later.isCertified()
        && earlier.binomials().isPresent() == later.binomials().isPresent()
        && earlier.witness().isPresent() == later.witness().isPresent();
  }
}

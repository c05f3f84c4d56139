package org.toricity.internal.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toricity.Toricity;
import org.toricity.api.Budget;
import org.toricity.api.Decision;
import org.toricity.formats.InputException;
import org.toricity.formats.SmtScript;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.InputOptions;
import org.toricity.internal.cli.common.Numbers;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.query.Options;
import org.toricity.query.SolverException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Decides SMT-LIB scripts, or eliminates their quantifiers. */
@Command(description = "Decide SMT-LIB 2 scripts over the real numbers, or eliminate quantifiers.")
public final class SmtCommand extends Subcommand {
  private static final String UNKNOWN = "unknown";

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Scripts, or - for standard input.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--solver", paramLabel = "ID", description = "The engine (default: native-qe).")
  private String solver = "native-qe";

  @Option(
      names = "--eliminate",
      description = "Print an equivalent of the assertions that has no quantifier.")
  private boolean eliminate;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Numbers.Seconds.class,
      description = "The limit for each file (default: 60).")
  private Duration timeout = Duration.ofMinutes(1);

  @Mixin private HostOptions plugins = new HostOptions();

  @Override
  protected Exit run() {
    Exit exit = Exit.DECIDED;
    try (Toricity toricity = plugins.open(err())) {
      for (String file : files) {
        exit = exit.and(report(file, toricity));
      }
    }
    return exit;
  }

  private Exit report(String file, Toricity toricity) {
    Budget budget = Budget.of(timeout);
    try {
      Optional<String> answer = answer(file, toricity, budget);
      if (answer.isEmpty()) {
        budget.check();
      }
      out().println(answer.orElse(UNKNOWN));

      return answer.isPresent() ? Exit.DECIDED : Exit.UNDECIDED;
    } catch (SolverException failure) {
      out().println(UNKNOWN);
      err().println("toricity: " + file + ": the solver failed: " + failure.getMessage());
      return Exit.UNDECIDED;
    } catch (Budget.Exceeded late) {
      out().println(UNKNOWN);
      err().println("toricity: " + file + ": the time limit was reached; --timeout raises it");
      return Exit.UNDECIDED;
    } catch (InputException refused) {
      // Among several files, each keeps its line.
      if (files.size() > 1) {
        out().println(UNKNOWN);
      }
      err().println("toricity: " + refused.getMessage());
      return Exit.REFUSED;
    }
  }

  private Optional<String> answer(String file, Toricity toricity, Budget budget)
      throws InputException {
    SmtScript script =
        file.equals("-")
            ? SmtScript.read("standard input", System.in, budget)
            : SmtScript.read(Path.of(file), budget);
    Options options =
        Options.defaults()
            .withSolvers(List.of(solver))
            .withTimeout(budget.remaining().plusNanos(1));
    if (eliminate) {
      return InputOptions.about(file, () -> toricity.eliminate(script.formula(), options))
          .map(script::toTerm);
    }
    return Optional.of(InputOptions.about(file, () -> toricity.decide(script.formula(), options)))
        .filter(decision -> decision.status() != Decision.Status.UNKNOWN)
        .map(script::replies);
  }
}

package org.toricity.internal.cli.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.formats.InputException;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.Numbers;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.Role;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.formats.smtlib.Script;
import org.toricity.internal.formats.smtlib.TermPrinter;
import org.toricity.internal.plugins.host.PluginHost;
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
    try (PluginHost host = plugins.open(err())) {
      Backend backend = host.first(eliminate ? Role.ELIMINATE : Role.DECIDE, List.of(solver));
      for (String file : files) {
        exit = exit.and(report(file, backend));
      }
    }
    return exit;
  }

  private Exit report(String file, Backend backend) {
    Budget budget = Budget.of(timeout);
    try {
      Optional<String> answer = answer(file, backend, budget);
      out().println(answer.orElse(UNKNOWN));
      if (answer.isEmpty() && budget.expired()) {
        err().println("toricity: " + file + ": the time limit was reached; --timeout raises it");
      }
      return answer.isPresent() ? Exit.DECIDED : Exit.UNDECIDED;
    } catch (SolverFailure failure) {
      out().println(UNKNOWN);
      err().println("toricity: " + file + ": the solver failed: " + failure.reason());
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

  private Optional<String> answer(String file, Backend backend, Budget budget)
      throws InputException {
    Script script = Script.read(file, budget);
    if (eliminate) {
      return backend
          .eliminate(script.formula(), Formula.TRUE, budget)
          .map(new TermPrinter(script.variables())::print);
    }
    if (!backend.acceptsQuantifiers() && !script.formula().isQuantifierFree()) {
      throw new InputException(
          file, 0, "the solver '" + solver + "' takes no quantifiers; use --solver native-qe");
    }
    return switch (backend.decide(script.formula(), budget).status()) {
      case SAT -> Optional.of("sat");
      case UNSAT -> Optional.of("unsat");
      case UNKNOWN -> Optional.empty();
    };
  }
}

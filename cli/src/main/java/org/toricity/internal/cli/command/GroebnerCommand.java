package org.toricity.internal.cli.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.formats.InputException;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.InputOptions;
import org.toricity.internal.cli.common.Numbers;
import org.toricity.internal.cli.common.Progress;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.Role;
import org.toricity.internal.engine.dispatch.Parallel;
import org.toricity.internal.plugins.host.PluginHost;
import org.toricity.query.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a reduced basis as polynomial text. */
@Command(description = "Print the reduced Gröbner basis, in graded reverse lexicographic order.")
public final class GroebnerCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A model, or - for standard input.")
  private String file = "-";

  @Option(names = "--solver", paramLabel = "ID", description = "The engine (default: groebner).")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Numbers.Seconds.class,
      description = "The time limit (default: none).")
  private @Nullable Duration timeout;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private HostOptions plugins = new HostOptions();

  @Override
  protected Exit run() throws InputException {
    PolynomialSystem system = input.readSystem(file, err()::println);
    if (!system.inequalities().isEmpty()) {
      throw new RefusedException(file + ": a system with inequalities has no Gröbner basis");
    }
    List<Polynomial> basis;
    try (PluginHost host = plugins.open(err());
        Progress progress = new Progress(err(), 1)) {
      progress.begin(file);
      Backend engine = host.first(Role.BASIS, solvers);
      if (timeout == null && !plugins.limitsMemory()) {
        engine = host.inThisProcess(engine.id());
      }
      basis = engine.basis(system, timeout == null ? Budget.unlimited() : Budget.of(timeout));
    }
    out().println("variables: " + String.join(", ", system.variables()));
    Parallel.forEachInOrder(
        basis,
        Runtime.getRuntime().availableProcessors(),
        element -> element.toString(system.variables()),
        out()::println);
    return Exit.DECIDED;
  }
}

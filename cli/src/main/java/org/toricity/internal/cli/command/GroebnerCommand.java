package org.toricity.internal.cli.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toricity.Toricity;
import org.toricity.api.Polynomial;
import org.toricity.formats.InputException;
import org.toricity.formats.Model;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.InputOptions;
import org.toricity.internal.cli.common.Numbers;
import org.toricity.internal.cli.common.Progress;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.internal.cli.common.Workers;
import org.toricity.query.Options;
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
    Options chosen = Options.defaults().withSolvers(solvers);
    Options options = timeout == null ? chosen.withoutTimeout() : chosen.withTimeout(timeout);
    Model model =
        InputOptions.read(file, input.options().withTimeout(options.timeout()), err()::println);
    List<Polynomial> basis;
    try (Toricity toricity = plugins.open(err());
        Progress progress = new Progress(err(), 1)) {
      progress.begin(file);
      basis = InputOptions.about(file, () -> toricity.groebnerBasis(model, options));
    }
    List<String> names = model.system().variables();
    out().println("variables: " + String.join(", ", names));
    Workers.forEachInOrder(
        basis, options.cores(), element -> element.toString(names), out()::println);
    return Exit.DECIDED;
  }
}

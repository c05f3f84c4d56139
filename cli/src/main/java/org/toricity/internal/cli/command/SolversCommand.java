package org.toricity.internal.cli.command;

import java.util.stream.Collectors;
import org.toricity.Toricity;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.internal.cli.common.Workers;
import org.toricity.query.SolverDescription;
import org.toricity.query.SolverException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the solvers. Each is started, so that a missing library shows here and not in a query. */
@Command(description = "List the solvers and what they can do, and diagnose faulty plugins.")
public final class SolversCommand extends Subcommand {
  @Mixin private HostOptions plugins = new HostOptions();

  @Override
  protected Exit run() {
    try (Toricity toricity = Toricity.open(plugins.setup())) {
      int width = toricity.solvers().stream().mapToInt(String::length).max().orElse(0) + 2;
      Workers.forEachInOrder(
          toricity.solvers(),
          Runtime.getRuntime().availableProcessors(),
          id ->
              id
                  + " ".repeat(width - id.length())
                  + describe(toricity, id).replace("\n", "\n" + " ".repeat(width)),
          out()::println);
      toricity.pluginProblems().forEach(problem -> out().println("not loaded: " + problem));
    }
    return Exit.DECIDED;
  }

  private static String describe(Toricity toricity, String id) {
    try {
      SolverDescription solver = toricity.describe(id);
      return solver.summary()
          + solver.abilities().stream()
              .map(ability -> "\n  " + ability)
              .collect(Collectors.joining());
    } catch (SolverException failure) {
      return "not usable: " + failure.getMessage();
    }
  }
}

package org.toricity.internal.cli.command;

import java.util.stream.Collectors;
import org.toricity.api.Domain;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.Capabilities;
import org.toricity.internal.engine.backend.Role;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.engine.dispatch.Parallel;
import org.toricity.internal.plugins.host.PluginHost;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists the solvers. Each is started, so that a missing library shows here and not in a query. */
@Command(description = "List the solvers and what they can do, and diagnose faulty plugins.")
public final class SolversCommand extends Subcommand {
  @Mixin private HostOptions plugins = new HostOptions();

  @Override
  protected Exit run() {
    try (PluginHost host = new PluginHost(plugins.folders(), plugins.heapBytes())) {
      int width = host.ids().stream().mapToInt(String::length).max().orElse(0) + 2;
      Parallel.forEachInOrder(
          host.ids(),
          Runtime.getRuntime().availableProcessors(),
          id ->
              id
                  + " ".repeat(width - id.length())
                  + describe(host, id).replace("\n", "\n" + " ".repeat(width)),
          out()::println);
      host.problems().forEach(problem -> out().println("not loaded: " + problem));
    }
    return Exit.DECIDED;
  }

  private static String describe(PluginHost host, String id) {
    try {
      Backend solver = host.get(id);
      solver.prepare();
      return solver.description()
          + solver.capabilities().roles().stream()
              .sorted()
              .map(role -> "\n  " + ability(solver.capabilities(), role))
              .collect(Collectors.joining());
    } catch (SolverFailure failure) {
      return "not usable: " + failure.reason();
    }
  }

  private static String ability(Capabilities capabilities, Role role) {
    if (role == Role.CLASSIFY) {
      String domains =
          capabilities.domains().stream().map(Domain::toString).collect(Collectors.joining(", "));
      return role.phrase()
          + " over "
          + domains
          + (capabilities.inequalities() ? ", also with inequalities" : "");
    }
    return role.phrase()
        + (role == Role.DECIDE && capabilities.quantifiers() ? ", also with quantifiers" : "");
  }
}

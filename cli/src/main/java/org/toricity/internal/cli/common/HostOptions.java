package org.toricity.internal.cli.common;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.toricity.Setup;
import org.toricity.Toricity;
import picocli.CommandLine.Option;

/** The options that say where solvers come from. */
public final class HostOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Load further solvers from this folder.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--memory",
      paramLabel = "MB",
      converter = Numbers.Count.class,
      description = "The heap of each solver process (default: that of this process).")
  private @Nullable Integer megabytes;

  @Option(
      names = "--smt-solver",
      paramLabel = "ID=COMMAND",
      description = "Add a program that speaks SMT-LIB 2 as a solver, as in 'outside=z3 -in'.")
  private Map<String, String> smtSolvers = new LinkedHashMap<>();

  public Setup setup() {
    Setup setup = Setup.defaults().withPluginFolders(folders);
    for (var solver : smtSolvers.entrySet()) {
      setup = setup.withSmtSolver(solver.getKey(), solver.getValue());
    }
    return megabytes == null ? setup : setup.withWorkerMemory((long) megabytes << 20);
  }

  /** Finds the plugins, and warns of those that are set aside. */
  public Toricity open(PrintWriter err) {
    Toricity toricity = Toricity.open(setup());
    toricity
        .pluginProblems()
        .forEach(problem -> err.println("toricity: warning: plugin not loaded: " + problem));
    return toricity;
  }
}

package org.toricity.internal.cli.common;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  public Setup setup() {
    Setup setup = Setup.defaults().withPluginFolders(folders);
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

package org.toricity;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;

/**
 * Where solvers come from, and how they run. Immutable: each {@code with} method returns a changed
 * copy.
 */
public final class Setup {
  private final List<Path> pluginFolders;
  private final OptionalLong workerMemory;
  private final Map<String, String> smtSolvers;

  private Setup(
      List<Path> pluginFolders, OptionalLong workerMemory, Map<String, String> smtSolvers) {
    this.smtSolvers = Collections.unmodifiableMap(new TreeMap<>(smtSolvers));
    this.pluginFolders = List.copyOf(pluginFolders);
    this.workerMemory = workerMemory;
  }

  /** Returns the bundled solvers alone, each with as much heap as this program. */
  public static Setup defaults() {
    return new Setup(List.of(), OptionalLong.empty(), Map.of());
  }

  /** Sets the folders with further plugins. */
  public Setup withPluginFolders(List<Path> folders) {
    return new Setup(folders, workerMemory, smtSolvers);
  }

  /** Sets the heap of each solver process, in bytes. */
  public Setup withWorkerMemory(long bytes) {
    return new Setup(pluginFolders, OptionalLong.of(bytes), smtSolvers);
  }

  /**
   * Adds a real decider: a program that speaks SMT-LIB 2 on its standard input and output.
   *
   * @param command split into words at spaces outside quotes, and never given to a shell
   */
  public Setup withSmtSolver(String id, String command) {
    Map<String, String> more = new HashMap<>(smtSolvers);
    more.put(id, command);
    return new Setup(pluginFolders, workerMemory, more);
  }

  /** Returns the command of each added SMT solver, by its id. */
  public Map<String, String> smtSolvers() {
    return smtSolvers;
  }

  /** Returns the folders with further plugins. */
  public List<Path> pluginFolders() {
    return pluginFolders;
  }

  /** Returns the heap of each solver process, in bytes. */
  public long workerMemory() {
    return workerMemory.orElse(Runtime.getRuntime().maxMemory());
  }

  boolean limitsMemory() {
    return workerMemory.isPresent();
  }
}

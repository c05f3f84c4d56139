package org.toricity;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;

/**
 * Where solvers come from, and how they run. Immutable: each {@code with} method returns a changed
 * copy.
 */
public final class Setup {
  private final List<Path> pluginFolders;
  private final OptionalLong workerMemory;

  private Setup(List<Path> pluginFolders, OptionalLong workerMemory) {
    this.pluginFolders = List.copyOf(pluginFolders);
    this.workerMemory = workerMemory;
  }

  /** Returns the bundled solvers alone, each with as much heap as this program. */
  public static Setup defaults() {
    return new Setup(List.of(), OptionalLong.empty());
  }

  /** Sets the folders with further plugins. */
  public Setup withPluginFolders(List<Path> folders) {
    return new Setup(folders, workerMemory);
  }

  /** Sets the heap of each solver process, in bytes. */
  public Setup withWorkerMemory(long bytes) {
    return new Setup(pluginFolders, OptionalLong.of(bytes));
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

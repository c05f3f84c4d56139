package org.toricity.internal.plugins.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.internal.plugins.jar.PluginJar;

/** All plugins of a run. A faulty one is set aside with a diagnosis, and the rest keep working. */
public final class PluginHost implements Solvers, AutoCloseable {
  private final Map<String, Plugin> plugins = new TreeMap<>();
  private final List<String> ids;
  private final List<String> problems = new ArrayList<>();

  /**
   * Finds the installed plugins and those in some folders.
   *
   * @param heapBytes the most heap that each worker may use
   * @throws IllegalArgumentException if a folder cannot be read
   */
  public PluginHost(List<Path> folders, long heapBytes) {
    List<Path> added = new ArrayList<>();
    for (Path folder : folders) {
      added.addAll(Installation.jarsIn(folder));
    }
    for (Path jar : Installation.jars()) {
      add(jar, true, heapBytes);
    }
    for (Path jar : added) {
      add(jar, false, heapBytes);
    }
    ids =
        plugins.keySet().stream().sorted(Comparator.comparingInt(id -> plugin(id).rank())).toList();
  }

  private void add(Path path, boolean installed, long heapBytes) {
    try {
      PluginJar jar = PluginJar.inspect(path);
      Plugin earlier = plugins.get(jar.id());
      if (earlier != null) {
        throw new SolverFailure("its id '" + jar.id() + "' is taken by " + earlier.path());
      }
      Plugin plugin = new Plugin(jar, installed && jar.rank().isPresent(), heapBytes);
      if (!plugin.isInstalled()) {
        // Now, so that a plugin that is slow to start does not count against a query's limit.
        plugin.backend();
      }
      plugins.put(jar.id(), plugin);
    } catch (SolverFailure failure) {
      problems.add(path + ": " + failure.reason());
    }
  }

  /** Returns one line for each jar that was set aside, with its path and the cause. */
  public List<String> problems() {
    return Collections.unmodifiableList(problems);
  }

  @Override
  public boolean isBundled(String id) {
    return plugin(id).isInstalled();
  }

  @Override
  public List<String> ids() {
    return ids;
  }

  @Override
  public boolean isQuick(String id) {
    return plugin(id).isQuick();
  }

  @Override
  public Backend get(String id) {
    return plugin(id).backend();
  }

  /**
   * Returns a bundled solver that runs in this process, and any other as {@link #get} does. That
   * spares starting a worker, for work that has no time limit and so never needs to be killed.
   */
  public Backend inThisProcess(String id) {
    return plugin(id).isInstalled() ? plugin(id).local() : get(id);
  }

  private Plugin plugin(String id) {
    return Objects.requireNonNull(plugins.get(id), id);
  }

  @Override
  public void close() {
    plugins.values().forEach(Plugin::close);
  }
}

package org.toricity.internal.plugins.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.internal.plugins.jar.PluginJar;
import org.toricity.internal.plugins.worker.WorkerPool;
import org.toricity.query.RefusedException;

/** All plugins of a run. A faulty one is set aside with a diagnosis, and the rest keep working. */
public final class PluginHost implements Solvers, AutoCloseable {
  private final Map<String, Plugin> plugins = new TreeMap<>();
  private final List<String> ids;
  private final List<String> problems = new ArrayList<>();
  private final long heapBytes;
  private Optional<PluginJar> adapter = Optional.empty();

  /**
   * Finds the installed plugins and those in some folders.
   *
   * @param smtSolvers the command of each outside SMT solver, by id
   * @param heapBytes the most heap that each worker may use
   * @throws IllegalArgumentException if a folder cannot be read, or an id cannot be used
   */
  public PluginHost(List<Path> folders, Map<String, String> smtSolvers, long heapBytes) {
    this.heapBytes = heapBytes;
    List<Path> added =
        folders.stream().flatMap(folder -> Installation.filesIn(folder, ".jar").stream()).toList();
    Installation.jars().forEach(jar -> tryTo(jar, () -> addJar(jar, true)));
    added.forEach(jar -> tryTo(jar, () -> addJar(jar, false)));
    Stream.concat(Installation.folder().stream(), folders.stream())
        .flatMap(folder -> Installation.filesIn(folder, SmtProgram.ENDING).stream())
        .forEach(file -> tryTo(file, () -> addProgram(SmtProgram.read(file))));
    smtSolvers.forEach(
        (id, command) -> {
          try {
            addProgram(new SmtProgram(id, command));
          } catch (SolverFailure failure) {
            close();
            throw new RefusedException("the SMT solver '" + id + "': " + failure.reason());
          }
        });
    ids =
        plugins.keySet().stream().sorted(Comparator.comparingInt(id -> plugin(id).rank())).toList();
  }

  private void tryTo(Path file, Runnable addition) {
    try {
      addition.run();
    } catch (SolverFailure failure) {
      problems.add(file + ": " + failure.reason());
    }
  }

  private void addJar(Path path, boolean installed) {
    PluginJar jar = PluginJar.inspect(path);
    if (installed && jar.adapter()) {
      adapter = Optional.of(jar);
    } else {
      add(jar.id(), jar, installed && jar.rank().isPresent(), List.of());
    }
  }

  private void addProgram(SmtProgram program) {
    add(
        program.id(),
        adapter.orElseThrow(
            () -> new SolverFailure("the plugin toricity-solver-smtlib is not installed")),
        false,
        program.jvmOptions());
  }

  private void add(String id, PluginJar jar, boolean installed, List<String> jvmOptions) {
    Plugin earlier = plugins.get(id);
    if (earlier != null) {
      throw new SolverFailure("its id '" + id + "' is taken by " + earlier.path());
    }
    Plugin plugin =
        new Plugin(id, jar, installed, new WorkerPool(jar.path(), heapBytes, jvmOptions));
    if (!installed) {
      // Now, so that a plugin that is slow to start does not count against a query's limit.
      plugin.backend();
    }
    plugins.put(id, plugin);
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

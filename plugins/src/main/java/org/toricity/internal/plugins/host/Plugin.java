package org.toricity.internal.plugins.host;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Solver;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.Capabilities;
import org.toricity.internal.engine.backend.Request;
import org.toricity.internal.plugins.jar.PluginJar;
import org.toricity.internal.plugins.worker.WorkerPool;

/**
 * A plugin that is loaded on first use. Only the installation's own plugins ever run code in this
 * process; for any other, even the constructor runs in a worker.
 */
final class Plugin implements AutoCloseable {
  private final String id;
  private final PluginJar jar;
  private final boolean installed;
  private final WorkerPool workers;
  private @Nullable Solver solver;
  private @Nullable Backend backend;

  Plugin(String id, PluginJar jar, boolean installed, WorkerPool workers) {
    this.id = id;
    this.jar = jar;
    this.installed = installed;
    this.workers = workers;
  }

  Path path() {
    return jar.path();
  }

  boolean isInstalled() {
    return installed;
  }

  /** Returns its place among the solvers. Those from outside come last. */
  int rank() {
    return installed ? jar.rank().orElseThrow() : Integer.MAX_VALUE;
  }

  boolean isQuick() {
    return installed && jar.inProcess();
  }

  synchronized Backend backend() {
    if (backend == null) {
      backend = isQuick() ? local() : new Backend(capabilities().named(id), workers);
    }
    return backend;
  }

  Backend local() {
    return Backend.local(solver());
  }

  private synchronized Solver solver() {
    if (solver == null) {
      solver = jar.load();
    }
    return solver;
  }

  private Capabilities capabilities() {
    return installed
        ? Capabilities.of(solver())
        : (Capabilities) workers.call(new Request.Describe(), Budget.unlimited(), item -> {});
  }

  @Override
  public void close() {
    workers.close();
  }
}

package org.toricity;

import java.nio.file.Path;
import java.util.List;
import org.toricity.api.Domain;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.engine.dispatch.Dispatcher;
import org.toricity.internal.plugins.host.PluginHost;
import org.toricity.query.Answer;
import org.toricity.query.Options;

/**
 * Classifies polynomial systems, as the command {@code toricity classify} does.
 *
 * <pre>{@code
 * try (Toricity toricity = Toricity.open()) {
 *   Answer answer = toricity.classify(Models.read(file).system(), Domain.POSITIVE);
 *   answer.verdict().ifPresent(verdict -> System.out.println(verdict.letter()));
 * }
 * }</pre>
 *
 * <p>An instance is safe for all threads. It keeps worker processes warm between calls, so open one
 * and use it for many systems.
 */
public final class Toricity implements AutoCloseable {
  private final PluginHost host;

  private Toricity(PluginHost host) {
    this.host = host;
  }

  /**
   * Finds the solvers. The bundled ones are the {@code toricity-solver-*} artifacts on the class
   * path or, if the system property {@code toricity.home} names an installation, that one's.
   *
   * @param pluginFolders folders with further plugin jars
   * @throws IllegalArgumentException if a folder cannot be read
   */
  public static Toricity open(Path... pluginFolders) {
    return new Toricity(new PluginHost(List.of(pluginFolders), Runtime.getRuntime().maxMemory()));
  }

  /** Returns the ids of the solvers. */
  public List<String> solvers() {
    return host.ids();
  }

  /** Returns one line for each plugin jar that was set aside, with its path and the cause. */
  public List<String> pluginProblems() {
    return host.problems();
  }

  /** Classifies a system over one domain, with the default options. */
  public Answer classify(PolynomialSystem system, Domain domain) {
    return classify(system, Options.defaults().withDomains(List.of(domain))).get(0);
  }

  /**
   * Classifies a system, and returns an answer for each domain of the options, in their order.
   *
   * @throws IllegalArgumentException if a chosen solver is unknown, or none serves some domain
   */
  public List<Answer> classify(PolynomialSystem system, Options options) {
    return List.copyOf(
        new Dispatcher(host, options, Runtime.getRuntime().availableProcessors()).classify(system));
  }

  /** Ends the worker processes. */
  @Override
  public void close() {
    host.close();
  }
}

package org.toricity.internal.plugins.jar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;
import org.pf4j.DefaultPluginManager;
import org.pf4j.JarPluginLoader;
import org.pf4j.ManifestPluginDescriptorFinder;
import org.pf4j.PluginDescriptorFinder;
import org.pf4j.PluginLoader;
import org.pf4j.PluginManager;
import org.toricity.api.Solver;
import org.toricity.internal.engine.backend.SolverFailure;

/**
 * A jar that holds one solver.
 *
 * @param inProcess whether the solver promises to heed its budget, and so needs no worker
 * @param adapter whether it is no solver itself, but makes one of each SMT program
 * @param rank which every bundled solver has: the cheaper it is, the lower
 */
public record PluginJar(
    Path path, String id, boolean inProcess, OptionalInt rank, boolean adapter) {
  private static final String API_ATTRIBUTE = "Toricity-Api";
  private static final String OWN_API =
      "it bundles a copy of toricity-api or PF4J; give that dependency the scope 'provided'";

  /**
   * Reads a jar's manifest, and runs none of its code.
   *
   * @throws SolverFailure if the file is no plugin for this version
   */
  public static PluginJar inspect(Path path) {
    try (JarFile jar = new JarFile(path.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      Attributes attributes = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String id = required(attributes, "Plugin-Id");
      required(attributes, "Plugin-Version");
      String api = required(attributes, API_ATTRIBUTE);
      if (!api.equals(String.valueOf(Solver.API_VERSION))) {
        throw new SolverFailure(
            "it was built for API version " + api + ", and this is version " + Solver.API_VERSION);
      }
      if (!isId(id)) {
        throw new SolverFailure(
            "its Plugin-Id is not made of lower-case letters, digits and hyphens");
      }
      if (jar.getEntry("org/toricity/api/Solver.class") != null
          || jar.getEntry("org/pf4j/ExtensionPoint.class") != null) {
        throw new SolverFailure(OWN_API);
      }
      String rank = String.valueOf(attributes.getValue("Toricity-Rank"));
      return new PluginJar(
          path,
          id,
          Boolean.parseBoolean(attributes.getValue("Toricity-In-Process")),
          rank.matches("[0-9]{1,9}") ? OptionalInt.of(Integer.parseInt(rank)) : OptionalInt.empty(),
          Boolean.parseBoolean(attributes.getValue("Toricity-Adapter")));
    } catch (IOException unreadable) {
      throw new SolverFailure("it is not a readable jar (" + unreadable.getMessage() + ")");
    }
  }

  /** Returns whether a text can be the id of a solver. */
  public static boolean isId(String text) {
    return text.matches("[a-z0-9][a-z0-9-]*");
  }

  private static String required(Attributes attributes, String name) {
    String value = attributes.getValue(name);
    if (value == null || value.isBlank()) {
      throw new SolverFailure("its manifest has no " + name);
    }
    return value.strip();
  }

  /**
   * Loads the plugin into this process and constructs its solver. Each plugin has a manager of its
   * own, as a manager is not thread-safe.
   *
   * @throws SolverFailure if that fails
   */
  public Solver load() {
    try {
      PluginManager manager = new JarOnlyManager(path.toAbsolutePath().getParent());
      manager.startPlugin(manager.loadPlugin(path));
      ClassLoader loader = manager.getPluginClassLoader(id);
      // A copy may also come through the manifest's Class-Path.
      if (!loader.loadClass(Solver.class.getName()).equals(Solver.class)) {
        throw new SolverFailure(OWN_API);
      }
      // PF4J's own instantiation only logs a failure, and the user needs to hear of it.
      Set<String> names = manager.getExtensionClassNames(id);
      if (names.size() != 1) {
        throw new SolverFailure(
            "it must have one class marked @Extension, and has " + names.size());
      }
      Class<?> type = loader.loadClass(names.iterator().next());
      if (!(type.getConstructor().newInstance() instanceof Solver solver)) {
        throw new SolverFailure(type.getName() + " implements no interface of toricity-api");
      }
      if (!id.equals(solver.id())) {
        throw new SolverFailure("its solver's id '" + solver.id() + "' is not its Plugin-Id");
      }
      return solver;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError thrown) {
      throw SolverFailure.of(thrown);
    }
  }

  /** Reads jars and their manifests, and nothing else that lies beside them. */
  private static final class JarOnlyManager extends DefaultPluginManager {
    JarOnlyManager(@Nullable Path folder) {
      super(folder);
    }

    @Override
    protected PluginDescriptorFinder createPluginDescriptorFinder() {
      return new ManifestPluginDescriptorFinder();
    }

    @Override
    protected PluginLoader createPluginLoader() {
      return new JarPluginLoader(this);
    }
  }
}

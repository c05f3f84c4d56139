package org.toricity.internal.plugins.process;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.toricity.internal.engine.backend.SolverFailure;

/**
 * How to start a child on this JVM and class path.
 *
 * @param main a class whose {@code main} connects to its {@link ParentProcess}
 * @param jvmOptions further options for the JVM
 */
public record JavaCommand(
    Class<?> main, List<String> arguments, long heapBytes, List<String> jvmOptions) {
  /** The property that names the folder which the child removes when it ends. */
  static final String SCRATCH = "toricity.scratch";

  /** The property by which the command line switches the log on. */
  private static final String LOG_LEVEL = "org.slf4j.simpleLogger.log.org.toricity";

  private static final List<String> INHERITED =
      List.of("toricity.home", "toricity.archive", "toricity.hugePages", LOG_LEVEL);

  /** Starts a JVM that keeps its files in one folder. */
  Process start(Path scratch) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Xmx" + (heapBytes >> 20) + "m");
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:-UsePerfData", "-XX:-CreateCoredumpOnCrash"));
    // With little inlining, the optimising compiler reaches the inner loops sooner.
    command.add("-XX:FreqInlineSize=50");
    command.add("--enable-native-access=ALL-UNNAMED");
    command.add("-XX:ErrorFile=" + scratch.resolve("crash.log"));
    command.add("-Djava.io.tmpdir=" + scratch);
    command.add("-D" + SCRATCH + "=" + scratch);
    if (Boolean.getBoolean("toricity.hugePages")) {
      command.add("-XX:+UseTransparentHugePages");
    }
    String archive = System.getProperty("toricity.archive");
    if (archive != null) {
      command.add("-XX:SharedArchiveFile=" + archive);
    }
    INHERITED.stream()
        .filter(key -> System.getProperty(key) != null)
        .forEach(key -> command.add("-D" + key + "=" + System.getProperty(key)));
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", classPath(), main.getName()));
    command.addAll(arguments);
    boolean heard =
        System.getenv("TORICITY_DEBUG") != null || System.getProperty(LOG_LEVEL) != null;
    return new ProcessBuilder(command)
        .redirectError(heard ? Redirect.INHERIT : Redirect.DISCARD)
        .start();
  }

  /** Returns the class path, also where a build tool has put the library into its own loader. */
  public static String classPath() {
    StringJoiner path = new StringJoiner(File.pathSeparator);
    if (JavaCommand.class.getClassLoader() instanceof URLClassLoader loader) {
      for (URL url : loader.getURLs()) {
        try {
          path.add(Path.of(url.toURI()).toString());
        } catch (URISyntaxException notAFile) {
          throw SolverFailure.of(notAFile);
        }
      }
    }
    return path.add(System.getProperty("java.class.path")).toString();
  }
}

package org.toricity.internal.plugins.worker;

import java.io.File;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.toricity.internal.engine.backend.SolverFailure;

/** The command line that starts a worker on this JVM and class path. */
public final class JavaCommand {
  private JavaCommand() {}

  static List<String> of(Path jar, Path scratch, long heapBytes) {
    List<String> command = new ArrayList<>(jvm(scratch, heapBytes));
    command.add(WorkerMain.class.getName());
    command.addAll(List.of(jar.toAbsolutePath().toString(), scratch.toString()));
    return command;
  }

  /** Returns the command up to its main class, for a JVM that keeps its files in one folder. */
  public static List<String> jvm(Path scratch, long heapBytes) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Xmx" + (heapBytes >> 20) + "m");
    command.add("-XX:+UseSerialGC");
    command.add("-XX:-UsePerfData");
    command.add("-XX:-CreateCoredumpOnCrash");
    command.add("-XX:ErrorFile=" + scratch.resolve("crash.log"));
    command.add("-Djava.io.tmpdir=" + scratch);
    if (Boolean.getBoolean("toricity.hugePages")) {
      command.add("-XX:+UseTransparentHugePages");
    }
    String archive = System.getProperty("toricity.archive");
    if (archive != null) {
      command.add("-XX:SharedArchiveFile=" + archive);
    }
    command.addAll(List.of("-cp", classPath()));
    return command;
  }

  /** Returns where the standard error of a child goes: nowhere, unless the user is debugging. */
  public static Redirect standardError() {
    return System.getenv("TORICITY_DEBUG") == null ? Redirect.DISCARD : Redirect.INHERIT;
  }

  /** Returns the class path, also where a build tool has put the library into its own loader. */
  public static String classPath() {
    StringJoiner path = new StringJoiner(File.pathSeparator);
    if (WorkerMain.class.getClassLoader() instanceof URLClassLoader loader) {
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

package org.toricity.internal.cli.common;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.toricity.formats.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * A command. Results go to {@link #out}, and all else to {@link #err}. A {@code RefusedException}
 * or an {@code InputException} that escapes is printed as one line, with exit code 2.
 */
@SuppressWarnings("NullAway.Init") // picocli injects the specification
public abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--verbose",
      description = "Log who tried what, and for how long, to standard error.")
  private boolean verbose;

  /** Does the work. */
  protected abstract Exit run() throws InputException, IOException;

  @Override
  public final Integer call() throws InputException, IOException {
    if (verbose) {
      // The logger reads its settings when it is first used, which is after this.
      System.setProperty("org.slf4j.simpleLogger.log.org.toricity", "debug");
    }
    return run().code();
  }

  /** Works on files side by side, and prints what they say in their order. */
  protected final Exit forEach(List<String> files, int jobs, Consumer<FileOutput> work) {
    return FileOutput.ofAll(files, jobs, work, out(), err());
  }

  protected final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  protected final PrintWriter err() {
    return spec.commandLine().getErr();
  }
}

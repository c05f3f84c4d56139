package org.toricity.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.toricity.api.Budget;
import org.toricity.formats.InputException;
import org.toricity.internal.cli.classify.ClassifyCommand;
import org.toricity.internal.cli.command.EquationsCommand;
import org.toricity.internal.cli.command.GroebnerCommand;
import org.toricity.internal.cli.command.MemberCommand;
import org.toricity.internal.cli.command.SmtCommand;
import org.toricity.internal.cli.command.SolversCommand;
import org.toricity.internal.cli.command.VerifyCommand;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.parametric.ParametricCommand;
import org.toricity.internal.cli.survey.BatchCommand;
import org.toricity.internal.cli.survey.MergeCommand;
import org.toricity.internal.cli.survey.ReportCommand;
import org.toricity.query.RefusedException;
import org.toricity.query.SolverException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command {@code toricity}. */
@Command(
    name = "toricity",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    description = "Decides whether the steady states of a model form a group or a coset.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:decided",
      "1:internal error",
      "2:bad usage or refused input",
      "3:undecided",
      "4:disagreement or failed verification"
    })
public final class Main {
  private Main() {}

  static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("classify", ClassifyCommand.class);
    commands.put("equations", EquationsCommand.class);
    commands.put("groebner", GroebnerCommand.class);
    commands.put("member", MemberCommand.class);
    commands.put("smt", SmtCommand.class);
    commands.put("verify", VerifyCommand.class);
    commands.put("parametric", ParametricCommand.class);
    commands.put("solvers", SolversCommand.class);
    commands.put("batch", BatchCommand.class);
    commands.put("merge", MergeCommand.class);
    commands.put("report", ReportCommand.class);
    return commands;
  }

  public static void main(String[] arguments) {
    System.exit(
        run(
            writer(new StandardOutput()),
            writer(new FileOutputStream(FileDescriptor.err)),
            arguments));
  }

  /** Runs a command, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = new CommandLine(new Main());
    // Reading a command's annotations takes time, so only the one that is named is added.
    Map<String, Class<?>> commands = commands();
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().retainAll(Set.of(arguments[0]));
    }
    commands.forEach(line::addSubcommand);
    line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler(Main::badUsage)
        .setExecutionExceptionHandler((thrown, command, parsed) -> failed(thrown, err));
    line.setExecutionStrategy(parsed -> execute(parsed, out, err));
    try {
      return line.execute(arguments);
    } finally {
      err.flush();
    }
  }

  private static int execute(CommandLine.ParseResult parsed, PrintWriter out, PrintWriter err) {
    try {
      int code = new CommandLine.RunLast().execute(parsed);
      out.flush();
      return code;
    } catch (OutOfMemoryError | StackOverflowError | StandardOutput.Failed thrown) {
      return failed(thrown, err);
    }
  }

  private static int badUsage(ParameterException problem, String[] arguments) {
    CommandLine command = problem.getCommandLine();
    if (arguments.length == 0) {
      command.usage(command.getErr());
    } else {
      String help = command.getCommandSpec().qualifiedName() + " --help";
      command.getErr().println("toricity: " + problem.getMessage() + "; see '" + help + "'");
    }
    return Exit.REFUSED.code();
  }

  private static int failed(Throwable thrown, PrintWriter err) {
    if (thrown instanceof CompletionException && thrown.getCause() != null) {
      return failed(thrown.getCause(), err);
    }
    if (thrown instanceof RefusedException
        || thrown instanceof InputException
        || thrown instanceof StandardOutput.Failed) {
      err.println("toricity: " + thrown.getMessage());
      return Exit.REFUSED.code();
    }
    if (thrown instanceof SolverException) {
      err.println("toricity: undecided: the solver failed: " + thrown.getMessage());
      return Exit.UNDECIDED.code();
    }
    if (thrown instanceof Budget.Exceeded) {
      err.println("toricity: undecided: the time limit was reached; --timeout raises it");
      return Exit.UNDECIDED.code();
    }
    err.println("toricity: internal error: " + thrown + " (set TORICITY_DEBUG=1 for a trace)");
    if (System.getenv("TORICITY_DEBUG") != null) {
      thrown.printStackTrace(err);
    }
    return Exit.INTERNAL_ERROR.code();
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"toricity " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}

package org.toricity.internal.cli.survey;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.toricity.formats.InputException;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.InputOptions;
import org.toricity.internal.cli.common.Progress;
import org.toricity.internal.cli.common.QueryOptions;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.internal.cli.common.Wording;
import org.toricity.internal.engine.dispatch.Dispatcher;
import org.toricity.internal.plugins.host.PluginHost;
import org.toricity.internal.survey.batch.Batch;
import org.toricity.internal.survey.batch.Inputs;
import org.toricity.internal.survey.batch.Inputs.Input;
import org.toricity.internal.survey.batch.Program;
import org.toricity.internal.survey.batch.Shard;
import org.toricity.internal.survey.store.Database;
import org.toricity.internal.survey.store.Effort;
import org.toricity.query.Options;
import org.toricity.query.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Classifies what a survey still lacks of some files and folders. */
@Command(description = "Classify files and folders into a database; the same command resumes.")
@SuppressWarnings("NullAway.Init") // picocli injects the required fields
public final class BatchCommand extends Subcommand {
  private static final Duration GRACE = Duration.ofSeconds(30);

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE-OR-DIR",
      description =
          "Models, or folders of .xml, .sbml, .omex, .crn and .txt files, which may be gzipped.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--db",
      required = true,
      paramLabel = "FILE",
      description = "The SQLite database, which is made if it is missing.")
  private Path database;

  @Option(names = "--recursive", description = "Look into subfolders too.")
  private boolean recursive;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = Fraction.class,
      description = "Take only the I-th of N equal parts of the files, counted from 1.")
  private Shard shard = Shard.WHOLE;

  @Mixin private QueryOptions query = new QueryOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private HostOptions plugins = new HostOptions();
  @Spec private CommandSpec command;

  @Override
  protected Exit run() throws InputException {
    Options options;
    Effort effort;
    // Options that no solver can serve are refused here, once, and not by every child.
    try (PluginHost host = plugins.open(err())) {
      options = query.options(host);
      new Dispatcher(host, options, 1);
      effort =
          new Effort(
              options.timeout().toNanos() / 1e9,
              plugins.heapBytes() >> 20,
              options.strategy(),
              host.select(options.solvers()),
              version());
    }
    Batch.Question question = new Batch.Question(Settings.of(input, options), options.domains());
    Inputs inputs = findInputs();
    List<Input> files = shard.select(inputs.files());
    int jobsForEach = Math.max(1, query.jobs() / Math.max(1, files.size()));
    Program program =
        new Program(ExaminerMain.class, ExaminerMain.arguments(command, jobsForEach), GRACE);
    try (Database survey = Database.openOrCreate(database);
        Progress progress = new Progress(err(), files.size())) {
      BatchLog log = new BatchLog(out(), err(), progress);
      new Batch(survey, question, effort, log).run(files, program, query.jobs());
      return log.conclude(database).and(inputs.problems().isEmpty() ? Exit.DECIDED : Exit.REFUSED);
    }
  }

  private Inputs findInputs() {
    Inputs inputs = Inputs.find(paths, recursive);
    inputs.problems().forEach(problem -> err().println("toricity: " + problem));
    if (!inputs.passedOver().isEmpty()) {
      err()
          .println(
              "toricity: passed over: "
                  + Wording.list(inputs.passedOver().stream().map(Path::toString).toList()));
    }
    if (inputs.files().isEmpty()) {
      throw new RefusedException(
          "no model was found; in a folder, models end in ."
              + String.join(", .", Inputs.ENDINGS)
              + ", and subfolders need --recursive");
    }
    return inputs;
  }

  private static String version() {
    return Objects.requireNonNullElse(
        BatchCommand.class.getPackage().getImplementationVersion(), "unknown");
  }

  static final class Fraction implements ITypeConverter<Shard> {
    @Override
    public Shard convert(String text) {
      return Shard.parse(text)
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "'" + text + "' is not I/N with I from 1 to N, such as 2/8"));
    }
  }
}

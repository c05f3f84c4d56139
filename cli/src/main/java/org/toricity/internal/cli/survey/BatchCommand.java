package org.toricity.internal.cli.survey;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.toricity.Toricity;
import org.toricity.api.Domain;
import org.toricity.formats.InputException;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.InputOptions;
import org.toricity.internal.cli.common.Progress;
import org.toricity.internal.cli.common.QueryOptions;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.internal.cli.common.Wording;
import org.toricity.internal.survey.batch.Assignment;
import org.toricity.internal.survey.batch.Batch;
import org.toricity.internal.survey.batch.ExaminerProgram;
import org.toricity.internal.survey.batch.Inputs;
import org.toricity.internal.survey.batch.Inputs.Input;
import org.toricity.internal.survey.batch.Shard;
import org.toricity.internal.survey.store.Allowance;
import org.toricity.internal.survey.store.Database;
import org.toricity.query.Options;
import org.toricity.query.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** Classifies what a survey still lacks of some files and folders. */
@Command(description = "Classify files and folders into a database; the same command resumes.")
@SuppressWarnings("NullAway.Init") // picocli injects the required fields
public final class BatchCommand extends Subcommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE-OR-DIR",
      description =
          "Models, or folders of .xml, .sbml, .omex, .net, .ant, .crn and .txt files, which may be gzipped.")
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

  @Override
  protected Exit run() throws InputException {
    Options options = query.options(1);
    List<Domain> domains;
    List<String> solvers;
    // Options that no solver can serve are refused here, once, and not by every child.
    try (Toricity toricity = plugins.open(err())) {
      domains = toricity.domains(options);
      solvers =
          options.solvers().isEmpty()
              ? toricity.solvers()
              : options.solvers().stream().distinct().toList();
    }
    Allowance effort =
        new Allowance(
            options.timeout().toNanos() / 1e9,
            plugins.setup().workerMemory() >> 20,
            options.strategy(),
            solvers,
            version());
    Inputs inputs = findInputs();
    List<Input> files = shard.select(inputs.files());
    Assignment assignment =
        Assignment.of(input.options(), plugins.setup(), query.options(files.size()));
    Batch.Question question = new Batch.Question(assignment.settings(), domains);
    try (Database survey = Database.openOrCreate(database);
        Progress progress = new Progress(err(), files.size())) {
      BatchLog log = new BatchLog(out(), err(), progress, query.asksForAllDomains());
      new Batch(survey, question, effort, log)
          .run(files, ExaminerProgram.of(assignment), query.jobs());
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

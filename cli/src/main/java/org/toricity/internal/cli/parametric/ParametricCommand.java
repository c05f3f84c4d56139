package org.toricity.internal.cli.parametric;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.toricity.api.Domain;
import org.toricity.formats.InputException;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.Numbers;
import org.toricity.internal.cli.common.Progress;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.internal.engine.dispatch.Parallel;
import org.toricity.internal.plugins.host.PluginHost;
import org.toricity.query.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Studies files side by side, and prints their answers in the order given. */
@Command(description = "Decide toricity, robustness and multistationarity for all rate constants.")
public final class ParametricCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A reaction list, SBML or polynomials with parameters; - for standard input.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--json", description = "Print one line of JSON for each file.")
  private boolean json;

  @Option(
      names = "--over",
      split = ",",
      paramLabel = "DOMAIN",
      description = "Find the conditions on the parameters over real (default) or positive.")
  private List<Domain> domains = new ArrayList<>();

  @Option(
      names = "--solver",
      split = ",",
      paramLabel = "ID",
      description = "Put real formulas only to these solvers.")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Numbers.Seconds.class,
      description = "The limit for each network, and for each file and domain (default: 30).")
  private Duration timeout = Duration.ofSeconds(30);

  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = Numbers.Count.class,
      description = "How many files are worked on at once (default: one for each core).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Mixin private SubjectOptions subjects = new SubjectOptions();
  @Mixin private HostOptions plugins = new HostOptions();

  private Exit exit = Exit.DECIDED;

  /** What one file has to say, held back until the files before it have spoken. */
  private record Output(List<String> results, Set<String> remarks, Exit exit) {}

  @Override
  protected Exit run() {
    subjects.check();
    if (domains.contains(Domain.COMPLEX)) {
      throw new RefusedException(
          "conditions on parameters are found over real or positive, not over complex");
    }
    try (PluginHost host = plugins.open(err());
        Progress progress = new Progress(err(), files.size())) {
      List<String> chosen = host.select(solvers);
      Parallel.forEachInOrder(
          files,
          jobs,
          file -> {
            progress.begin(file);
            Output output = process(file, host, chosen);
            progress.end(file);
            return output;
          },
          output -> progress.above(() -> print(output)));
    }
    return exit;
  }

  private Output process(String file, PluginHost host, List<String> chosen) {
    Set<String> remarks = new LinkedHashSet<>();
    try {
      RealEngines engines =
          new RealEngines(
              host, chosen, failure -> remarks.add("toricity: warning: " + file + ": " + failure));
      Study study = Study.of(subjects.read(file, remarks::add), domains, engines, timeout);
      List<String> lines = json ? List.of(StudyJson.line(file, study)) : StudyText.of(file, study);
      return new Output(lines, remarks, study.isDecided() ? Exit.DECIDED : Exit.UNDECIDED);
    } catch (InputException | RefusedException refused) {
      return refusal(file, String.valueOf(refused.getMessage()), remarks);
    } catch (ArithmeticException overflow) {
      return refusal(
          file, file + ": the exponents grow too large (" + overflow.getMessage() + ")", remarks);
    }
  }

  private Output refusal(String file, String why, Set<String> remarks) {
    remarks.add("toricity: " + why);
    return new Output(
        json ? List.of(StudyJson.refusal(file, why)) : List.of(), remarks, Exit.REFUSED);
  }

  private void print(Output output) {
    output.remarks().forEach(err()::println);
    output.results().forEach(out()::println);
    exit = exit.and(output.exit());
  }
}

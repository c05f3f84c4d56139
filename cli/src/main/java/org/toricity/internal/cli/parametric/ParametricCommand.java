package org.toricity.internal.cli.parametric;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.toricity.Toricity;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.formats.InputException;
import org.toricity.formats.Model;
import org.toricity.formats.ReadOptions;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.FileOutput;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.InputOptions;
import org.toricity.internal.cli.common.Numbers;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.query.Options;
import org.toricity.query.ParametricAnswer;
import org.toricity.query.RefusedException;
import org.toricity.query.Status;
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

  @Option(
      names = "--mass-action",
      description = "Keep only the reactions, and give each a free rate constant.")
  private boolean massAction;

  @Option(
      names = "--catalysts",
      description =
          "With --mass-action: count each reaction's modifiers among its reactants and products.")
  private boolean catalysts;

  @Option(
      names = "--free",
      split = ",",
      paramLabel = "NAME",
      description = "Keep these parameters symbolic, whatever values the model gives them.")
  private List<String> free = new ArrayList<>();

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private HostOptions plugins = new HostOptions();

  @Override
  protected Exit run() {
    if (massAction && (input.isUsed() || !free.isEmpty())) {
      throw new RefusedException(
          "--mass-action frees every rate constant, so it goes with none of --free, --set, --time, --totals and --parameters");
    }
    if (catalysts && !massAction) {
      throw new RefusedException("--catalysts needs --mass-action");
    }
    if (domains.contains(Domain.COMPLEX)) {
      throw new RefusedException(
          "conditions on parameters are found over real or positive, not over complex");
    }
    Options chosen = Options.defaults().withSolvers(solvers).withTimeout(timeout);
    Options options = domains.isEmpty() ? chosen : chosen.withDomains(domains);
    try (Toricity toricity = plugins.open(err())) {
      return forEach(files, jobs, output -> study(toricity, options, output));
    }
  }

  private void study(Toricity toricity, Options options, FileOutput output) {
    String file = output.file();
    ReadOptions reading =
        massAction ? input.options().withFreeRateConstants() : input.options().withFree(free);
    try {
      Model model =
          InputOptions.read(
              file,
              (catalysts ? reading.withCatalysts() : reading).withTimeout(timeout),
              output::remark);
      ParametricAnswer answer = InputOptions.about(file, () -> toricity.parametric(model, options));
      answer.warnings().forEach(output::warn);
      output.end(answer.status());
      if (json) {
        output.print(answer.toMap());
      } else {
        ParametricText.of(file, answer).forEach(output::print);
      }
    } catch (InputException refused) {
      printUnread(Status.REFUSED, String.valueOf(refused.getMessage()), output);
    } catch (Budget.Exceeded late) {
      printUnread(
          Status.UNDECIDED, file + ": the time limit was reached while the model was read", output);
    }
  }

  private void printUnread(Status status, String why, FileOutput output) {
    output.remark("toricity: " + why);
    output.end(status);
    if (json) {
      Map<String, Object> members = new LinkedHashMap<>();
      members.put("status", status);
      members.put("message", why);
      Stream.of("toric_rank", "locally_toric", "toric", "multistationary", "acr")
          .forEach(key -> members.put(key, Optional.empty()));
      output.print(members);
    }
  }
}

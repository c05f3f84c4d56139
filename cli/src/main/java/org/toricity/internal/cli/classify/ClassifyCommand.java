package org.toricity.internal.cli.classify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toricity.api.PolynomialSystem;
import org.toricity.formats.InputException;
import org.toricity.internal.cli.answer.Audit;
import org.toricity.internal.cli.answer.CertificateFolder;
import org.toricity.internal.cli.answer.JsonReport;
import org.toricity.internal.cli.answer.Result;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.InputOptions;
import org.toricity.internal.cli.common.Progress;
import org.toricity.internal.cli.common.QueryOptions;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.internal.engine.dispatch.Dispatcher;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.internal.engine.dispatch.Parallel;
import org.toricity.internal.plugins.host.PluginHost;
import org.toricity.query.Options;
import org.toricity.query.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Classifies files side by side, and prints their answers in the order given. */
@Command(
    description = "Say whether the steady states form a group, a coset, nothing or none of these.")
public final class ClassifyCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "SBML, a reaction list or polynomials; - for standard input.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--json", description = "Print one line of JSON for each file and domain.")
  private boolean json;

  @Option(
      names = "--as-published",
      description = "Give letters and counts in the convention of the paper's first table.")
  private boolean asPublished;

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "Write a certificate for each certified answer into this folder.")
  private @Nullable Path certificates;

  @Mixin private QueryOptions query = new QueryOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private HostOptions plugins = new HostOptions();

  private Exit exit = Exit.DECIDED;

  /** What one file has to say, held back until the files before it have spoken. */
  private record Output(List<String> results, List<String> remarks, Exit exit) {}

  @Override
  protected Exit run() {
    try (PluginHost host = plugins.open(err());
        Progress progress = new Progress(err(), files.size())) {
      Options options = query.options(host);
      Dispatcher dispatcher =
          new Dispatcher(host, options, Math.max(1, query.jobs() / files.size()));
      Optional<CertificateFolder> folder =
          Optional.ofNullable(certificates).map(path -> new CertificateFolder(path, files));
      Audit audit = new Audit(host, options, folder.isPresent());
      Parallel.forEachInOrder(
          files,
          query.jobs(),
          file -> {
            progress.begin(file);
            Output output = process(file, dispatcher, audit, folder);
            progress.end(file);
            return output;
          },
          output -> progress.above(() -> print(output)));
    }
    return exit;
  }

  private Output process(
      String file, Dispatcher dispatcher, Audit audit, Optional<CertificateFolder> folder) {
    List<String> remarks = new ArrayList<>();
    PolynomialSystem system;
    try {
      system = input.readSystem(file, remarks::add);
    } catch (InputException | RefusedException refused) {
      String why = String.valueOf(refused.getMessage());
      remarks.add("toricity: " + why);
      List<String> lines =
          audit.options().domains().stream()
              .map(domain -> JsonReport.refusal(file, domain, why))
              .toList();
      return new Output(json ? lines : List.of(), remarks, Exit.REFUSED);
    }
    List<Result> results = new ArrayList<>();
    Set<String> failures = new LinkedHashSet<>();
    Exit gravest = Exit.DECIDED;
    for (Outcome outcome : dispatcher.classify(system)) {
      Result result = audit.examine(file, outcome);
      results.add(folder.map(result::saveIn).orElse(result));
      result
          .outcome()
          .failures()
          .forEach(
              (solver, why) ->
                  failures.add("toricity: warning: " + file + ": " + solver + " failed: " + why));
      gravest = gravest.and(Exit.of(result.outcome().status()));
    }
    remarks.addAll(failures);
    List<String> lines =
        json
            ? results.stream().map(result -> JsonReport.line(result, asPublished)).toList()
            : asPublished ? PlainReport.asPublished(results) : PlainReport.of(results);
    return new Output(lines, remarks, gravest);
  }

  private void print(Output output) {
    output.remarks().forEach(err()::println);
    output.results().forEach(out()::println);
    exit = exit.and(output.exit());
  }
}

package org.toricity.internal.cli.classify;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toricity.Toricity;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.formats.InputException;
import org.toricity.formats.Model;
import org.toricity.internal.cli.common.CertificateFolder;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.FileOutput;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.InputOptions;
import org.toricity.internal.cli.common.QueryOptions;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.query.Answer;
import org.toricity.query.Options;
import org.toricity.query.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Classifies files side by side, and prints their answers in the order given. */
@Command(
    description = "Say whether the steady states form a group, a coset, nothing or none of these.",
    footerHeading =
        "%nThe steady states at which no variable is zero, apart from those that always are, form:%n",
    footer = {
      "  G  a group under multiplication, variable by variable",
      "  C  a coset of such a group; monomials parametrize both",
      "  O  nothing: there is no such steady state",
      "  X  none of these",
      "The letter is in lower case if some variable is zero at every steady state."
    })
public final class ClassifyCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "SBML, Antimony, a BioNetGen network, reactions or equations; - for standard input.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--json", description = "Print one line of JSON for each file and domain.")
  private boolean json;

  @Option(
      names = "--full",
      description = "Print every relation, with exact numbers and under the model's ids.")
  private boolean full;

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

  @Override
  protected Exit run() {
    try (Toricity toricity = plugins.open(err())) {
      Options options = query.options(files.size()).withCertificates(certificates != null);
      List<Domain> domains = toricity.domains(options);
      Optional<CertificateFolder> folder =
          Optional.ofNullable(certificates).map(path -> new CertificateFolder(path, files));
      return forEach(
          files,
          query.jobs(),
          output -> {
            try {
              Model model =
                  InputOptions.read(
                      output.file(),
                      input.options().withTimeout(options.timeout()),
                      output::remark);
              print(
                  model,
                  InputOptions.about(output.file(), () -> toricity.classify(model, options)),
                  folder,
                  output);
            } catch (InputException refused) {
              printUnread(domains, Status.REFUSED, String.valueOf(refused.getMessage()), output);
            } catch (Budget.Exceeded late) {
              printUnread(
                  domains,
                  Status.UNDECIDED,
                  output.file() + ": the time limit was reached while the model was read",
                  output);
            }
          });
    }
  }

  private void print(
      Model model, List<Answer> answers, Optional<CertificateFolder> folder, FileOutput output) {
    if (!model.fluxes().isRational() && query.asksForAllDomains()) {
      output.remark(
          "toricity: note: "
              + output.file()
              + ": complex is left out, as "
              + model.whyNoPolynomials());
    }
    Map<Domain, Path> saved = new EnumMap<>(Domain.class);
    for (Answer answer : answers) {
      answer
          .certificate()
          .flatMap(
              text ->
                  folder.map(
                      present -> present.write(output.file(), answer.domain(), text, output::warn)))
          .ifPresent(path -> saved.put(answer.domain(), path));
      answer.failures().forEach((solver, why) -> output.warn(solver + " failed: " + why));
      if (answer.status() == Status.DECIDED && answer.confirmations().orElse(2) < 2) {
        output.warn(
            "over "
                + answer.domain()
                + ", no second solver confirmed the answer; a longer --timeout may help");
      }
      output.end(answer.status());
    }
    if (json) {
      answers.forEach(answer -> output.print(members(answer, saved)));
    } else if (asPublished) {
      answers.forEach(answer -> output.print(PlainReport.asPublished(output.file(), answer)));
    } else {
      new PlainReport(
              new Spelling(model.variables(), model.labels(), full), input.options().totals())
          .of(output.file(), model, answers, saved)
          .forEach(output::print);
    }
  }

  private Map<String, Object> members(Answer answer, Map<Domain, Path> saved) {
    Map<String, Object> members = answer.toMap();
    answer
        .publishedVerdict()
        .filter(verdict -> asPublished)
        .ifPresent(
            verdict -> {
              members.put("letter", verdict.letter());
              members.put("kept", verdict.kept().stream().map(answer.variables()::get).toList());
            });
    Optional.ofNullable(saved.get(answer.domain()))
        .ifPresent(path -> members.put("certificate", path));
    return members;
  }

  private void printUnread(List<Domain> domains, Status status, String why, FileOutput output) {
    output.remark("toricity: " + why);
    output.end(status);
    for (Domain domain : json ? domains : List.<Domain>of()) {
      output.print(unanswered(domain, status, why));
    }
  }

  /** Returns the keys that every line has, for a file that was not read. */
  private static Map<String, Object> unanswered(Domain domain, Status status, String why) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("over", domain);
    members.put("status", status);
    members.put("message", why);
    members.put("variables", List.of());
    Stream.of("letter", "kept", "vanishing", "evidence")
        .forEach(key -> members.put(key, Optional.empty()));
    members.put("solvers", List.of());
    members.put("seconds", BigDecimal.valueOf(0, 3));
    return members;
  }
}

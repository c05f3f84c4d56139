package org.toricity.internal.cli.command;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.toricity.Toricity;
import org.toricity.api.JsonText;
import org.toricity.api.Rational;
import org.toricity.formats.InputException;
import org.toricity.formats.Model;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.InputOptions;
import org.toricity.internal.cli.common.Numbers;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.query.Membership;
import org.toricity.query.Options;
import org.toricity.query.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tests a point against the closure of a coset, and gives the reason. */
@Command(description = "Say whether a rational point lies in the closure of the complex coset V*.")
public final class MemberCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A model, or - for standard input.")
  private String file = "-";

  @Option(
      names = "--point",
      required = true,
      split = ",",
      paramLabel = "NAME=VALUE",
      converter = {InputOptions.Name.class, Numbers.Exact.class},
      description = "A value for each variable; zeros are allowed.")
  private Map<String, Rational> point = new LinkedHashMap<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Numbers.Seconds.class,
      description = "The time limit (default: 10).")
  private Duration timeout = Options.defaults().timeout();

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean json;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private HostOptions plugins = new HostOptions();

  @Override
  protected Exit run() throws InputException {
    Model model = InputOptions.read(file, input.options().withTimeout(timeout), err()::println);
    Membership answer;
    try (Toricity toricity = plugins.open(err())) {
      answer =
          InputOptions.about(
              file, () -> toricity.member(model, point, Options.defaults().withTimeout(timeout)));
    }
    if (answer.status() != Status.DECIDED) {
      err().println("toricity: " + file + ": " + answer.status() + ": " + answer.reason());
    } else if (json) {
      out()
          .println(
              JsonText.of(
                  new TreeMap<>(
                      Map.of(
                          "input", file, "member", answer.isMember(), "reason", answer.reason()))));
    } else {
      out().println((answer.isMember() ? "yes: " : "no: ") + answer.reason());
    }
    return Exit.of(answer.status());
  }
}

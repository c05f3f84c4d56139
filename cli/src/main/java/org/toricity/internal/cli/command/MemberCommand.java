package org.toricity.internal.cli.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Verdict;
import org.toricity.formats.InputException;
import org.toricity.internal.algebra.toric.Coset;
import org.toricity.internal.algebra.toric.CosetText;
import org.toricity.internal.algebra.toric.Membership;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.HostOptions;
import org.toricity.internal.cli.common.InputOptions;
import org.toricity.internal.cli.common.JsonLine;
import org.toricity.internal.cli.common.Numbers;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.internal.cli.common.Wording;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.engine.dispatch.Dispatcher;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.internal.engine.structure.Structure;
import org.toricity.internal.plugins.host.PluginHost;
import org.toricity.query.Options;
import org.toricity.query.RefusedException;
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

  private record Reply(boolean member, String reason) {}

  @Override
  protected Exit run() throws InputException {
    PolynomialSystem system = input.readSystem(file, err()::println);
    List<Rational> coordinates = coordinates(system.variables());
    Budget budget = Budget.of(timeout);
    Outcome outcome;
    try (PluginHost host = plugins.open(err())) {
      Options options =
          Options.defaults().withDomains(List.of(Domain.COMPLEX)).withTimeout(timeout);
      outcome = new Dispatcher(host, options, 1).classify(system).get(0);
    }
    if (outcome.status() != Status.DECIDED) {
      err().println("toricity: " + file + ": " + outcome.status() + ": " + outcome.message());
      return Exit.of(outcome.status());
    }
    Verdict verdict = outcome.verdict().orElseThrow();
    if (!verdict.shape().isCoset()) {
      throw new RefusedException(
          file
              + ": not a binomial variety: its letter over complex is "
              + verdict.letter()
              + ", and 'member' needs a group or coset");
    }
    Coset coset =
        Structure.coset(outcome, budget)
            .orElseThrow(() -> new SolverFailure("it gave no binomials"));
    print(decide(coset, verdict, system.variables(), coordinates, budget));
    return Exit.DECIDED;
  }

  private List<Rational> coordinates(List<String> names) {
    List<String> unknown = point.keySet().stream().filter(name -> !names.contains(name)).toList();
    List<String> missing = names.stream().filter(name -> !point.containsKey(name)).toList();
    if (!unknown.isEmpty()) {
      throw new RefusedException(
          file
              + ": --point names "
              + Wording.list(unknown)
              + ", but the variables are "
              + Wording.list(names));
    }
    if (!missing.isEmpty()) {
      throw new RefusedException(file + ": --point has no value for " + Wording.list(missing));
    }
    return names.stream().map(name -> Objects.requireNonNull(point.get(name))).toList();
  }

  private static Reply decide(
      Coset coset, Verdict verdict, List<String> names, List<Rational> point, Budget budget) {
    for (int variable : verdict.vanishing()) {
      if (!point.get(variable).isZero()) {
        return new Reply(false, names.get(variable) + " is zero on the whole variety");
      }
    }
    Membership membership = Membership.of(coset, point::get, budget);
    if (membership instanceof Membership.Violation violation) {
      return new Reply(
          false,
          "the coset has "
              + CosetText.relation(violation.relation(), names)
              + ", and the point gives "
              + violation.actual());
    }
    if (membership instanceof Membership.Limit limit) {
      List<String> moves = new ArrayList<>();
      limit
          .direction()
          .forEach((variable, power) -> moves.add(names.get(variable) + " by t^" + power));
      return new Reply(
          true,
          moves.isEmpty()
              ? "the point satisfies every binomial of the coset"
              : "it is the limit for t -> 0 of a point of the coset, scaled in "
                  + String.join(", ", moves));
    }
    List<String> zeros =
        verdict.kept().stream().filter(i -> point.get(i).isZero()).map(names::get).toList();
    return new Reply(
        false,
        "no curve in the coset takes "
            + String.join(", ", zeros)
            + " to zero while the other coordinates stay finite and non-zero");
  }

  private void print(Reply reply) {
    if (json) {
      out()
          .println(
              JsonLine.of(
                  new TreeMap<>(
                      Map.of("input", file, "member", reply.member(), "reason", reply.reason()))));
    } else {
      out().println((reply.member() ? "yes: " : "no: ") + reply.reason());
    }
  }
}

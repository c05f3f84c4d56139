package org.toricity.internal.cli.common;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.toricity.api.Domain;
import org.toricity.query.Options;
import org.toricity.query.Strategy;
import picocli.CommandLine.Option;

/** The options that say how to classify. */
public final class QueryOptions {
  @Option(
      names = "--over",
      split = ",",
      paramLabel = "DOMAIN",
      description = "complex, real or positive (default: all that the solvers serve).")
  private List<Domain> domains = new ArrayList<>();

  @Option(names = "--decompose", description = "Classify each prime component too.")
  private boolean decompose;

  @Option(
      names = "--solver",
      split = ",",
      paramLabel = "ID",
      description = "Use only these solvers.")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "auto (default), chain, race or cross-check.")
  private Strategy strategy = Options.defaults().strategy();

  @Option(
      names = "--confirmations",
      paramLabel = "N",
      converter = Numbers.Count.class,
      description = "With cross-check: how many solvers must reach an answer alone (default: 1).")
  private int confirmations = Options.defaults().confirmations();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Numbers.Seconds.class,
      description = "The limit for each file and domain (default: 10).")
  private Duration timeout = Options.defaults().timeout();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = Numbers.Count.class,
      description = "How many files are worked on at once (default: one for each core).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  /** Returns the options for each of a number of files, which share the cores. */
  public Options options(int files) {
    Options options =
        Options.defaults()
            .withSolvers(solvers)
            .withStrategy(strategy)
            .withConfirmations(confirmations)
            .withTimeout(timeout)
            .withDecomposition(decompose)
            .withCores(Math.max(1, jobs / Math.max(1, files)));
    return domains.isEmpty() ? options : options.withDomains(domains);
  }

  public boolean asksForAllDomains() {
    return domains.isEmpty();
  }

  public int jobs() {
    return jobs;
  }
}

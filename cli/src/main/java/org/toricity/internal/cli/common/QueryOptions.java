package org.toricity.internal.cli.common;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.toricity.api.Domain;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.internal.engine.dispatch.Dispatcher;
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

  public Options options(Solvers available) {
    return Options.defaults()
        .withDomains(domains.isEmpty() ? Dispatcher.domainsOf(available, solvers) : domains)
        .withSolvers(solvers)
        .withStrategy(strategy)
        .withTimeout(timeout)
        .withDecomposition(decompose);
  }

  public int jobs() {
    return jobs;
  }
}

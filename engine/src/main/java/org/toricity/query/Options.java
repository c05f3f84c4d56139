package org.toricity.query;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import org.toricity.api.Domain;

/** How to classify a system. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
  private final List<Domain> domains;
  private final List<String> solvers;
  private final Strategy strategy;
  private final Duration timeout;
  private final boolean decompose;

  private Options(
      List<Domain> domains,
      List<String> solvers,
      Strategy strategy,
      Duration timeout,
      boolean decompose) {
    this.domains = domains;
    this.solvers = solvers;
    this.strategy = strategy;
    this.timeout = timeout;
    this.decompose = decompose;
  }

  /** Returns all domains, all solvers, the automatic strategy, 10 seconds and no decomposition. */
  public static Options defaults() {
    return new Options(
        List.of(Domain.values()), List.of(), Strategy.AUTO, Duration.ofSeconds(10), false);
  }

  /** Sets the domains, in the order in which the answers come. */
  public Options withDomains(List<Domain> domains) {
    if (domains.isEmpty()) {
      throw new IllegalArgumentException("no domain is given");
    }
    return new Options(
        List.copyOf(new LinkedHashSet<>(domains)), solvers, strategy, timeout, decompose);
  }

  /** Sets the ids of the only solvers to use; none means all. */
  public Options withSolvers(List<String> solvers) {
    return new Options(domains, List.copyOf(solvers), strategy, timeout, decompose);
  }

  /** Sets how the solvers share a query. */
  public Options withStrategy(Strategy strategy) {
    return new Options(domains, solvers, strategy, timeout, decompose);
  }

  /** Sets the time limit for each domain. An answer comes within a second of it. */
  public Options withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("the time limit must be positive");
    }
    return new Options(domains, solvers, strategy, timeout, decompose);
  }

  /** Sets whether each prime component is classified too. */
  public Options withDecomposition(boolean decompose) {
    return new Options(domains, solvers, strategy, timeout, decompose);
  }

  /** Returns the domains. */
  public List<Domain> domains() {
    return domains;
  }

  /** Returns the ids of the only solvers to use; none means all. */
  public List<String> solvers() {
    return solvers;
  }

  /** Returns how the solvers share a query. */
  public Strategy strategy() {
    return strategy;
  }

  /** Returns the time limit for each domain. */
  public Duration timeout() {
    return timeout;
  }

  /** Returns whether each prime component is classified too. */
  public boolean decompose() {
    return decompose;
  }
}

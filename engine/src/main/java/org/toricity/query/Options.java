package org.toricity.query;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import org.toricity.api.Domain;

/** How to answer a question. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);

  /** Longer than any run, and short enough to count in nanoseconds. */
  private static final Duration NO_TIMEOUT = Duration.ofDays(36_525);

  private final Values values;

  /** Changed only before the options that hold it are made. */
  private static final class Values implements Cloneable {
    List<Domain> domains = List.of();
    List<String> solvers = List.of();
    Strategy strategy = Strategy.AUTO;
    Duration timeout = DEFAULT_TIMEOUT;
    boolean decompose;
    boolean certificates;
    int confirmations = 1;
    int cores = Runtime.getRuntime().availableProcessors();

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException impossible) {
        throw new AssertionError(impossible);
      }
    }
  }

  private Options(Values values) {
    this.values = values;
  }

  private Options with(Consumer<Values> change) {
    Values changed = values.copy();
    change.accept(changed);
    return new Options(changed);
  }

  /** Returns all domains, solvers and cores, the automatic strategy, 10 seconds, and no extras. */
  public static Options defaults() {
    return new Options(new Values());
  }

  /** Sets the domains, in the order in which the answers come. */
  public Options withDomains(List<Domain> domains) {
    if (domains.isEmpty()) {
      throw new IllegalArgumentException("no domain is given");
    }
    return with(changed -> changed.domains = List.copyOf(new LinkedHashSet<>(domains)));
  }

  /** Sets the ids of the only solvers to use; none means all. */
  public Options withSolvers(List<String> solvers) {
    return with(changed -> changed.solvers = List.copyOf(solvers));
  }

  /** Sets how the solvers share a query. */
  public Options withStrategy(Strategy strategy) {
    return with(changed -> changed.strategy = strategy);
  }

  /** Sets the time limit for each domain. An answer comes within a second of it. */
  public Options withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("the time limit must be positive");
    }
    return with(changed -> changed.timeout = timeout);
  }

  /** Lifts the time limit. */
  public Options withoutTimeout() {
    return withTimeout(NO_TIMEOUT);
  }

  /** Sets whether each prime component is classified too. */
  public Options withDecomposition(boolean decompose) {
    return with(changed -> changed.decompose = decompose);
  }

  /** Sets whether each certified answer comes with its {@link Answer#certificate}, checked. */
  public Options withCertificates(boolean certificates) {
    return with(changed -> changed.certificates = certificates);
  }

  /**
   * Sets how many solvers must reach an answer alone in a cross-check; with fewer it is undecided.
   */
  public Options withConfirmations(int confirmations) {
    if (confirmations < 1) {
      throw new IllegalArgumentException("the number of confirmations must be positive");
    }
    return with(changed -> changed.confirmations = confirmations);
  }

  /** Sets how many cores one model has, for its components or for solvers that race. */
  public Options withCores(int cores) {
    if (cores < 1) {
      throw new IllegalArgumentException("the number of cores must be positive");
    }
    return with(changed -> changed.cores = cores);
  }

  /** Returns the domains; all three, unless some were chosen. */
  public List<Domain> domains() {
    return hasChosenDomains() ? values.domains : List.of(Domain.values());
  }

  /** Returns whether the domains were set. If not, those that no solver serves are left out. */
  public boolean hasChosenDomains() {
    return !values.domains.isEmpty();
  }

  /** Returns the ids of the only solvers to use; none means all. */
  public List<String> solvers() {
    return values.solvers;
  }

  /** Returns how the solvers share a query. */
  public Strategy strategy() {
    return values.strategy;
  }

  /** Returns the time limit for each domain. */
  public Duration timeout() {
    return values.timeout;
  }

  /** Returns whether there is a time limit. */
  public boolean hasTimeout() {
    return values.timeout.compareTo(NO_TIMEOUT) < 0;
  }

  /** Returns whether each prime component is classified too. */
  public boolean decompose() {
    return values.decompose;
  }

  /** Returns whether each certified answer comes with its certificate. */
  public boolean certificates() {
    return values.certificates;
  }

  /** Returns how many solvers must reach an answer alone in a cross-check. */
  public int confirmations() {
    return values.confirmations;
  }

  /** Returns how many cores one model has. */
  public int cores() {
    return values.cores;
  }
}

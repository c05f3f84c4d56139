package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Knowledge;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Prime;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.Role;
import org.toricity.internal.engine.backend.SolverFailure;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.internal.engine.dispatch.Outcome.Part;
import org.toricity.internal.engine.dispatch.Outcome.Parts;
import org.toricity.query.Options;
import org.toricity.query.Status;
import org.toricity.query.Strategy;

/** The prime components of one system, which are found once for all domains. */
final class PrimeDecomposition {
  private static final Evidence BY_COMPONENTS = Evidence.proved("prime decomposition");

  /** Large components first, and otherwise by their text, whatever order they were found in. */
  private static final Comparator<Prime> STABLE_ORDER =
      Comparator.comparingInt((Prime prime) -> Components.zeros(prime).size())
          .thenComparingInt(prime -> -prime.dimension())
          .thenComparing(prime -> prime.equations() + " " + prime.denominators());

  private final Solvers solvers;
  private final Options options;

  private final PolynomialSystem system;
  private final Inquiry whole;
  private final SortedMap<Prime, Inquiry> components = new TreeMap<>(STABLE_ORDER);
  private boolean attempted;
  private Optional<String> incomplete = Optional.empty();

  PrimeDecomposition(Solvers solvers, Options options, PolynomialSystem system, Inquiry whole) {
    this.solvers = solvers;
    this.options = options;

    this.system = system;
    this.whole = whole;
  }

  /** Algorithms 3 and 6 of arXiv 1910.04100, DecomposeAndClassify. */
  Outcome decomposeAndClassify(Domain domain, Budget budget) {
    long start = System.nanoTime();
    Backend decomposer = solvers.first(Role.DECOMPOSE, options.solvers());
    if (!attempted) {
      attempted = true;
      decompose(decomposer, budget);
    }
    // A short round first, so that one hard component does not keep the others from an answer.
    classifyOpenComponents(domain, () -> budget.slice(options.timeout().dividedBy(10)));
    classifyOpenComponents(domain, () -> budget);
    List<Part> parts = new ArrayList<>();
    components.forEach((prime, inquiry) -> parts.add(new Part(prime, inquiry.outcome(domain))));
    if (incomplete.isEmpty()) {
      Components.union(system, domain, parts, BY_COMPONENTS)
          .forEach(finding -> whole.assume(decomposer.id(), finding));
      whole.pursue(domain, budget);
    }
    return combine(
        decomposer.id(), whole.outcome(domain), parts, Duration.ofNanos(System.nanoTime() - start));
  }

  private void decompose(Backend decomposer, Budget budget) {
    try {
      if (!decomposer.decompose(system, budget, prime -> add(decomposer.id(), prime))) {
        incomplete =
            Optional.of(
                budget.expired()
                    ? "the time limit was reached"
                    : decomposer.id() + " could not tell");
      }
    } catch (SolverFailure failure) {
      incomplete = Optional.of(decomposer.id() + " failed: " + failure.reason());
    }
  }

  private void add(String decomposer, Prime prime) {
    Inquiry inquiry =
        new Inquiry(
            solvers,
            options.withCores(1),
            Knowledge.of(Components.system(prime, system.variables()), List.of()));
    Components.overComplex(prime, system.variables(), BY_COMPONENTS)
        .forEach(finding -> inquiry.assume(decomposer, finding));
    Components.overReal(prime, BY_COMPONENTS, Budget.unlimited())
        .ifPresent(finding -> inquiry.assume(decomposer, finding));
    components.put(prime, inquiry);
  }

  private void classifyOpenComponents(Domain domain, Supplier<Budget> budgets) {
    boolean recheck = options.strategy() == Strategy.CROSS_CHECK;
    List<Inquiry> open =
        components.values().stream()
            .filter(
                inquiry -> {
                  Outcome known = inquiry.outcome(domain);
                  return known.status() == Status.UNDECIDED
                      || (recheck && known.opinions().isEmpty());
                })
            .toList();
    Parallel.map(
        open,
        options.cores(),
        inquiry -> {
          inquiry.pursue(domain, budgets.get());
          return inquiry;
        });
  }

  private Outcome combine(String decomposer, Outcome overall, List<Part> parts, Duration time) {
    List<Outcome> all =
        Stream.concat(parts.stream().map(Part::answer), Stream.of(overall)).toList();
    Set<String> contributors = new LinkedHashSet<>(List.of(decomposer));
    Map<String, String> failures = new LinkedHashMap<>();
    for (Outcome outcome : all) {
      contributors.addAll(outcome.solvers());
      failures.putAll(outcome.failures());
    }
    Optional<String> conflict =
        all.stream()
            .filter(o -> o.status() == Status.DISAGREEMENT)
            .map(Outcome::message)
            .findFirst();
    long open = parts.stream().filter(part -> part.answer().status() != Status.DECIDED).count();
    Optional<String> gap =
        incomplete
            .map(cause -> "the list of components is incomplete: " + cause)
            .or(
                () ->
                    open == 0
                        ? Optional.empty()
                        : Optional.of(open + " of " + parts.size() + " components are undecided"));
    return new Outcome(
        overall.domain(),
        conflict.isPresent()
            ? Status.DISAGREEMENT
            : gap.isPresent() ? Status.UNDECIDED : Status.DECIDED,
        conflict.or(() -> gap).orElse(""),
        overall.known(),
        overall.certified(),
        List.copyOf(contributors),
        failures,
        overall.opinions(),
        Optional.of(new Parts(parts, incomplete.isEmpty())),
        time);
  }
}

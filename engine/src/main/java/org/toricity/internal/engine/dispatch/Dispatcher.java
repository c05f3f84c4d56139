package org.toricity.internal.engine.dispatch;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.engine.backend.Role;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.query.Options;
import org.toricity.query.RefusedException;

/** Answers the queries about a system. Safe for all threads. */
public final class Dispatcher {
  private final Solvers solvers;
  private final Options options;
  private final List<Domain> domains;

  /**
   * Checks that the chosen solvers can do what the options ask.
   *
   * @throws RefusedException if they cannot
   */
  public Dispatcher(Solvers solvers, Options options) {
    this.solvers = solvers;
    this.options = options;
    if (solvers.ids().isEmpty()) {
      throw new RefusedException("no solver is installed");
    }
    if (options.decompose()) {
      solvers.first(Role.DECOMPOSE, options.solvers());
    }
    List<Domain> served = domainsOf(solvers, options.solvers());
    this.domains = options.hasChosenDomains() || served.isEmpty() ? options.domains() : served;
    for (Domain domain : domains) {
      if (!served.contains(domain)) {
        throw new RefusedException(
            "no solver among "
                + String.join(", ", options.solvers())
                + " works over "
                + domain
                + "; 'toricity solvers' shows what each can do");
      }
    }
  }

  /** Returns the domains that are answered, in their order. */
  public List<Domain> domains() {
    return domains;
  }

  /** Returns the domains that some chosen solver serves; all, if none is chosen. */
  private static List<Domain> domainsOf(Solvers solvers, List<String> chosen) {
    if (chosen.isEmpty()) {
      return List.of(Domain.values());
    }
    Set<Domain> served = EnumSet.noneOf(Domain.class);
    solvers.select(chosen).forEach(id -> served.addAll(solvers.get(id).domains()));
    return List.copyOf(served);
  }

  /** Returns an outcome for each domain of the options, in their order. */
  public List<Outcome> classify(PolynomialSystem system) {
    return classify(system, outcome -> {});
  }

  /**
   * Returns an outcome for each domain of the options, in their order.
   *
   * @param interim gets each outcome when the work on its domain ends. Work on a later domain may
   *     still complete or contradict it.
   */
  public List<Outcome> classify(PolynomialSystem system, Consumer<Outcome> interim) {
    Inquiry whole = new Inquiry(solvers, options, system);
    PrimeDecomposition decomposition = new PrimeDecomposition(solvers, options, system, whole);
    Map<Domain, Outcome> outcomes = new EnumMap<>(Domain.class);
    // A point in the smallest domain is one in all, and most answers come from points.
    for (Domain domain : domains.stream().sorted(Comparator.reverseOrder()).toList()) {
      Optional<String> refusal = refusal(system, domain);
      if (refusal.isPresent()) {
        outcomes.put(domain, Outcome.refused(system, domain, refusal.get()));
      } else if (options.decompose()) {
        outcomes.put(
            domain, decomposition.decomposeAndClassify(domain, Budget.of(options.timeout())));
      } else {
        whole.pursue(domain, Budget.of(options.timeout()));
      }
      interim.accept(outcomes.containsKey(domain) ? outcomes.get(domain) : whole.outcome(domain));
    }
    return domains.stream()
        .map(domain -> outcomes.computeIfAbsent(domain, whole::outcome))
        .toList();
  }

  private Optional<String> refusal(PolynomialSystem system, Domain domain) {
    if (system.inequalities().isEmpty()) {
      return Optional.empty();
    }
    if (options.decompose()) {
      return Optional.of(
          "a system with inequalities has no prime components; leave out --decompose");
    }
    if (domain == Domain.COMPLEX) {
      return Optional.of("inequalities have no meaning over complex; use --over real,positive");
    }
    return new Plans(solvers, solvers.select(options.solvers()), domain)
            .able(system, domain)
            .isEmpty()
        ? Optional.of("no chosen solver accepts inequalities")
        : Optional.empty();
  }
}

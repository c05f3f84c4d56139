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
import org.toricity.api.FluxSystem;
import org.toricity.api.Knowledge;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.engine.backend.Role;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.query.Options;
import org.toricity.query.RefusedException;
import org.toricity.query.Strategy;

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
    if (options.confirmations() > 1 && options.strategy() != Strategy.CROSS_CHECK) {
      throw new RefusedException("--confirmations needs --strategy cross-check");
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
    return classify(Knowledge.of(system, List.of()), outcome -> {});
  }

  /**
   * Returns an outcome for each domain of the options, in their order. Unless it was asked for by
   * name, {@code complex} is left out for a model that is not rational.
   *
   * @param interim gets each outcome when the work on its domain ends. Work on a later domain may
   *     still complete or contradict it.
   */
  public List<Outcome> classify(Knowledge subject, Consumer<Outcome> interim) {
    List<Domain> asked =
        domains.stream()
            .filter(
                domain ->
                    options.hasChosenDomains()
                        || domains.size() == 1
                        || domain != Domain.COMPLEX
                        || isRational(subject))
            .toList();
    Inquiry whole = new Inquiry(solvers, options, subject);
    PrimeDecomposition decomposition =
        new PrimeDecomposition(solvers, options, subject.system(), whole);
    Map<Domain, Outcome> outcomes = new EnumMap<>(Domain.class);
    // A point in the smallest domain is one in all, and most answers come from points.
    for (Domain domain : asked.stream().sorted(Comparator.reverseOrder()).toList()) {
      Optional<String> refusal = refusal(subject, domain);
      if (refusal.isPresent()) {
        outcomes.put(domain, Outcome.refused(subject, domain, refusal.get()));
      } else if (options.decompose()) {
        outcomes.put(
            domain, decomposition.decomposeAndClassify(domain, Budget.of(options.timeout())));
      } else {
        whole.pursue(
            domain,
            Budget.of(options.timeout()),
            asked.stream()
                .filter(
                    larger ->
                        larger != domain
                            && larger.contains(domain)
                            && refusal(subject, larger).isEmpty())
                .toList());
      }
      interim.accept(outcomes.containsKey(domain) ? outcomes.get(domain) : whole.outcome(domain));
    }
    return asked.stream().map(domain -> outcomes.computeIfAbsent(domain, whole::outcome)).toList();
  }

  private static boolean isRational(Knowledge subject) {
    return subject.fluxes().map(FluxSystem::isRational).orElse(true);
  }

  private Optional<String> refusal(Knowledge subject, Domain domain) {
    boolean ordered =
        subject.hasPolynomials()
            ? !subject.system().inequalities().isEmpty()
            : !subject.fluxes().orElseThrow().nonNegative().isEmpty();
    if (!ordered && subject.hasPolynomials()) {
      return Optional.empty();
    }
    String obstacle =
        ordered
            ? "inequalities"
            : isRational(subject)
                ? "rates that are too large to expand"
                : "rates that are not rational functions";
    if (options.decompose()) {
      return Optional.of(
          "a system with "
              + obstacle
              + " has no prime components"
              + (ordered || !isRational(subject) ? "" : " that can be computed")
              + "; leave out --decompose");
    }
    if (domain == Domain.COMPLEX && (ordered || !isRational(subject))) {
      return Optional.of(obstacle + " have no meaning over complex; use --over real,positive");
    }
    return new Plans(solvers, solvers.select(options.solvers()), domain)
            .able(subject, domain)
            .isEmpty()
        ? Optional.of("no chosen solver accepts " + obstacle)
        : Optional.empty();
  }
}

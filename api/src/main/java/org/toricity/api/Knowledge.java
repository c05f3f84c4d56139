package org.toricity.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a list of findings says about a system, in every domain.
 *
 * <p>Points carry from a domain to the larger ones, and what holds at all points carries to the
 * smaller ones. A smaller domain is a subgroup, which meets a coset in a coset or not at all.
 */
public final class Knowledge {
  /** The system if it was given as polynomials, and otherwise its variables with no condition. */
  private final PolynomialSystem system;

  private final @Nullable FluxSystem fluxes;
  private final List<Finding> findings;

  private Knowledge(PolynomialSystem system, @Nullable FluxSystem fluxes, List<Finding> findings) {
    this.system = system;
    this.fluxes = fluxes;
    this.findings = List.copyOf(findings);
    boolean ordered =
        !system.inequalities().isEmpty() || (fluxes != null && !fluxes.nonNegative().isEmpty());
    for (Finding finding : this.findings) {
      if (finding.domain() == Domain.COMPLEX && ordered) {
        throw new IllegalArgumentException("inequalities have no meaning over complex");
      }
      if (finding.domain() == Domain.COMPLEX && fluxes != null && !fluxes.isRational()) {
        throw new IllegalArgumentException("only rational systems have a meaning over complex");
      }
    }
  }

  /** Returns what findings about a system say. They are believed, not checked. */
  public static Knowledge of(PolynomialSystem system, List<Finding> findings) {
    return new Knowledge(system, null, findings);
  }

  /**
   * Returns what findings about a system in flux form say. Only {@link #system}, {@link
   * #hasPolynomials} and {@link #easiest} expand it.
   */
  public static Knowledge of(FluxSystem fluxes, List<Finding> findings) {
    return new Knowledge(PolynomialSystem.of(fluxes.variables(), List.of()), fluxes, findings);
  }

  /** Returns what other findings say about the same system. */
  public Knowledge withOnly(List<Finding> others) {
    return new Knowledge(system, fluxes, others);
  }

  /** Returns this knowledge with one more finding. */
  public Knowledge with(Finding finding) {
    List<Finding> more = new ArrayList<>(findings);
    more.add(finding);
    return withOnly(more);
  }

  /**
   * Returns the system that the findings are about. Unless it {@link #hasPolynomials}, this has the
   * same variables and no condition, and so describes a larger set.
   */
  public PolynomialSystem system() {
    return fluxes == null ? system : fluxes.polynomials().orElse(system);
  }

  /** Returns whether {@link #system} has the conditions, and not just the variables. */
  public boolean hasPolynomials() {
    return fluxes == null || fluxes.polynomials().isPresent();
  }

  /** Returns the flux form of the system, if it came in that form. */
  public Optional<FluxSystem> fluxes() {
    return Optional.ofNullable(fluxes);
  }

  /** Returns the names of the variables. */
  public List<String> variables() {
    return system.variables();
  }

  /** Returns the findings, in the order in which they came. */
  public List<Finding> findings() {
    return findings;
  }

  /** Returns the variables that are known to vanish. */
  public Set<Integer> vanishing(Domain domain) {
    Set<Integer> vanishing = new TreeSet<>();
    for (Finding finding : findings) {
      if (finding instanceof Finding.Vanishing found && found.domain().contains(domain)) {
        vanishing.addAll(found.variables());
      }
    }
    return Collections.unmodifiableSet(vanishing);
  }

  /** Returns the variables that are known to be non-zero somewhere. */
  public Set<Integer> kept(Domain domain) {
    Set<Integer> kept = new TreeSet<>();
    for (Finding finding : findings) {
      kept.addAll(support(finding, domain));
    }
    return Collections.unmodifiableSet(kept);
  }

  /** Returns the variables that are known neither to vanish nor to be kept. */
  public Set<Integer> open(Domain domain) {
    Set<Integer> settled = new HashSet<>(vanishing(domain));
    settled.addAll(kept(domain));
    return Variables.complement(settled, system.size());
  }

  /** Returns whether a point is known whose only zeros are the known vanishing variables. */
  public boolean hasFullPoint(Domain domain) {
    int full = system.size() - vanishing(domain).size();
    for (Finding finding : findings) {
      if (full > 0 && support(finding, domain).size() == full) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the finding that gives the shape of the points whose only zeros are the known vanishing
   * variables. One with binomials is preferred. While the shape is empty and variables are {@link
   * #open}, more of them may vanish, and the question then arises anew.
   */
  public Optional<Finding.Stratum> stratum(Domain domain) {
    Set<Integer> zeros = vanishing(domain);
    Finding.Stratum best = null;
    for (Finding finding : findings) {
      if (finding instanceof Finding.Stratum stratum
          && stratum.zeros().equals(zeros)
          && carries(stratum, domain)
          && (best == null || (best.binomials().isEmpty() && stratum.binomials().isPresent()))) {
        best = stratum;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the whole answer, if the findings amount to one. */
  public Optional<Verdict> verdict(Domain domain) {
    Set<Integer> vanishing = vanishing(domain);
    if (vanishing.size() == system.size()) {
      return Optional.of(new Verdict(Shape.EMPTY, Set.of(), vanishing));
    }
    return open(domain).isEmpty()
        ? stratum(domain).map(stratum -> new Verdict(stratum.shape(), kept(domain), vanishing))
        : Optional.empty();
  }

  /** Returns the latest system that is known to have the same V, or else the original. */
  public PolynomialSystem easiest(Domain domain) {
    PolynomialSystem easiest = null;
    for (Finding finding : findings) {
      if (finding instanceof Finding.Equivalent found && found.domain().contains(domain)) {
        easiest = found.system();
      }
    }
    return easiest == null ? system() : easiest;
  }

  private boolean carries(Finding.Stratum stratum, Domain domain) {
    return switch (stratum.shape()) {
      case OTHER -> domain.contains(stratum.domain());
      case EMPTY, GROUP -> stratum.domain().contains(domain);
      case COSET -> stratum.domain().contains(domain) && hasFullPoint(domain);
    };
  }

  /** Returns the variables that a finding shows to be non-zero at one point of a domain. */
  private Set<Integer> support(Finding finding, Domain domain) {
    if (finding instanceof Finding.Kept kept && domain.contains(kept.domain())) {
      return kept.variables();
    }
    // A group holds the point of ones, which lies in every domain.
    if (finding instanceof Finding.Stratum stratum
        && stratum.shape() != Shape.EMPTY
        && (domain.contains(stratum.domain()) || stratum.shape() == Shape.GROUP)) {
      return Variables.complement(stratum.zeros(), system.size());
    }
    return Set.of();
  }
}

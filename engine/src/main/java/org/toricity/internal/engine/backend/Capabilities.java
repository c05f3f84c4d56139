package org.toricity.internal.engine.backend;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.toricity.api.BasisEngine;
import org.toricity.api.Classifier;
import org.toricity.api.Decomposer;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.api.Knowledge;
import org.toricity.api.QuantifierEliminator;
import org.toricity.api.RealDecider;
import org.toricity.api.Solver;
import org.toricity.internal.engine.real.DeciderClassifier;
import org.toricity.query.SolverDescription;

/**
 * What a solver declares about itself.
 *
 * @param domains the domains over which it classifies
 * @param inequalities whether it classifies systems with inequalities
 * @param fluxes whether it works from the flux form
 * @param quantifiers whether it decides formulas with quantifiers
 */
public record Capabilities(
    String id,
    String description,
    Set<Role> roles,
    Set<Domain> domains,
    boolean inequalities,
    boolean fluxes,
    boolean quantifiers) {

  /** Asks a solver. */
  public static Capabilities of(Solver solver) {
    Set<Role> roles = EnumSet.noneOf(Role.class);
    Optional<Classifier> classifier = classifierOf(solver);
    classifier.ifPresent(present -> roles.add(Role.CLASSIFY));
    Map.of(
            Role.DECIDE, RealDecider.class,
            Role.ELIMINATE, QuantifierEliminator.class,
            Role.DECOMPOSE, Decomposer.class,
            Role.BASIS, BasisEngine.class)
        .forEach(
            (role, type) -> {
              if (type.isInstance(solver)) {
                roles.add(role);
              }
            });
    return new Capabilities(
        solver.id(),
        solver.description(),
        roles,
        classifier.map(present -> new TreeSet<>(present.domains())).orElseGet(TreeSet::new),
        classifier.isPresent() && classifier.get().acceptsInequalities(),
        classifier.isPresent() && classifier.get().acceptsFluxes(),
        solver instanceof RealDecider decider && decider.acceptsQuantifiers());
  }

  /** Returns a solver as a classifier, if it is one or Algorithms 4 and 5 make one of it. */
  public static Optional<Classifier> classifierOf(Solver solver) {
    if (solver instanceof Classifier classifier) {
      return Optional.of(classifier);
    }
    return solver instanceof RealDecider decider
        ? Optional.of(new DeciderClassifier(decider))
        : Optional.empty();
  }

  /** Returns the same under another id. */
  public Capabilities named(String name) {
    return new Capabilities(name, description, roles, domains, inequalities, fluxes, quantifiers);
  }

  /** Returns whether the solver may be asked to decide a formula. */
  public boolean decides(Formula formula) {
    return roles.contains(Role.DECIDE) && (quantifiers || formula.isQuantifierFree());
  }

  /** Returns all this in words. */
  public SolverDescription describe() {
    return new SolverDescription(description, roles.stream().sorted().map(this::ability).toList());
  }

  private String ability(Role role) {
    if (role == Role.CLASSIFY) {
      String over = domains.stream().map(Domain::toString).collect(Collectors.joining(", "));
      return role.phrase()
          + " over "
          + over
          + (inequalities ? ", also with inequalities" : "")
          + (fluxes ? ", and with any rate law" : "");
    }
    return role.phrase() + (role == Role.DECIDE && quantifiers ? ", also with quantifiers" : "");
  }

  /** Returns whether the solver may be asked to classify a system over a domain. */
  public boolean accepts(Knowledge subject, Domain domain) {
    boolean ordered =
        !subject.system().inequalities().isEmpty()
            || subject.fluxes().filter(form -> !form.nonNegative().isEmpty()).isPresent();
    boolean real = ordered || subject.fluxes().filter(form -> !form.isRational()).isPresent();
    return domains.contains(domain)
        && (subject.hasPolynomials() || fluxes)
        && (!ordered || inequalities)
        && !(real && domain == Domain.COMPLEX);
  }
}

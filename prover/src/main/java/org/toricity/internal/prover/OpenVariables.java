package org.toricity.internal.prover;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.branch.Simplification;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;

/** Works on each variable that is known neither to vanish nor to be kept. */
final class OpenVariables {
  private final FactConclusions conclusions;
  private final Calculus calculus;
  private final WuElimination elimination;
  private final long rootSteps;

  /** For each set of rules, the simplified branch of all of V, unless that took too many steps. */
  private final Map<Domain, Optional<Branch>> roots = new EnumMap<>(Domain.class);

  OpenVariables(FactConclusions conclusions, WuElimination elimination, long rootSteps) {
    this.conclusions = conclusions;
    this.calculus = conclusions.calculus();
    this.elimination = elimination;
    this.rootSteps = rootSteps;
  }

  /** Reports the variables that vanish with no distinction of cases. */
  void propagate() {
    if (!conclusions.reporter().isDecided()) {
      prepare(conclusions.reporter().domain());
    }
  }

  /**
   * Searches the zero patterns for each variable in turn.
   *
   * @param steps bounds each search
   * @param patience how many patterns a search may leave unsettled before it stops
   */
  void search(long steps, PointFinder finder, int patience) {
    List<Domain> ruleSets = Premises.ruleSets(calculus.system(), conclusions.reporter().domain());
    for (int variable : conclusions.reporter().known().open(conclusions.reporter().domain())) {
      for (Domain rules : ruleSets) {
        for (Support support : Support.values()) {
          if (conclusions.reporter().isOpen(variable)) {
            prepare(rules);
          }
          VariableSearch search = new VariableSearch(conclusions, finder, variable, patience);
          roots
              .getOrDefault(rules, Optional.empty())
              .filter(root -> conclusions.reporter().isOpen(variable))
              .flatMap(
                  root ->
                      calculus
                          .effort()
                          .attempt(steps, () -> search.run(root, elimination, support)))
              .ifPresent(zero -> vanish(List.of(zero)));
        }
      }
    }
  }

  private void prepare(Domain rules) {
    if (!roots.containsKey(rules)) {
      Optional<Branch> root = calculus.effort().attempt(rootSteps, () -> Optional.of(root(rules)));
      roots.put(rules, root);
    }
  }

  private Branch root(Domain rules) {
    Branch root = Premises.of(calculus, conclusions.reporter().known(), rules, Set.of());
    Simplification.thorough(root);
    Premises.imposeEmptyStratum(root, conclusions.reporter().known());
    // A chain of species may die out one after another.
    for (List<Fact> zeros = evidentZeros(root); !zeros.isEmpty(); zeros = evidentZeros(root)) {
      vanish(zeros);
      zeros.stream()
          .filter(
              zero -> !root.isClosed() && !root.pattern().isZero(zero.variables().nextSetBit(0)))
          .forEach(root::impose);
      Simplification.thorough(root);
    }
    return root;
  }

  private List<Fact> evidentZeros(Branch root) {
    return conclusions.reporter().known().open(conclusions.reporter().domain()).stream()
        .flatMap(variable -> evidentZero(root, variable).stream())
        .toList();
  }

  private Optional<Fact> evidentZero(Branch root, int variable) {
    if (root.pattern().isZero(variable)) {
      return Optional.of(root.pattern().fact(variable));
    }
    Fact nonzero = calculus.assumeNonzero(Polynomial.variable(variable));
    return CaseSearch.with(root, nonzero)
        .absurdity()
        .map(absurd -> VariableSearch.zero(calculus, absurd, nonzero));
  }

  private void vanish(List<Fact> zeros) {
    if (!zeros.isEmpty()) {
      conclusions.vanishing(zeros);
      roots.clear();
    }
  }
}

package org.toricity.internal.parametric.study;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.QuantifierEliminator;
import org.toricity.api.RealDecider;
import org.toricity.internal.parametric.conditions.Conditions;
import org.toricity.internal.parametric.network.MassActionNetwork;
import org.toricity.internal.parametric.network.NetworkAnalysis;

/**
 * What has been found out about a model with free parameters.
 *
 * @param analysis the structure of its positive steady states, if it is a mass action network
 * @param conditions the conditions on its parameters, by domain
 */
public record Study(Optional<NetworkAnalysis> analysis, Map<Domain, Conditions> conditions) {
  /** What a toric network's conditions over the reals may cost when nobody has asked for them. */
  private static final Duration UNASKED = Duration.ofSeconds(3);

  /**
   * Studies a system, with a time limit for each domain.
   *
   * @param unknowns the number of variables that come before the parameters
   * @param domains where conditions are sought; if none is given, over the reals
   */
  public static Study of(
      PolynomialSystem system,
      int unknowns,
      List<Domain> domains,
      QuantifierEliminator eliminator,
      Duration timeout) {
    Map<Domain, Conditions> conditions = new EnumMap<>(Domain.class);
    for (Domain domain : domains.isEmpty() ? List.of(Domain.REAL) : domains) {
      conditions.put(
          domain,
          Conditions.of(system, unknowns, domain, Optional.of(eliminator), Budget.of(timeout)));
    }
    return new Study(Optional.empty(), conditions);
  }

  /** Studies a network. With no domain given, conditions are shown only where they come cheaply. */
  public static <S extends RealDecider & QuantifierEliminator> Study of(
      MassActionNetwork network, List<Domain> domains, S solver, Duration timeout) {
    Budget budget = Budget.of(timeout);
    NetworkAnalysis analysis = NetworkAnalysis.of(network, solver, budget);
    Map<Domain, Conditions> conditions = Map.of();
    if (!domains.isEmpty()) {
      conditions = of(network.system(), network.size(), domains, solver, timeout).conditions();
    } else if (analysis.cosets().one().isYes()) {
      Conditions real =
          Conditions.of(
              network.system(),
              network.size(),
              Domain.REAL,
              Optional.empty(),
              budget.slice(UNASKED));
      conditions = real.isComplete() ? Map.of(Domain.REAL, real) : Map.of();
    }
    return new Study(Optional.of(analysis), conditions);
  }

  /** Returns whether every question is settled. */
  public boolean isDecided() {
    return analysis.map(NetworkAnalysis::isDecided).orElse(true)
        && conditions.values().stream().allMatch(Conditions::isComplete);
  }
}

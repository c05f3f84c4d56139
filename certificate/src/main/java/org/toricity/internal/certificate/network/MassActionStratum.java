package org.toricity.internal.certificate.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toricity.api.Balance;
import org.toricity.api.FluxSystem;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.certificate.flux.PowerProduct;

/**
 * A positive stratum on which every flux is a term.
 *
 * @param fluxes the term of each column; zero for those that a vanishing variable switches off.
 *     Variables beyond those of the system stand for {@link IrrationalConstants}, and act as
 *     catalysts.
 */
public record MassActionStratum(FluxSystem system, Set<Integer> zeros, List<Term> fluxes) {
  public static Optional<MassActionStratum> of(FluxSystem system, Set<Integer> zeros) {
    // A divisor could hide a pole, and with it further points of V.
    boolean polynomial =
        IntStream.range(0, system.nodes().size())
            .filter(node -> !system.isConstant(node))
            .mapToObj(system.nodes()::get)
            .allMatch(node -> node.operator().isRational() && node.parameter() >= 0);
    return Optional.of(system)
        .filter(any -> polynomial)
        .flatMap(any -> PowerProduct.ofFluxes(system, zeros, new IrrationalConstants(system)::of))
        .map(all -> all.stream().flatMap(flux -> flux.toTerm().stream()).toList())
        .filter(terms -> terms.size() == system.fluxes().size())
        .map(terms -> new MassActionStratum(system, zeros, terms));
  }

  /** A reaction, whose rate is a positive multiple of the monomial of its source. */
  public record Transition(
      Term rate, Map<Integer, Rational> source, Map<Integer, Rational> target) {}

  public Polynomial row(Balance row) {
    return Polynomial.of(
        row.coefficients().entrySet().stream()
            .map(
                entry ->
                    fluxes.get(entry.getKey()).multiply(new Term(entry.getValue(), Monomial.ONE)))
            .toList());
  }

  /** Returns the rate of change of each variable that has one. */
  public Map<Integer, Polynomial> rates() {
    Map<Integer, Polynomial> rates = new TreeMap<>();
    system
        .balances()
        .forEach(row -> row.variable().ifPresent(variable -> rates.put(variable, row(row))));
    rates.keySet().removeAll(zeros);
    return rates;
  }

  /**
   * Returns a network whose mass action rates are these rates of change, times a positive scale.
   */
  public List<Transition> transitions(Rational scale) {
    Map<Integer, Map<Integer, Rational>> targets = new TreeMap<>();
    for (Balance row : system.balances()) {
      int variable = row.variable().orElse(-1);
      if (variable >= 0 && !zeros.contains(variable)) {
        row.coefficients()
            .forEach(
                (column, entry) -> {
                  Term flux = fluxes.get(column);
                  if (!flux.coefficient().isZero()) {
                    targets
                        .computeIfAbsent(column, key -> complex(flux.monomial()))
                        .merge(
                            variable,
                            entry.multiply(
                                flux.coefficient().signum() > 0 ? scale : scale.negate()),
                            Rational::add);
                  }
                });
      }
    }
    List<Transition> transitions = new ArrayList<>();
    targets.forEach(
        (column, target) -> {
          target.values().removeIf(Rational::isZero);
          Term flux = fluxes.get(column);
          transitions.add(
              new Transition(
                  new Term(flux.coefficient().abs(), flux.monomial()),
                  complex(flux.monomial()),
                  target));
        });
    return transitions;
  }

  private static Map<Integer, Rational> complex(Monomial monomial) {
    Map<Integer, Rational> complex = new HashMap<>();
    IntStream.range(0, monomial.size())
        .forEach(i -> complex.put(monomial.variableAt(i), Rational.of(monomial.exponentAt(i))));
    return complex;
  }
}

package org.toricity.internal.network;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Balance;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.linear.ReversibleQuotient;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.algebra.linear.Stoichiometry;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.flux.Combination;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.network.ConeDeduction;

/** Finds the fluxes that are zero at every steady state, by exact linear programming on N. */
final class IdleFluxes {
  /** A linear program with more entries than this is not begun. */
  private static final long LARGEST_PROGRAM = 1_000_000;

  private static final String METHOD = "the flux cone";

  private IdleFluxes() {}

  /** Returns that further variables vanish. A species that nothing can produce is among them. */
  static Optional<Finding> vanishing(FluxSystem system, Set<Integer> zeros, Budget budget) {
    ConeDeduction deduction = new ConeDeduction(system, zeros, false);
    Evidence evidence = deduce(system, deduction, budget);
    return Optional.<Finding>of(new Finding.Vanishing(Domain.POSITIVE, deduction.zeros(), evidence))
        .filter(finding -> deduction.zeros().size() > zeros.size());
  }

  /** Returns that the stratum of some zeros is empty. */
  static Optional<Finding> empty(FluxSystem system, Set<Integer> zeros, Budget budget) {
    ConeDeduction deduction = new ConeDeduction(system, zeros, true);
    Evidence evidence = deduce(system, deduction, budget);
    return Optional.<Finding>of(new Finding.Stratum(Domain.POSITIVE, zeros, Shape.EMPTY, evidence))
        .filter(finding -> deduction.zeros().size() == system.size());
  }

  private static Evidence deduce(FluxSystem system, ConeDeduction deduction, Budget budget) {
    List<Integer> zeros = List.copyOf(deduction.zeros());
    List<Object> rounds = new ArrayList<>();
    List<SparseVector> columns = Stoichiometry.columns(system, deduction::binds);
    while (deduction.zeros().size() < system.size()) {
      budget.check();
      SparseVector weights = siphonRows(system, deduction);
      weights =
          weights.isZero()
              ? weights(columns, system.balances().size(), deduction, budget)
              : weights;
      if (weights.isZero()) {
        break;
      }
      Combination round = new Combination(weights.primitive().toMap());
      try {
        deduction.apply(round);
      } catch (Rejection impossible) {
        throw new IllegalStateException(impossible);
      }
      rounds.add(round.toJson());
    }
    return Certificates.evidence(METHOD, "flux-cone", Map.of("zeros", zeros, "rounds", rounds));
  }

  /** Returns the sum of the rows whose terms all have one sign, which needs no linear program. */
  private static SparseVector siphonRows(FluxSystem system, ConeDeduction deduction) {
    return SparseVector.of(
        system.balances().size(),
        i -> {
          Balance row = system.balances().get(i);
          int signs =
              row.coefficients().entrySet().stream()
                      .mapToInt(
                          entry ->
                              SignAnalysis.times(
                                  SignAnalysis.of(entry.getValue().signum()),
                                  deduction.signs(entry.getKey())))
                      .reduce(0, (a, b) -> a | b)
                  & ~SignAnalysis.ZERO;
          return Rational.of(
              !deduction.binds(row)
                  ? 0
                  : signs == SignAnalysis.POSITIVE ? 1 : signs == SignAnalysis.NEGATIVE ? -1 : 0);
        });
  }

  /**
   * Returns a combination of the rows with no negative term and the most positive ones, or zero.
   */
  private static SparseVector weights(
      List<SparseVector> columns, int rows, ConeDeduction deduction, Budget budget) {
    Set<SparseVector> directions = new LinkedHashSet<>();
    for (int j = 0; j < columns.size(); j++) {
      int signs = deduction.signs(j);
      SparseVector direction = columns.get(j).primitive();
      if ((signs & SignAnalysis.POSITIVE) != 0) {
        directions.add(direction);
      }
      if ((signs & SignAnalysis.NEGATIVE) != 0) {
        directions.add(direction.negate());
      }
    }
    ReversibleQuotient quotient = new ReversibleQuotient(List.copyOf(directions), rows, budget);
    return quotient.size() > LARGEST_PROGRAM ? SparseVector.ZERO : quotient.combination();
  }
}

package org.toricity.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.toricity.api.Balance;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.linear.LeftKernel;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.MaximalSupport;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.algebra.linear.Stoichiometry;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.flux.Combination;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.network.ConeDeduction;

/**
 * Finds the fluxes that are zero at every steady state, by exact linear programming on N.
 *
 * <p>A reaction that another undoes is in the flux cone, so it can be factored out. That takes no
 * linear program, and leaves a few dimensions of a network with thousands of species.
 */
final class FluxCone {
  /** A linear program with more entries than this is not begun. */
  private static final long LARGEST_PROGRAM = 1_000_000;

  private static final String METHOD = "the flux cone";

  private FluxCone() {}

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
    LeftKernel laws = LeftKernel.of(reversible(directions), rows, budget);
    List<SparseVector> undone;
    do {
      budget.check();
      directions =
          directions.stream()
              .map(laws::project)
              .filter(d -> !d.isZero())
              .map(SparseVector::primitive)
              .collect(Collectors.toCollection(LinkedHashSet::new));
      undone = reversible(directions);
      undone.forEach(laws::add);
    } while (!undone.isEmpty());
    int[] free =
        directions.stream()
            .flatMapToInt(direction -> direction.support().stream())
            .distinct()
            .sorted()
            .toArray();
    if (directions.isEmpty() || (long) free.length * directions.size() > LARGEST_PROGRAM) {
      return SparseVector.ZERO;
    }
    List<SparseVector> matrix =
        Matrices.transpose(
            directions.stream().map(d -> d.rename(row -> Arrays.binarySearch(free, row))).toList(),
            free.length);
    MaximalSupport support = MaximalSupport.of(matrix, directions.size(), budget);
    return support.inRowSpace().isZero()
        ? SparseVector.ZERO
        : Matrices.combine(
            support.combination(),
            Arrays.stream(free).mapToObj(Map.copyOf(laws.basis())::get).toList());
  }

  private static List<SparseVector> reversible(Set<SparseVector> directions) {
    return directions.stream()
        .filter(d -> !d.isZero() && d.valueAt(0).signum() > 0 && directions.contains(d.negate()))
        .toList();
  }
}

package org.toricity.internal.parametric.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.linear.Feasibility;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.RowEchelon;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.parametric.signs.SignBalance;
import org.toricity.internal.parametric.signs.SignBalanceFamily;
import org.toricity.internal.parametric.signs.SignSearch;
import org.toricity.internal.parametric.signs.SignVectors;

/**
 * The capacity for multistationarity: some rates have two positive steady states in one
 * stoichiometric compatibility class.
 *
 * <p>Theorem: that is so exactly when a non-zero log ratio u has the signs of a vector z in the
 * stoichiometric subspace. For {@code x' - x} has the signs of {@code log(x'/x)}; and conversely
 * {@code x = z / (exp(u) - 1)} is positive and differs from {@code x * exp(u)} by z. For a toric
 * network the log ratios are the weights of the torus, so the signs decide.
 *
 * @param answer whether the network has the capacity
 * @param witness the rates and the two steady states; a toric network with the capacity has one
 */
public record Multistationarity(Ruling answer, Optional<SteadyStatePair> witness) {
  private static final int TORIC_STEPS = 50_000;
  private static final int OTHER_STEPS = 300;

  static Multistationarity of(NetworkStructure structure, Budget budget) {
    MassActionNetwork network = structure.network();
    List<SparseVector> laws = Matrices.kernel(network.changes(), network.size(), budget);
    if (network.changes().stream().allMatch(structure.ratios()::annihilates)) {
      return refuted(
          "the log ratio of two steady states is orthogonal to the stoichiometric subspace");
    }
    SignBalanceFamily conserved = conservation(laws, budget);
    Function<SparseVector, Optional<SteadyStatePair>> realize =
        u ->
            SteadyRatio.along(u, structure.cone(), budget)
                .map(ratio -> inOneClass(ratio, u, laws, network, budget));
    SignSearch.Outcome<SteadyStatePair> outcome =
        nonZero(
            structure.torus(),
            conserved,
            realize,
            SignSearch.effort(structure.isToric() ? TORIC_STEPS : OTHER_STEPS, budget),
            budget);
    if (outcome.witness().isEmpty() && !structure.isToric()) {
      outcome =
          nonZero(
              structure.ratios().basis(),
              conserved.and(structure.balances()),
              realize,
              SignSearch.effort(OTHER_STEPS, budget),
              budget);
    }
    if (outcome.witness().isPresent()) {
      return new Multistationarity(
          Ruling.yes("two steady states in one compatibility class, checked exactly"),
          outcome.witness());
    }
    if (outcome.refuted()) {
      return refuted(
          structure.isToric()
              ? "toric, and no weight of the torus has the signs of a stoichiometric vector"
              : "injectivity");
    }
    if (Folds.inCompatibilityClasses(structure, laws, budget)) {
      return new Multistationarity(
          Ruling.yes("the Jacobian determinant on the compatibility classes takes both signs"),
          Optional.empty());
    }
    return new Multistationarity(
        Ruling.undecided("the sign conditions gave neither a proof nor a witness"),
        Optional.empty());
  }

  private static Multistationarity refuted(String reason) {
    return new Multistationarity(Ruling.no(reason), Optional.empty());
  }

  /** Seeks an admissible point other than 0, by showing one coordinate after another to be zero. */
  private static SignSearch.Outcome<SteadyStatePair> nonZero(
      List<SparseVector> subspace,
      SignBalanceFamily family,
      Function<SparseVector, Optional<SteadyStatePair>> realize,
      Effort effort,
      Budget budget) {
    List<SparseVector> basis =
        new ArrayList<>(RowEchelon.of(subspace, budget).reducedRows().values());
    while (!basis.isEmpty()) {
      // In a reduced basis, the first vector alone is non-zero at its pivot.
      SparseVector goal = SparseVector.unit(basis.get(0).indexAt(0));
      SignSearch.Outcome<SteadyStatePair> outcome =
          SignSearch.run(basis, goal, family, realize, effort);
      if (!outcome.refuted()) {
        return outcome;
      }
      basis.remove(0);
    }
    return new SignSearch.Outcome<>(Optional.empty(), true);
  }

  /** The conditions for having the signs of a vector that all conservation laws annihilate. */
  private static SignBalanceFamily conservation(List<SparseVector> laws, Budget budget) {
    return new SignBalanceFamily(
        laws.stream().map(Multistationarity::balance).toList(),
        u ->
            SignVectors.inKernel(laws, SignVectors.signs(u), budget)
                    instanceof Feasibility.Infeasible violated
                ? Optional.of(balance(violated.farkas()))
                : Optional.empty());
  }

  private static SignBalance balance(SparseVector law) {
    return new SignBalance(
        law.support().stream().mapToObj(species -> law.restrict(i -> i == species)).toList());
  }

  private static SteadyStatePair inOneClass(
      SteadyRatio ratio,
      SparseVector u,
      List<SparseVector> laws,
      MassActionNetwork network,
      Budget budget) {
    SparseVector z =
        ((Feasibility.Feasible) SignVectors.inKernel(laws, SignVectors.signs(u), budget)).point();
    SparseVector moved =
        SparseVector.of(
                network.size(),
                i ->
                    z.get(i).isZero()
                        ? Rational.ZERO
                        : z.get(i).divide(ratio.ratio().get(i).subtract(Rational.ONE)))
            .primitive();
    List<Rational> first =
        IntStream.range(0, network.size())
            .mapToObj(i -> z.get(i).isZero() ? Rational.ONE : moved.get(i))
            .toList();
    SteadyStatePair pair = ratio.pair(network, first);
    if (!pair.sharesClassIn(network, budget)) {
      throw new IllegalStateException("a pair of steady states left its compatibility class");
    }
    return pair;
  }
}

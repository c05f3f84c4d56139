package org.toricity.internal.parametric.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.linear.Feasibility;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.RowEchelon;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.parametric.signs.SignBalance;
import org.toricity.internal.parametric.signs.SignBalanceFamily;
import org.toricity.internal.parametric.signs.SignVectors;

/**
 * Vectors a in the row space of N, and what they say of a log ratio u.
 *
 * <p>Lemma: write {@code y = u B}. The fluxes v and {@code v * exp(y)} are both orthogonal to a. So
 * a mean of {@code exp(y)} over the reactions where a is positive equals a mean over those where it
 * is negative, both with positive weights. Hence the differences {@code y_i - y_j}, with {@code a_i
 * > 0 > a_j}, are all zero or take both signs.
 */
final class FluxLaws {
  private final FluxCone cone;
  private final List<SparseVector> shortLaws;
  private final Budget budget;

  FluxLaws(FluxCone cone, Budget budget) {
    this.cone = cone;
    this.budget = budget;
    Set<SparseVector> laws = new LinkedHashSet<>(proportionalFluxes());
    RowEchelon rowSpace = RowEchelon.sparse(cone.equations(), budget);
    List<SparseVector> candidates = new ArrayList<>(cone.network().stoichiometry());
    candidates.addAll(new ComplexGraph(cone.network().reactions()).incidence());
    for (BitSet block : cone.blocks()) {
      budget.check();
      candidates.stream()
          .map(row -> row.restrict(block::get))
          .filter(row -> !row.isZero() && rowSpace.spans(row))
          .forEach(laws::add);
    }
    laws.addAll(cone.equations());
    this.shortLaws = List.copyOf(laws);
  }

  /** Returns laws with few terms: those of single species and complexes, and all with two terms. */
  List<SparseVector> shortLaws() {
    return shortLaws;
  }

  /** Returns the conditions of the lemma for the whole row space. */
  SignBalanceFamily balances() {
    return new SignBalanceFamily(
        shortLaws.stream().map(this::balance).toList(), u -> violatedLaw(u).map(this::balance));
  }

  /** Returns the distinct reactant complexes of the reactions where a law has a given sign. */
  List<SparseVector> side(SparseVector law, int sign) {
    return IntStream.range(0, law.size())
        .filter(i -> law.valueAt(i).signum() == sign)
        .mapToObj(i -> cone.network().reactants(law.indexAt(i)))
        .distinct()
        .toList();
  }

  private SignBalance balance(SparseVector law) {
    budget.check();
    List<SparseVector> negative = side(law, -1);
    return new SignBalance(
        side(law, 1).stream().flatMap(left -> negative.stream().map(left::subtract)).toList());
  }

  /**
   * All laws hold exactly when {@code y - c} has the signs of a kernel vector for each number c.
   */
  private Optional<SparseVector> violatedLaw(SparseVector u) {
    SparseVector y =
        SparseVector.of(cone.network().reactions().size(), j -> cone.network().reactants(j).dot(u));
    for (BitSet block : cone.blocks()) {
      List<Rational> levels = block.stream().mapToObj(y::get).distinct().toList();
      for (Rational level : levels.size() > 1 ? levels : List.<Rational>of()) {
        SparseVector signs =
            SparseVector.of(
                block.length(),
                j -> Rational.of(block.get(j) ? Integer.signum(y.get(j).compareTo(level)) : 0));
        if (SignVectors.inKernel(cone.equations(block), signs, budget)
            instanceof Feasibility.Infeasible violated) {
          return Optional.of(violated.farkas());
        }
      }
    }
    return Optional.empty();
  }

  private List<SparseVector> proportionalFluxes() {
    List<SparseVector> coordinates =
        Matrices.transpose(cone.kernel(), cone.network().reactions().size());
    Map<SparseVector, Integer> first = new HashMap<>();
    List<SparseVector> laws = new ArrayList<>();
    for (int j = 0; j < coordinates.size(); j++) {
      Integer other = first.putIfAbsent(coordinates.get(j).primitive(), j);
      if (other != null) {
        Rational ratio = cone.interior().get(j).divide(cone.interior().get(other));
        laws.add(SparseVector.unit(j).addMultiple(ratio.negate(), SparseVector.unit(other)));
      }
    }
    return laws;
  }
}

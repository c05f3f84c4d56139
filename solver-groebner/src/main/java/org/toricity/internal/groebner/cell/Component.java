package org.toricity.internal.groebner.cell;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Polynomial;
import org.toricity.api.Prime;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.ideal.Generators;

/** A minimal prime, whose generators are computed only when they are cheap or needed. */
final class Component {
  private final Piece piece;
  private final List<Polynomial> members;
  private final BitSet zeros;
  private final List<Polynomial> equations;
  private final List<Polynomial> denominators;
  private final Effort effort;
  private @Nullable List<Polynomial> generators;

  /** Takes a dense piece, and the equations of the variety that it is a component of. */
  Component(Piece piece, List<Polynomial> members, Effort effort) {
    this.piece = piece;
    this.members = members;
    this.effort = effort;
    zeros = piece.zeros(effort);
    equations = piece.equations(effort);
    denominators = piece.denominators(effort);
  }

  /** Returns the prime, with its generators if those have been found or are binomials. */
  Prime prime() {
    boolean given = generators != null || Generators.areBinomials(piece.toricRelations(effort));
    Optional<List<Polynomial>> basis = given ? Optional.of(generators()) : Optional.empty();
    return new Prime(equations, denominators, basis, piece.dimension());
  }

  /** Returns generators of the prime, at any cost. */
  List<Polynomial> generators() {
    if (generators == null) {
      generators = piece.generators(members, effort);
    }
    return generators;
  }

  /** Returns whether generators could be found with no more than some work. */
  boolean findGenerators(long work) {
    generators = effort.compute(work, () -> piece.generators(members, effort)).orElse(null);
    return generators != null;
  }

  /** Returns whether a piece lies in this component. */
  boolean holds(Piece other) {
    if (other.dimension() > piece.dimension()
        || !hasOnlyZerosAmong(other.zeros(effort))
        || !equations.stream().allMatch(equation -> other.satisfies(equation, effort))) {
      return false;
    }
    return denominators.stream().noneMatch(p -> other.satisfies(p, effort))
        || (other.dimension() < piece.dimension()
            && generators().stream().allMatch(member -> other.satisfies(member, effort)));
  }

  /** Returns true only if this component holds all points at which some variables are zero. */
  boolean evidentlyHolds(BitSet subspace) {
    return generators != null
        && hasOnlyZerosAmong(subspace)
        && generators.stream().allMatch(member -> member.withZeros(subspace::get).isZero());
  }

  private boolean hasOnlyZerosAmong(BitSet variables) {
    for (int zero = zeros.nextSetBit(0); zero >= 0; zero = zeros.nextSetBit(zero + 1)) {
      if (!variables.get(zero)) {
        return false;
      }
    }
    return true;
  }
}

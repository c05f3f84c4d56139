package org.toricity.internal.groebner.cell;

import java.util.List;
import java.util.Optional;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.ideal.Ideal;
import org.toricity.internal.groebner.primality.GenericFibre;
import org.toricity.internal.groebner.primality.IndependentBlocks;
import org.toricity.internal.groebner.primality.OrbitTest;

/** Cuts a cell by what its Gröbner basis shows. This always makes progress, and may be costly. */
final class BasisCut {
  private static final int FACTORED_TERMS = 60;

  private BasisCut() {}

  /** Returns the cut, or nothing for a cell with less than some dimension. */
  static Cut of(AlgebraicCell cell, int least, Effort effort) {
    Ideal ideal = cell.saturatedIdeal(effort);
    int dimension = ideal.isUnit() ? -1 : cell.unsolved() - ideal.codimension(effort);
    if (dimension < least) {
      return Cut.NOTHING;
    }
    List<Polynomial> reducible = ideal.basis().stream().filter(p -> splits(p, cell)).toList();
    if (!reducible.isEmpty()) {
      return Cut.into(cell.whereZero(reducible));
    }
    Cut whole = Cut.whole(new Piece(cell, ideal, dimension));
    if (OrbitTest.provesPrime(ideal, cell.equations().size(), effort)) {
      return whole;
    }
    Ideal core = IndependentBlocks.core(ideal, effort);
    for (int variable : core.variables().stream().toArray()) {
      Polynomial coordinate = Polynomial.variable(variable);
      if (!cell.nonZero().contains(coordinate) && !core.isEvidentlySaturated(variable, effort)) {
        return Cut.along(coordinate, cell);
      }
    }
    return core.basis().isEmpty() ? whole : byGenericFibre(cell, core, effort).orElse(whole);
  }

  private static boolean splits(Polynomial member, AlgebraicCell cell) {
    return member.size() == 1
        || (member.size() <= FACTORED_TERMS && !cell.factors(member).equals(List.of(member)));
  }

  /** Returns a cut, unless the ideal is the contraction of a field and so is prime. */
  private static Optional<Cut> byGenericFibre(AlgebraicCell cell, Ideal ideal, Effort effort) {
    GenericFibre fibre = new GenericFibre(ideal, effort);
    return fibre.leadingCoefficients().stream()
        .flatMap(coefficient -> cell.openFactors(coefficient).stream())
        .distinct()
        .filter(factor -> !ideal.saturate(factor, effort).equals(ideal))
        .findFirst()
        .map(factor -> Cut.along(factor, cell))
        .or(() -> fibre.splitMember().map(factors -> Cut.into(cell.whereProductIsZero(factors))));
  }
}

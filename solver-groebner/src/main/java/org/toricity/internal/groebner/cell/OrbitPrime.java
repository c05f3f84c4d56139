package org.toricity.internal.groebner.cell;

import java.util.List;
import java.util.Optional;
import org.toricity.api.Polynomial;
import org.toricity.api.Prime;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.ideal.Generators;
import org.toricity.internal.groebner.primality.SingleOrbit;

/** The prime of a cell that is one Galois orbit, apart from variables that are zero or free. */
final class OrbitPrime {
  private final AlgebraicCell cell;
  private final SingleOrbit orbit;

  /** Takes a cell that has no pivot, and no polynomial that is not zero. */
  OrbitPrime(AlgebraicCell cell, Effort effort) {
    this.cell = CellSimplifier.simplify(cell, effort);
    orbit = new SingleOrbit(this.cell.equations(), effort.budget());
  }

  /** Returns false once more work would be in vain. */
  boolean isPossible() {
    return orbit.isPossible();
  }

  /** Goes on for about so much work, and returns the prime if it is now proved. */
  Optional<Prime> within(long work) {
    if (!orbit.isProvedWithin(work)) {
      return Optional.empty();
    }
    List<Polynomial> generators =
        Generators.with(Generators.ofVariables(cell.zeros()), cell.equations());
    int dimension = cell.unsolved() - cell.equations().size();
    return Optional.of(new Prime(generators, List.of(), Optional.of(generators), dimension));
  }
}

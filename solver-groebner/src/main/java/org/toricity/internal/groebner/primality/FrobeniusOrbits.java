package org.toricity.internal.groebner.primality;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.factor.ModularFactoring;
import org.toricity.internal.algebra.real.PrimeField;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.BlockOrder;
import org.toricity.internal.groebner.f4.ModularBasis;
import org.toricity.internal.groebner.f4.SmallPrimeField;

/** How the finitely many zeros of an ideal modulo a prime fall into Galois orbits. */
final class FrobeniusOrbits {
  private FrobeniusOrbits() {}

  /**
   * Returns the sizes that a union of orbits can have, the greatest of which is the number of
   * zeros. Returns nothing unless the zeros are simple and a linear form tells them apart.
   */
  static Optional<BitSet> stableSizes(
      List<Polynomial> generators,
      BlockOrder order,
      Polynomial form,
      SmallPrimeField field,
      Effort effort) {
    return ModularBasis.multiplicationMatrix(generators, order, form, field, effort)
        .flatMap(matrix -> Wiedemann.characteristicPolynomial(matrix, field, effort))
        .flatMap(
            polynomial ->
                ModularFactoring.of(polynomial, new PrimeField(field.prime()), effort.budget()))
        .map(ModularFactoring::divisorDegrees);
  }

  /** Returns a random linear form. */
  static Polynomial form(BitSet variables, Random random) {
    return Polynomial.of(
        variables.stream()
            .mapToObj(v -> new Term(Rational.of(1 + random.nextInt(1 << 24)), Monomial.of(v, 1)))
            .toList());
  }
}

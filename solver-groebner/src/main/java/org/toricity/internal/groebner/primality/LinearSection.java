package org.toricity.internal.groebner.primality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.BlockOrder;
import org.toricity.internal.groebner.f4.ModularBasis;
import org.toricity.internal.groebner.f4.SmallPrimeField;
import org.toricity.internal.groebner.f4.Staircase;
import org.toricity.internal.groebner.ideal.Ideal;

/**
 * The finitely many points, modulo a prime, in which an ideal's variety meets a linear space of
 * complementary dimension. All are simple, and none lies at infinity.
 *
 * @param stableSizes the sizes that a union of their Galois orbits can have
 * @param lengthAtInfinity the length of the section's ring at infinity, which equals the number of
 *     points just when the projective closure is arithmetically Cohen-Macaulay
 */
record LinearSection(BitSet stableSizes, int lengthAtInfinity) {
  /**
   * Returns a random section of a proper non-zero ideal in a faithful field, unless it is
   * degenerate.
   */
  static Optional<LinearSection> of(
      Ideal ideal, BitSet dependent, SmallPrimeField field, int seed, Effort effort) {
    Random random = new Random(seed);
    List<Polynomial> affine = new ArrayList<>(ideal.basis());
    BitSet independent = ideal.variables();
    independent.andNot(dependent);
    for (int variable : independent.stream().toArray()) {
      Polynomial constant = Polynomial.constant(Rational.of(random.nextInt(field.prime())));
      affine.add(
          Polynomial.variable(variable).add(FrobeniusOrbits.form(dependent, random)).add(constant));
    }
    List<Polynomial> atInfinity = affine.stream().map(BlockOrder.GRADED::topForm).toList();
    Staircase infinite =
        new Staircase(ModularBasis.leadingMonomials(atInfinity, BlockOrder.GRADED, field, effort));
    if (!infinite.isFinite(ideal.variables())) {
      return Optional.empty();
    }
    return FrobeniusOrbits.stableSizes(
            affine, BlockOrder.GRADED, FrobeniusOrbits.form(dependent, random), field, effort)
        .map(sizes -> new LinearSection(sizes, infinite.monomials(effort).size()));
  }

  int points() {
    return stableSizes.length() - 1;
  }
}

package org.toricity.internal.groebner.primality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.polynomial.NonlinearVariables;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.BlockOrder;
import org.toricity.internal.groebner.f4.ModularBasis;
import org.toricity.internal.groebner.f4.SmallPrimeField;
import org.toricity.internal.groebner.f4.Staircase;
import org.toricity.internal.groebner.ideal.Generators;
import org.toricity.internal.groebner.lift.RationalBasis;

/**
 * Tries to prove, without their rational basis, that n equations in n variables generate a prime
 * that has no variable in it and is not binomial. Networks with inflow and decay give such ideals.
 *
 * <p>By Hensel's lemma, N simple zeros modulo a prime p lift to N simple zeros. There are no others
 * if all zeros are integral at p, which holds once the top forms of some members of the ideal have
 * only the trivial zero modulo p. Only those members are computed exactly. Then every prime with N
 * simple zeros shows the orbits of a Frobenius element, and if no proper union of orbits has one
 * size for all those primes, the Galois group is transitive.
 *
 * <p>The ideal degenerates flatly at p. So if it held a variable, or were binomial, the same would
 * be true there.
 *
 * <p>A variable in which the equations are linear tends to grow like a product of the others. With
 * degree 2 for those, few members are needed and their numbers stay small.
 */
public final class SingleOrbit {
  private static final int PRIMES = 16;

  /** Once the zeros are counted, success is likely, and the rest gets this many times the work. */
  private static final int LATER_SHARE = 4;

  private final List<Polynomial> equations;
  private final BitSet variables;
  private final BlockOrder order;
  private final Effort effort;
  private final SmallPrimeField field = SmallPrimeField.at(0);
  private final BitSet stableSizes = new BitSet();
  private final List<Polynomial> topForms = new ArrayList<>();
  private @Nullable Iterator<List<Polynomial>> members;
  private int primes;
  private boolean possible;

  /** Takes any equations. The proof starts with the first turn. */
  public SingleOrbit(List<Polynomial> equations, Budget budget) {
    this.equations = equations;
    effort = new Effort(budget);
    variables = Generators.variables(equations);
    possible = !equations.isEmpty() && equations.size() == variables.cardinality();
    BitSet linear = (BitSet) variables.clone();
    NonlinearVariables.ofEquations(equations, equations.size()).forEach(linear::clear);
    order = BlockOrder.doubling(linear);
  }

  /** Returns false once more work would be in vain. */
  public boolean isPossible() {
    return possible;
  }

  /** Goes on for about so much work, and returns whether the proof is now complete. */
  public boolean isProvedWithin(long work) {
    if (possible && primes == 0) {
      effort.within(work, this::countZeros);
    }
    if (!possible || primes == 0) {
      return false;
    }
    effort.within(LATER_SHARE * work, this::countOrbits);
    return isTransitive() && showsIntegrality(LATER_SHARE * work);
  }

  private void countZeros() {
    Optional<BitSet> sizes = stableSizes(0);
    possible = sizes.isPresent() && hasNoVariableAndIsNotBinomial();
    sizes.ifPresent(stableSizes::or);
    primes = 1;
  }

  private void countOrbits() {
    for (; primes < PRIMES && !isTransitive(); primes++) {
      stableSizes(primes)
          .filter(sizes -> sizes.length() == stableSizes.length())
          .ifPresent(stableSizes::and);
    }
    possible = isTransitive();
  }

  private Optional<BitSet> stableSizes(int prime) {
    Polynomial form = FrobeniusOrbits.form(variables, new Random(prime));
    return FrobeniusOrbits.stableSizes(equations, order, form, SmallPrimeField.at(prime), effort);
  }

  private boolean isTransitive() {
    return stableSizes.cardinality() == 2;
  }

  private boolean hasNoVariableAndIsNotBinomial() {
    List<Integer> terms = ModularBasis.termCounts(equations, order, field, effort);
    return Collections.min(terms) > 1 && Collections.max(terms) > 2;
  }

  /** A step that was interrupted would be lost, so the work is compared only between steps. */
  private boolean showsIntegrality(long work) {
    long end = effort.remaining() - work;
    if (members == null) {
      members = RationalBasis.members(equations, order, effort).iterator();
    }
    while (members.hasNext()) {
      members.next().stream().map(order::topForm).filter(this::survives).forEach(topForms::add);
      if (new Staircase(ModularBasis.leadingMonomials(topForms, order, field, effort))
          .isFinite(variables)) {
        return true;
      }
      if (effort.remaining() < end) {
        return false;
      }
    }
    possible = false;
    return false;
  }

  /** Whether the top form of an integer polynomial is still that modulo the prime. */
  private boolean survives(Polynomial topForm) {
    return topForm.terms().stream()
        .anyMatch(term -> field.reduce(term.coefficient().numerator()) != 0);
  }
}

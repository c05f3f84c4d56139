package org.toricity.internal.groebner.primality;

import java.util.BitSet;
import java.util.Optional;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.ideal.Ideal;

/**
 * Proves ideals prime without any arithmetic on large numbers.
 *
 * <p>Modulo a prime that divides no leading coefficient of the basis, the projective closure
 * degenerates flatly. A top-dimensional component over the rationals keeps its degree there, and so
 * owns exactly that many points of each {@link LinearSection}, in whole Galois orbits. The points
 * are simple, so the component is generically reduced. If no number but that of all points fits
 * every section, there is one such component. An unmixed ideal has no other associated prime.
 */
public final class OrbitTest {
  private static final int SECTIONS = 20;
  private static final int DEGENERATE_SECTIONS = 2;

  private OrbitTest() {}

  /**
   * Returns true only if a proper non-zero ideal is prime; false proves nothing.
   *
   * @param equations how many polynomials generate the ideal, up to saturation. If that is its
   *     codimension, it is unmixed by Macaulay's theorem.
   */
  public static boolean provesPrime(Ideal ideal, int equations, Effort effort) {
    return holds(ideal, equations, false, effort);
  }

  /**
   * The same over the complex numbers. All sections are then taken modulo one prime, where the
   * variety is shown to be irreducible. Its conjugate components would meet in a rational point, so
   * a simple one leaves room for one alone.
   */
  static boolean provesAbsolutelyPrime(Ideal ideal, Effort effort) {
    return holds(ideal, ideal.basis().size(), true, effort);
  }

  private static boolean holds(Ideal ideal, int equations, boolean absolutely, Effort effort) {
    boolean rationalPoint = false;
    BitSet dependent = ideal.dependentVariables(effort);
    boolean unmixed = dependent.cardinality() == equations;
    BitSet degrees = null;
    int degenerate = 0;
    for (int seed = 0; seed < SECTIONS && degenerate < DEGENERATE_SECTIONS; seed++) {
      Optional<LinearSection> found =
          LinearSection.of(
              ideal, dependent, ideal.faithfulField(absolutely ? 0 : seed), seed, effort);
      if (found.isEmpty()) {
        degenerate++;
        continue;
      }
      LinearSection section = found.get();
      if (!unmixed && section.lengthAtInfinity() != section.points()) {
        return false;
      }
      degrees = degrees == null ? (BitSet) section.stableSizes().clone() : degrees;
      degrees.and(section.stableSizes());
      rationalPoint |= section.stableSizes().get(1);
      if (degrees.nextSetBit(1) == section.points() && (rationalPoint || !absolutely)) {
        return true;
      }
    }
    return false;
  }
}

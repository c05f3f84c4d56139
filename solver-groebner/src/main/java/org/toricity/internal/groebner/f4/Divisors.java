package org.toricity.internal.groebner.f4;

import java.util.Arrays;
import java.util.BitSet;
import org.toricity.internal.algebra.work.Effort;

/** Finds the oldest of some polynomials whose lead divides a monomial; its numbers are smallest. */
final class Divisors {
  static final int NONE = -1;

  private final MonomialSupports supports;
  private final int[] polynomials;
  private final long[] signatures;
  private final BitSet standard = new BitSet();

  Divisors(MonomialSupports supports, int[] polynomials) {
    this.supports = supports;
    this.polynomials = polynomials;
    signatures = new long[polynomials.length];
    Arrays.setAll(signatures, i -> supports.packing().signature(supports.lead(polynomials[i])));
  }

  int find(int monomial) {
    if (standard.get(monomial)) {
      return NONE;
    }
    Packing packing = supports.packing();
    long[] packed = supports.table().get(monomial);
    long absent = ~packing.signature(packed);
    for (int i = 0; i < polynomials.length; i++) {
      if ((signatures[i] & absent) == 0 && packing.divides(supports.lead(polynomials[i]), packed)) {
        return polynomials[i];
      }
    }
    standard.set(monomial);
    return NONE;
  }

  boolean divideTailOf(int polynomial, Effort effort) {
    int[] support = supports.of(polynomial);
    effort.spend(10L * support.length + polynomials.length);
    for (int term = 1; term < support.length; term++) {
      if (find(support[term]) != NONE) {
        return true;
      }
    }
    return false;
  }
}

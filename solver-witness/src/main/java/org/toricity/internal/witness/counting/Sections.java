package org.toricity.internal.witness.counting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.internal.algebra.interval.Box;
import org.toricity.internal.witness.elimination.ChartPivot;
import org.toricity.internal.witness.elimination.Stratum;
import org.toricity.internal.witness.newton.Estimate;

/**
 * Samples a triangular system that has free variables, by fixing them and isolating real roots.
 * Unlike Newton's method in doubles, that tells apart branches which agree in many digits.
 */
final class Sections {
  private static final long SEED = 20_191_009;
  private static final int TRIES = 4;

  /** Keeps the free variables between a half and two. */
  private static final double SPREAD = Math.log(2) / 2;

  private Sections() {}

  /** Returns boxes for the real points of the domain on a few sections. */
  static List<Box> of(
      List<ChartPivot> pivots, Stratum stratum, Domain domain, int bits, Budget budget) {
    BitSet free = (BitSet) stratum.support().clone();
    pivots.forEach(pivot -> free.clear(pivot.variable()));
    Domain real = domain == Domain.COMPLEX ? Domain.REAL : domain;
    SplittableRandom random = new SplittableRandom(SEED);
    List<Box> boxes = new ArrayList<>();
    for (int k = 0; k < TRIES && !free.isEmpty(); k++) {
      Box values =
          Estimate.random(stratum.size(), Domain.POSITIVE, SPREAD, random).toBox(free, bits);
      boxes.addAll(BackSubstitution.solve(pivots, values, real, budget).boxes());
    }
    return boxes;
  }
}

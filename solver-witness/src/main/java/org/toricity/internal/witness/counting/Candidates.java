package org.toricity.internal.witness.counting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.interval.Box;
import org.toricity.internal.witness.elimination.ChartPivot;
import org.toricity.internal.witness.elimination.Stratum;
import org.toricity.internal.witness.krawczyk.Refutation;

/**
 * Boxes that between them hold the points of a chart, each at most one.
 *
 * @param boxes the boxes of whole points
 * @param exhaustive whether the chart has no other point in the domain
 */
record Candidates(List<Box> boxes, boolean exhaustive) {
  /** The precision is doubled at most so often, since no precision shows a number to be zero. */
  private static final int DOUBLINGS = 3;

  /** Solves a triangular system that is zero at all points of a chart. */
  static Candidates of(
      List<ChartPivot> pivots, Stratum stratum, Domain domain, int leastBits, Budget budget) {
    // The variables that depend on no free one are constant on each variety of the chart.
    List<ChartPivot> constant = new ArrayList<>();
    BitSet undetermined = (BitSet) stratum.support().clone();
    for (int k = pivots.size() - 1; k >= 0; k--) {
      BitSet others = pivots.get(k).equation().variables();
      others.clear(pivots.get(k).variable());
      if (!others.intersects(undetermined)) {
        constant.add(0, pivots.get(k));
        undetermined.clear(pivots.get(k).variable());
      }
    }
    BackSubstitution.Solutions solutions;
    int bits = leastBits;
    do {
      Box origin = new Box(Collections.nCopies(stratum.size(), Ball.ZERO), bits);
      solutions = BackSubstitution.solve(constant, origin, domain, budget);
      bits *= 2;
    } while (bits <= leastBits << DOUBLINGS
        && !(solutions.exhaustive() && solutions.boxes().stream().allMatch(Candidates::isSharp)));
    if (!undetermined.isEmpty()) {
      return new Candidates(List.of(), solutions.exhaustive() && solutions.boxes().isEmpty());
    }
    return new Candidates(
        solutions.boxes().stream()
            .filter(box -> !Refutation.isOutside(box, stratum.system(), budget))
            .toList(),
        solutions.exhaustive());
  }

  private static boolean isSharp(Box box) {
    for (int j = 0; j < box.size(); j++) {
      Ball disc = box.get(j);
      Ball error = disc.subtract(disc.centre(box.precision()));
      if (!disc.isZero() && error.magnitude() > disc.magnitude() - box.precision() / 2) {
        return false;
      }
    }
    return true;
  }
}

package org.toricity.internal.witness.sampling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.internal.witness.krawczyk.Refutation;
import org.toricity.internal.witness.krawczyk.Witness;
import org.toricity.internal.witness.newton.Estimate;

/** The points of one stratum that have been proved to exist, and the findings that they give. */
final class PointSample {
  /** So many points that refute nothing suggest a coset, and more would only cost time. */
  private static final int ENOUGH = 10;

  private static final int MOST = 40;

  private final Consumer<Finding> findings;
  private final Budget budget;
  private final List<Witness> points = new ArrayList<>();
  private boolean refuted;

  PointSample(Consumer<Finding> findings, Budget budget) {
    this.findings = findings;
    this.budget = budget;
  }

  boolean isEmpty() {
    return points.isEmpty();
  }

  Optional<Witness> any() {
    return points.stream().findFirst();
  }

  boolean isRefuted() {
    return refuted;
  }

  /** Returns whether more points of a domain are of no use. */
  boolean isFull(Domain domain) {
    int count = 0;
    for (Witness point : points) {
      count += point.domain() == domain ? 1 : 0;
    }
    return count >= ENOUGH;
  }

  /** Returns whether a point that is in the sample agrees with an estimate to several digits. */
  boolean hasNear(Estimate estimate, BitSet support) {
    for (Witness point : points) {
      if (Estimate.of(point.box()).isNear(estimate, support)) {
        return true;
      }
    }
    return false;
  }

  void add(Witness fresh) {
    boolean news = true;
    for (Witness point : points) {
      news &= !fresh.domain().contains(point.domain());
    }
    if (news) {
      findings.accept(fresh.kept());
    }
    for (Witness point : points) {
      if (!point.box().isApartFrom(fresh.box())
          && point.box().precision() >= fresh.box().precision()) {
        return;
      }
    }
    boolean replacing = points.removeIf(point -> !point.box().isApartFrom(fresh.box()));
    points.sort(Comparator.comparing(Witness::domain).reversed());
    refuteWith(fresh);
    // Another chart may be another component, so it gets a place in a full sample too.
    if (!isFull(fresh.domain())
        || (points.size() < MOST && points.stream().noneMatch(fresh::sharesChartWith))
        || replacing) {
      points.add(fresh);
    }
  }

  /** Tries again with more bits, for a set that is very close to a coset. */
  void sharpen(int bits) {
    if (points.size() > 1) {
      for (Witness point : List.copyOf(points)) {
        if (!refuted) {
          add(point.sharpened(bits, budget));
        }
      }
    }
  }

  private void refuteWith(Witness fresh) {
    for (int i = 0; i < points.size() && !refuted; i++) {
      Witness other = points.get(i);
      refute(fresh, fresh, other);
      refute(other, other, fresh);
      // Squares cannot see signs, so a third point is needed as well.
      for (int k = 0; k < Math.min(i, 3); k++) {
        refute(fresh, other, points.get(k));
      }
    }
  }

  private void refute(Witness a, Witness b, Witness c) {
    if (!refuted) {
      Optional<Finding.Stratum> refutation = Refutation.of(a, b, c, budget);
      refuted = refutation.isPresent();
      refutation.ifPresent(findings);
    }
  }
}

package org.toricity.internal.flow.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;

/** Searches that need no dynamics and no independent rows. They keep the zeros of their start. */
public record LeastSquares(GainsAndLosses rates, Budget budget) {
  private static final int ITERATIONS = 80;
  private static final double BALANCED = 1e-7;

  /** Levenberg and Marquardt's method, within the orthant of a point. */
  public Optional<double[]> balance(double[] start) {
    if (!rates.evaluate(start)) {
      return Optional.empty();
    }
    List<GainsAndLosses.Part> live = liveRows();
    double[] point = start;
    LogBalance current = LogBalance.of(live, point);
    double damping = 0.1;
    for (int i = 0;
        i < ITERATIONS
            && current.norm() > BALANCED
            && Double.isFinite(current.norm())
            && damping < 1e5;
        i++) {
      budget.check();
      double[] from = point;
      Optional<double[]> next =
          current
              .dampedStep(point.length, damping)
              .map(step -> LogBalance.moved(from, step, 8))
              .filter(rates::evaluate);
      Optional<LogBalance> there = next.map(moved -> LogBalance.of(live, moved));
      boolean better = there.isPresent() && there.get().norm() < current.norm();
      if (better) {
        point = next.get();
        current = there.get();
      }
      damping = better ? Math.max(1e-15, damping / 8) : damping * 6;
    }
    return current.norm() < 1e-3 ? Optional.of(point) : Optional.empty();
  }

  /** Plain Newton steps, which wander from one orthant to another, and then the former method. */
  public Optional<double[]> cross(double[] start, int steps) {
    double[] point = start.clone();
    for (int i = 0; i < steps && rates.evaluate(point); i++) {
      budget.check();
      LogBalance linear = LogBalance.linear(liveRows(), point);
      if (linear.norm() < BALANCED) {
        break;
      }
      linear
          .dampedStep(point.length, 1e-14)
          .ifPresent(step -> Arrays.setAll(point, x -> point[x] * (1 + step[x])));
    }
    return balance(point);
  }

  private List<GainsAndLosses.Part> liveRows() {
    return rates.rows().stream().filter(GainsAndLosses.Part::isLive).toList();
  }
}

package org.toricity.internal.witness.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.internal.algebra.interval.Box;
import org.toricity.internal.witness.counting.BackSubstitution;
import org.toricity.internal.witness.elimination.Chart;
import org.toricity.internal.witness.elimination.ChartPivot;
import org.toricity.internal.witness.elimination.Stratum;
import org.toricity.internal.witness.krawczyk.Witness;
import org.toricity.internal.witness.newton.Estimate;
import org.toricity.internal.witness.newton.Flow;
import org.toricity.internal.witness.newton.Newton;

/** Draws approximate zeros of one chart, trying its methods in turn. */
final class Sampler {
  private static final double[] SPREADS = {1, 3, 1.5, 6, 2, 12, 4};
  private static final int ITERATIONS = 96;
  private static final int MOST_SEEN = 16;

  private final Stratum stratum;
  private final Chart chart;

  /** With no other equations to check, as those hold only nearly at an approximate zero. */
  private final List<ChartPivot> pivots = new ArrayList<>();

  private final Newton whole;
  private final Newton core;
  private final SplittableRandom random;
  private final Budget budget;
  private final Supplier<Flow> flow;

  /** The latest zeros, from which monodromy leads to others. */
  private final List<Estimate> seen = new ArrayList<>();

  private int draws;
  private int positiveDraws;

  Sampler(
      Stratum stratum, Chart chart, Supplier<Flow> flow, SplittableRandom random, Budget budget) {
    this.flow = flow;
    this.stratum = stratum;
    this.chart = chart;
    chart.pivots().forEach(pivot -> pivots.add(new ChartPivot(pivot.variable(), pivot.equation())));
    this.whole = new Newton(chart.equations(), stratum.size(), budget);
    this.core = chart.pivots().isEmpty() ? whole : new Newton(chart.core(), stratum.size(), budget);
    this.random = random;
    this.budget = budget;
  }

  Chart chart() {
    return chart;
  }

  /** Returns what one random start in a domain leads to. */
  List<Box> draw(Domain domain) {
    budget.check();
    double spread = SPREADS[draws++ % SPREADS.length];
    Estimate start = Estimate.random(stratum.size(), domain, spread, random);
    if (domain == Domain.POSITIVE) {
      return polish(positiveDraws++ % 2 == 0 ? start : flow.get().run(start));
    }
    boolean solvable =
        domain == Domain.REAL || pivots.stream().allMatch(pivot -> pivot.degree() == 1);
    if (pivots.isEmpty() || !solvable || random.nextInt(6) == 0) {
      return boxes(run(whole, start, domain, spread));
    }
    List<Box> boxes = new ArrayList<>();
    for (Box box : boxes(run(core, start, domain, spread))) {
      boxes.addAll(BackSubstitution.solve(pivots, box, domain, budget).boxes());
    }
    return boxes;
  }

  /** Returns the zero to which Newton's method leads from a point near one. */
  List<Box> polish(Estimate start) {
    return boxes(remembered(whole.balance(start, ITERATIONS)));
  }

  private Newton.Run run(Newton newton, Estimate start, Domain domain, double spread) {
    int method = random.nextInt(domain == Domain.REAL ? 8 : 4);
    // Paths are the surest way, and cheap where elimination has left few equations.
    int paths = domain == Domain.COMPLEX ? 2 : newton == whole ? 1 : 4;
    if (method < paths) {
      Newton.Run tracked = remembered(track(newton, spread));
      return domain == Domain.REAL && tracked.converged()
          ? cross(newton, tracked.point().nearestReal())
          : tracked;
    }
    return remembered(method >= 6 ? newton.balance(start, ITERATIONS) : cross(newton, start));
  }

  private Newton.Run cross(Newton newton, Estimate start) {
    Newton.Run crossed = newton.cross(start, 4 << random.nextInt(4));
    return crossed.converged() ? crossed : newton.balance(crossed.point(), ITERATIONS);
  }

  private Newton.Run track(Newton newton, double spread) {
    return seen.isEmpty() || random.nextInt(4) == 0
        ? newton.track(Estimate.random(stratum.size(), Domain.COMPLEX, spread, random), 0, random)
        : newton.track(seen.get(random.nextInt(seen.size())), 1 + random.nextInt(3), random);
  }

  private Newton.Run remembered(Newton.Run run) {
    if (run.converged()) {
      seen.add(run.point());
      if (seen.size() > MOST_SEEN) {
        seen.remove(0);
      }
    }
    return run;
  }

  private List<Box> boxes(Newton.Run run) {
    if (!run.converged()) {
      return List.of();
    }
    Estimate point = run.point().realIfNearly(stratum.support());
    return List.of(point.toBox(stratum.support(), Witness.QUICK_BITS));
  }
}

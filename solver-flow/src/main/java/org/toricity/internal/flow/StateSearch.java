package org.toricity.internal.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.FluxSystem;
import org.toricity.internal.algebra.work.Reporter;
import org.toricity.internal.flow.numeric.GainsAndLosses;
import org.toricity.internal.flow.numeric.ImplicitEuler;
import org.toricity.internal.flow.numeric.Invasion;
import org.toricity.internal.flow.numeric.LeastSquares;
import org.toricity.internal.flow.numeric.Polishing;

/** The seeded search for steady states. One that finds nothing has shown nothing. */
final class StateSearch {
  private static final long SEED = 19_720_101;

  /** Least squares are dense, and so are kept for up to this many rows. */
  private static final int DENSE_ROWS = 250;

  private static final int CROSSINGS = 20;

  /** How widely the logarithms of a start are spread, in turn. */
  private static final double[] SPREADS = {0, 1, 3, 2, 6, 1.5, 10, 4};

  private final Reporter reporter;
  private final SteadyStates states;
  private final ImplicitEuler dynamics;
  private final LeastSquares leastSquares;
  private final Polishing polishing;
  private final Invasion invasion;
  private final boolean dense;

  private final double[] initial;

  /** The initial state, with a small positive number for each zero. */
  private final double[] typical;

  private final Random random;
  private boolean startedAsGiven;
  private int draws;
  private int boundaryDraws;

  /** How many variables were open when they last started in excess. */
  private int excessTried;

  StateSearch(FluxSystem system, Reporter reporter, Budget budget) {
    GainsAndLosses rates = new GainsAndLosses(system);
    this.reporter = reporter;
    // A search on the fluxes alone may run beside the usual one, and should not repeat it.
    this.random = new Random(SEED + (reporter.known().hasPolynomials() ? 0 : 1));
    this.states = new SteadyStates(rates, reporter);
    this.dynamics = new ImplicitEuler(rates, budget);
    this.leastSquares = new LeastSquares(rates, budget);
    this.polishing = new Polishing(rates, dynamics.order(), budget);
    this.invasion = new Invasion(rates, budget);
    this.dense = system.balances().size() <= DENSE_ROWS;
    this.initial =
        system
            .initialState()
            .map(state -> state.stream().mapToDouble(x -> Math.abs(x.doubleValue())).toArray())
            .orElseGet(() -> DoubleStream.generate(() -> 1).limit(system.size()).toArray());
    double scale =
        Math.exp(Arrays.stream(initial).filter(x -> x > 0).map(Math::log).average().orElse(0));
    this.typical =
        Arrays.stream(initial).map(x -> x > 0 ? x : scale / (10 * initial.length)).toArray();
  }

  /** Takes up the points that other solvers have found in the stratum. */
  void adoptKnownPoints() {
    for (Finding finding : reporter.known().findings()) {
      if (finding instanceof Finding.Kept kept
          && !kept.point().isEmpty()
          && kept.variables().size() == reporter.support().cardinality()
          && reporter.domain().contains(kept.domain())) {
        offer(
            Optional.of(kept.point().stream().mapToDouble(x -> x.lower().doubleValue()).toArray()));
      }
    }
  }

  double[] typical() {
    return typical.clone();
  }

  SteadyStates states() {
    return states;
  }

  /**
   * Tries one start with no zero but the vanishing variables, and returns whether it told
   * something.
   */
  boolean inStratum() {
    if (!startedAsGiven) { // A model may keep its coordinates positive only from states that make
      // sense for it.
      startedAsGiven = true;
      BitSet support = reporter.support();
      if (offer(
          dynamics.run(
              IntStream.range(0, initial.length)
                  .mapToDouble(x -> support.get(x) ? initial[x] : 0)
                  .toArray()))) {
        return true;
      }
    }
    List<SteadyStates.Point> known = states.inStratum();
    double spread = SPREADS[draws++ % SPREADS.length];
    if (known.size() == 1 && !known.get(0).isIsolated() && draws % 4 != 0) {
      // On a curve or more, other points are easiest to find next to one.
      double[] near =
          scattered(
              known.get(0).coordinates(), reporter.support(), 1.0 / (draws % 4 * (draws % 4)));
      return offer(
              dense
                  ? leastSquares.balance(near)
                  : Optional.of(
                      scattered(
                          known.get(0).coordinates(), reporter.support(), 0.05 / (draws % 4))))
          || offer(dynamics.run(Arrays.stream(near).map(Math::abs).toArray()));
    }
    return from(scattered(typical, reporter.support(), spread));
  }

  /** Tries one start with some more zeros, at which an open variable is not zero. */
  boolean onBoundary() {
    List<Integer> open = List.copyOf(reporter.known().open(reporter.domain()));
    if (open.isEmpty()) {
      return false;
    }
    if (excessTried != open.size()) {
      // A species that others use up may last if it starts in excess.
      excessTried = open.size();
      double[] start = scattered(typical, reporter.support(), 0);
      double excess = Arrays.stream(typical).max().orElseThrow();
      open.forEach(x -> start[x] = excess);
      return offer(dynamics.run(start));
    }
    // Few species at the start leave few at the end, and each size of support gets its turn.
    double share = Math.pow(typical.length, -random.nextDouble());
    BitSet support = new BitSet();
    reporter.support().stream().filter(x -> random.nextDouble() < share).forEach(support::set);
    support.set(open.get(random.nextInt(open.size())));
    return from(scattered(typical, support, SPREADS[++boundaryDraws % SPREADS.length]));
  }

  /**
   * Tries to reach a point with fewer zeros, and perhaps negative coordinates, from a known one.
   */
  boolean byInvasion() {
    List<SteadyStates.Point> known = states.onBoundary();
    return dense
        && !known.isEmpty()
        && invasion
            .run(known.get(random.nextInt(known.size())).coordinates(), reporter.support(), random)
            .filter(start -> near(start) || offer(leastSquares.cross(start, CROSSINGS)))
            .isPresent();
  }

  /** Looks for a point with just these zeros. */
  boolean withZeros(Set<Integer> zeros) {
    BitSet support = reporter.support();
    zeros.forEach(support::clear);
    return from(scattered(typical, support, SPREADS[++boundaryDraws % SPREADS.length]));
  }

  /** Looks for a point near a given one. */
  boolean near(double[] start) {
    return offer(Optional.of(start)) || offer(leastSquares.balance(start));
  }

  private boolean from(double[] start) {
    boolean told = offer(dynamics.run(start));
    if (told || !dense) {
      return told;
    }
    return offer(leastSquares.balance(start))
        || (reporter.domain() != Domain.POSITIVE
            && offer(leastSquares.cross(withSigns(start), 5 << random.nextInt(4))));
  }

  private boolean offer(Optional<double[]> estimate) {

    return estimate.flatMap(polishing::run).filter(states::offer).isPresent();
  }

  private double[] scattered(double[] centre, BitSet support, double spread) {
    return IntStream.range(0, centre.length)
        .mapToDouble(x -> support.get(x) ? centre[x] * Math.exp(spread * random.nextGaussian()) : 0)
        .toArray();
  }

  private double[] withSigns(double[] point) {
    double share = Math.pow(2.0 * point.length, -random.nextDouble());
    return Arrays.stream(point).map(x -> x != 0 && random.nextDouble() < share ? -x : x).toArray();
  }
}

package org.toricity.internal.witness.branchandprune;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.interval.Box;
import org.toricity.internal.algebra.polynomial.NonlinearVariables;
import org.toricity.internal.witness.branchandprune.Coordinates.Region;
import org.toricity.internal.witness.elimination.Stratum;
import org.toricity.internal.witness.krawczyk.Witness;

/**
 * Shows that a stratum has no positive point, or none but a known one, by splitting the orthant
 * into cells until each is seen to hold no other. It can pause and go on. It fails where points
 * come arbitrarily near to the boundary of the orthant, or seem to.
 */
public final class Sweep {
  private static final int MAX_VARIABLES = 60;
  private static final int MAX_CELLS = 10_000;
  private static final double NEWTON_WIDTH = 12;

  /** Narrowing is repeated while it takes about this share off the mean width. */
  private static final double PROGRESS = 0.12;

  /** Once the nonlinear variables are narrow, the other variables follow with little splitting. */
  private static final double SPOKE_WEIGHT = 0.1;

  private static final double LEAST_WIDTH = 1e-7;

  private final int size;
  private final int[] variables;
  private final SquareSystem square;
  private final double[] weights;
  private final Deque<Region> open = new ArrayDeque<>();
  private final Budget budget;
  private @Nullable IntervalBox neighbourhood;
  private State state = State.RUNNING;

  /** How far a sweep has got. */
  public enum State {
    RUNNING,
    /** The stratum has no positive point but the known one. */
    SWEPT,
    FAILED
  }

  /**
   * Prepares a sweep.
   *
   * @param basis independent equations of the stratum
   * @param point a box that holds a positive point, if one is known
   */
  public Sweep(Stratum stratum, List<Polynomial> basis, Optional<Box> point, Budget budget) {
    this.size = stratum.size();
    this.variables = stratum.support().stream().toArray();
    this.weights = new double[variables.length];
    this.budget = budget;
    List<Polynomial> equations = renamed(stratum.system().equations());
    this.square =
        new SquareSystem(
            renamed(basis).stream().flatMap(equation -> Constraint.of(equation).stream()).toList());
    if (variables.length > MAX_VARIABLES
        || basis.size() != variables.length
        || square.size < basis.size()
        || !square.isWithinErrorBound()) {
      state = State.FAILED;
      return;
    }
    Set<Polynomial> rows =
        Consequences.of(equations, renamed(stratum.system().denominators()), budget);
    Set<Integer> nonlinear = NonlinearVariables.ofEquations(equations, MAX_VARIABLES);
    Arrays.setAll(weights, j -> nonlinear.contains(j) ? 1 : SPOKE_WEIGHT);
    int degree = equations.stream().mapToInt(Polynomial::degree).max().orElse(1);
    IntervalBox orthant = IntervalBox.orthant(variables.length, Constraint.range(degree));
    open.push(new Region(new Coordinates(rows), orthant));
    if (point.isPresent()) {
      neighbourhood = isolate(point.get(), orthant);
      state = neighbourhood == null ? State.FAILED : state;
    }
  }

  /**
   * Goes on until a pause is due. A cell that resists ends it, and is handed over as a likely
   * point.
   */
  public State advance(Budget pause, Consumer<Box> suspects) {
    while (state == State.RUNNING && !pause.expired()) {
      Region region = open.poll();
      if (region == null) {
        state = State.SWEPT;
      } else if (narrow(region) && !blowUp(region) && !split(region)) {
        state = State.FAILED;
        if (region.coordinates().areOriginal()) {
          suspects.accept(middle(region.cell()));
        }
      }
    }
    return state;
  }

  private Box middle(IntervalBox cell) {
    List<Ball> coordinates = new ArrayList<>(Collections.nCopies(size, Ball.ZERO));
    for (int j = 0; j < variables.length; j++) {
      coordinates.set(variables[j], Ball.near(cell.middle(j), 0, 0, Witness.QUICK_BITS));
    }
    return new Box(coordinates, Witness.QUICK_BITS);
  }

  /** Returns false if the cell is seen to hold no point but the known one. */
  private boolean narrow(Region region) {
    IntervalBox cell = region.cell();
    boolean isOriginal = region.coordinates().areOriginal();
    for (double before = Double.POSITIVE_INFINITY; ; ) {
      budget.check();
      if (!region.coordinates().narrow(cell)) {
        return false;
      }
      if (isOriginal && cell.width() < NEWTON_WIDTH && !IntervalNewton.narrow(square, cell)) {
        return false;
      }
      if (isOriginal && neighbourhood != null && neighbourhood.contains(cell)) {
        return false;
      }
      double volume = 0;
      for (int j = 0; j < cell.size(); j++) {
        volume += Math.log(Math.max(LEAST_WIDTH, spread(cell, j)));
      }
      if (volume > before - PROGRESS * cell.size()) {
        return true;
      }
      before = volume;
    }
  }

  /** The width, with a missing bound counted as far out of range. */
  private static double spread(IntervalBox cell, int variable) {
    double far = cell.range * cell.range * cell.range;
    return Math.log(Math.min(cell.upper[variable], far) / Math.max(cell.lower[variable], 1 / far));
  }

  /** The known point can be passed over only in the original coordinates. */
  private boolean blowUp(Region region) {
    if (neighbourhood != null
        && region.coordinates().areOriginal()
        && neighbourhood.meets(region.cell())) {
      return false;
    }
    List<Region> parts = region.coordinates().blowUp(region.cell());
    parts.forEach(open::push);
    return !parts.isEmpty();
  }

  private boolean split(Region region) {
    IntervalBox cell = region.cell();
    int best = -1;
    double greatest = 0;
    for (int j = 0; j < cell.size(); j++) {
      double middle = cell.middle(j);
      double width = cell.width(j);
      // A side that reaches far out is split ever more reluctantly, as others may be to blame.
      double urgency =
          weights[j]
              * (Double.isFinite(width)
                  ? Math.min(width, 30)
                  : 60 / (1 + Math.abs(Math.log10(middle))));
      if (width > LEAST_WIDTH
          && cell.lower[j] < middle
          && middle < cell.upper[j]
          && urgency > greatest) {
        best = j;
        greatest = urgency;
      }
    }
    if (best < 0 || open.size() > MAX_CELLS) {
      return false;
    }
    IntervalBox other = cell.copy();
    double middle = cell.middle(best);
    cell.upper[best] = middle;
    other.lower[best] = middle;
    open.push(new Region(region.coordinates(), other));
    open.push(region);
    return true;
  }

  /** Returns a cell around a point that holds no other, as wide as can be shown. */
  private @Nullable IntervalBox isolate(Box point, IntervalBox orthant) {
    for (double radius = 0.25; radius > 10 * LEAST_WIDTH; radius /= 2) {
      IntervalBox cell = orthant.copy();
      for (int j = 0; j < variables.length; j++) {
        // A witness is enclosed to ten digits, so it lies well within this.
        double centre = point.get(variables[j]).real(0);
        cell.meet(j, centre * (1 - radius), centre * (1 + radius));
      }
      if (cell.width() < 1 && IntervalNewton.isInjective(square, cell)) {
        return cell;
      }
    }
    return null;
  }

  private List<Polynomial> renamed(List<Polynomial> equations) {
    return equations.stream()
        .filter(equation -> !equation.isZero())
        .map(equation -> equation.rename(variable -> Arrays.binarySearch(variables, variable)))
        .toList();
  }
}

package org.toricity.internal.flow.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.toricity.api.Budget;

/**
 * Brings absent species into a steady state, with either sign. Each in turn takes a root of its own
 * rate, with the others fixed. Such a root may lie so close to a pole that Newton's method would
 * not find it.
 */
public record Invasion(GainsAndLosses rates, Budget budget) {
  /** Roots are sought between 2 to this power and its reciprocal. */
  private static final int RANGE = 60;

  /** It is no round number, so that no probe lands on a pole. */
  private static final double GRID_UNIT = Math.sqrt(2);

  private static final int GRID_STEP = 2;
  private static final int BISECTIONS = 45;

  /** The sign of a rate at one value of its variable, and on which side of each pole that lies. */
  private record Probe(double value, boolean isNegative, BitSet poles) {}

  /** Returns an estimate in which more of some variables are not zero, if one has such a root. */
  public Optional<double[]> run(double[] state, BitSet support, Random random) {
    double[] point = state.clone();
    List<Rate> absent = new ArrayList<>();
    for (int row = 0; row < rates.system().balances().size(); row++) {
      int variable = rates.system().balances().get(row).variable().orElse(-1);
      if (variable >= 0 && support.get(variable) && state[variable] == 0) {
        absent.add(new Rate(row, variable, point));
      }
    }
    Collections.shuffle(absent, random);
    // One that has entered may feed those before it.
    boolean entered = true;
    while (entered) {
      entered = absent.removeIf(rate -> rate.enter(random));
    }
    return Arrays.equals(point, state) ? Optional.empty() : Optional.of(point);
  }

  /** A rate of change, as a function of its own variable. */
  private final class Rate {
    private final int row;
    private final int variable;
    private final double[] point;
    private final int[] nodes;
    private final List<Double> roots = new ArrayList<>();

    Rate(int row, int variable, double[] point) {
      this.row = row;
      this.variable = variable;
      this.point = point;
      nodes = rates.dependents(row, variable);
    }

    /** Moves the variable to one of its roots, if there is any but zero. */
    boolean enter(Random random) {
      budget.check();
      rates.evaluate(point);
      for (double unit : new double[] {GRID_UNIT, -GRID_UNIT}) {
        Probe low = probe(Math.scalb(unit, -RANGE));
        for (int power = GRID_STEP - RANGE; power <= RANGE; power += GRID_STEP) {
          Probe high = probe(Math.scalb(unit, power));
          isolate(low, high, BISECTIONS);
          low = high;
        }
      }
      point[variable] = roots.isEmpty() ? 0 : roots.get(random.nextInt(roots.size()));
      return !roots.isEmpty();
    }

    private Probe probe(double value) {
      point[variable] = value;
      boolean isNegative = rates.update(row, nodes, point) < 0;
      return new Probe(value, isNegative, rates.negativeDivisors());
    }

    /** A pole changes the sign too, and so could hide a root. Both are closed in on. */
    private void isolate(Probe a, Probe b, int depth) {
      boolean hasPole = !a.poles.equals(b.poles);
      if (depth > 0 && (hasPole || a.isNegative != b.isNegative)) {
        budget.check();
        Probe middle = probe((a.value + b.value) / 2);
        isolate(a, middle, depth - 1);
        isolate(middle, b, depth - 1);
      } else if (a.isNegative != b.isNegative && !hasPole) {
        roots.add(a.value);
      }
    }
  }
}

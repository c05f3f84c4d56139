package org.toricity.internal.witness.newton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;

/**
 * Reads equations as the rates of change of a reaction model, and lets it run towards a positive
 * steady state by ever longer implicit Euler steps (pseudo-transient continuation). Newton's method
 * is drawn to the boundary of the orthant, while the model conserves its totals.
 */
public final class Flow {
  private static final int MOST_STEPS = 80;
  private static final double LONGEST_STEP = 3;

  /** The steps end when inertia is this many natural orders of magnitude below each flux. */
  private static final double NEGLIGIBLE = 14;

  private final List<ScaledPolynomial> rows = new ArrayList<>();
  private final List<Integer> species = new ArrayList<>();
  private final JacobianPattern pattern;
  private final Budget budget;

  /** Prepares equations, which are best in the order of the variables whose rates they are. */
  public Flow(List<Polynomial> equations, int size, Budget budget) {
    this.budget = budget;
    Polynomial[] rates = Rates.assign(equations, size);
    BitSet moved = new BitSet();
    for (int variable = 0; variable < size; variable++) {
      if (!rates[variable].isZero()) {
        moved.set(variable);
        rows.add(new ScaledPolynomial(rates[variable]));
        species.add(variable);
      }
    }
    this.pattern =
        new JacobianPattern(
            species.stream().map(x -> rates[x].variables()).toList(), moved, size, true, budget);
  }

  /** Returns where a positive start has got to. */
  public Estimate run(Estimate start) {
    Estimate point = start.copy();
    double logTime = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).moveTo(point);
      logTime = Math.min(logTime, point.log[species.get(i)] - rows.get(i).logScale());
    }
    double inertia = 0;
    for (int count = 0; count < MOST_STEPS && inertia > -NEGLIGIBLE; count++) {
      Linearisation system = new Linearisation(pattern);
      inertia = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < rows.size(); i++) {
        ScaledPolynomial row = rows.get(i);
        row.moveTo(point);
        double weight = point.log[species.get(i)] - logTime - row.logScale();
        row.implicitEuler(system, i, species.get(i), Math.exp(Math.min(weight, 300)));
        inertia = Math.max(inertia, weight);
      }
      double[] step = system.step(Linearisation.SAFE_DAMPING, budget);
      double longest = 0;
      for (double change : step) {
        longest = Math.max(longest, Math.abs(change));
      }
      if (!Double.isFinite(longest)) {
        break;
      }
      if (longest < 4 * LONGEST_STEP) {
        for (int i = 0; i < step.length; i++) {
          point.log[species.get(i)] += step[i] * Math.min(1, LONGEST_STEP / longest);
        }
      }
      logTime += longest < 0.5 ? 2.5 : longest < 1.5 ? 1.2 : longest < LONGEST_STEP ? 0.3 : -0.7;
    }
    return point;
  }
}

package org.toricity.internal.witness.newton;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;

/**
 * Newton's method on any number of equations, which moves a point as little as it can. A real start
 * stays real. Not for several threads.
 */
public final class Newton {
  private static final double CONVERGED = 1e-13;
  private static final double ACCEPTED = 1e-10;
  private static final double NEAR = 1e-2;
  private static final double LONGEST_STEP = 6;
  private static final double LEAST_DAMPING = 1e-13;
  private static final double LOG_RANGE = 2000;
  private static final double ON_PATH = 3e-3;
  private static final double DETOUR = 12;
  private static final int MOST_STRIDES = 150;
  private static final int PATIENCE = 8;

  private final ScaledPolynomial[] rows;
  private final int size;
  private final Function<Boolean, JacobianPattern> layout;

  /** For real points and for others, once they are met. */
  private final Map<Boolean, JacobianPattern> patterns = new HashMap<>();

  private final Budget budget;

  /**
   * Where a run ended.
   *
   * @param point the last point
   * @param converged whether the equations hold there to working precision
   */
  public record Run(Estimate point, boolean converged) {}

  /** Prepares equations in variables below {@code size}; those that occur are moved. */
  public Newton(List<Polynomial> equations, int size, Budget budget) {
    this.rows = equations.stream().map(ScaledPolynomial::new).toArray(ScaledPolynomial[]::new);
    List<BitSet> variables = equations.stream().map(Polynomial::variables).toList();
    BitSet moved = new BitSet();
    variables.forEach(moved::or);
    this.layout = real -> new JacobianPattern(variables, moved, size, real, budget);
    this.size = size;
    this.budget = budget;
  }

  /**
   * Runs Levenberg-Marquardt on the logarithms of gain over loss, in logarithmic coordinates. A
   * real point stays in its orthant.
   */
  public Run balance(Estimate start, int iterations) {
    boolean real = start.isReal();
    Estimate point = start;
    Linearisation here = linearise(point, real, true);
    double residual = here.residual();
    double earlier = residual;
    double caution = 0.03;
    boolean crawling = false;
    for (int i = 1; i <= iterations && residual > CONVERGED && Double.isFinite(residual); i++) {
      // The slow, accurate solver is needed only where the fast one makes no more headway.
      double floor = crawling && residual < NEAR ? LEAST_DAMPING : Linearisation.SAFE_DAMPING;
      double damping = Math.max(floor, caution * Math.min(1, residual));
      Estimate next = movedInLogarithms(point, here, here.step(damping, budget));
      Linearisation there = linearise(next, real, true);
      crawling = !(there.residual() < residual / 4) || (crawling && residual < NEAR);
      if (there.residual() < residual && isInRange(next)) {
        point = next;
        here = there;
        residual = there.residual();
        caution /= 4;
      } else if (residual < ACCEPTED) {
        break;
      } else {
        caution = Math.max(8 * caution, 1e-6);
      }
      if (i % PATIENCE == 0) {
        if (residual > 0.97 * earlier) {
          break;
        }
        earlier = residual;
      }
    }
    return new Run(point, residual < ACCEPTED);
  }

  /**
   * Takes plain steps in the coordinates themselves. They cross between orthants, and solve at once
   * what is linear. A run that is drawn to a coordinate hyperplane does not converge.
   */
  public Run cross(Estimate start, int iterations) {
    boolean real = start.isReal();
    Estimate point = start;
    for (int i = 0; i < iterations; i++) {
      Linearisation here = linearise(point, real, false);
      if (here.residual() < 1e-6) {
        return balance(point, 3 * PATIENCE);
      }
      double[] step = here.step(Linearisation.SAFE_DAMPING, budget);
      Estimate next = point.copy();
      for (int j = 0; j < size; j++) {
        Complex change = here.component(step, j);
        Complex factor = new Complex(1 + change.re(), change.im()).log();
        next.log[j] += Math.max(factor.re(), -30);
        next.turn[j] += factor.im() / Math.PI;
      }
      if (!isInRange(next)) {
        break;
      }
      point = next;
    }
    return new Run(point, false);
  }

  /**
   * Follows a complex path from equations that a point satisfies to the given ones, by scaling the
   * gain of each. Such a path almost never meets a singular point. With windings, the scale of an
   * equation goes around the origin on its way, which leads from one zero to another (monodromy).
   *
   * @param windings how many equations to wind
   */
  public Run track(Estimate start, int windings, SplittableRandom random) {
    Estimate point = start;
    Linearisation here = linearise(point, false, true);
    double[] offset = here.values();
    double[] detour = new double[offset.length];
    for (int k = 0; k < windings && rows.length > 0; k++) {
      int row = random.nextInt(rows.length);
      offset[2 * row + 1] += random.nextBoolean() ? 2 * Math.PI : -2 * Math.PI;
      detour[2 * row] = random.nextDouble(-DETOUR, DETOUR);
    }
    double left = 1;
    double stride = 0.1;
    for (int i = 0; i < MOST_STRIDES && stride > 1e-6 && Double.isFinite(here.residual()); i++) {
      double target = Math.max(0, left - stride);
      double[] wanted = new double[offset.length];
      Arrays.setAll(wanted, k -> target * (offset[k] + 4 * (1 - target) * detour[k]));
      Estimate next = point;
      Linearisation there = here;
      int corrections = 0;
      for (there.aimAt(wanted);
          corrections < 3 && (corrections == 0 || there.residual() > ON_PATH);
          corrections++) {
        next = movedInLogarithms(next, there, there.step(Linearisation.SAFE_DAMPING, budget));
        there = linearise(next, false, true);
        there.aimAt(wanted);
      }
      if (there.residual() <= ON_PATH) {
        if (target == 0) {
          return balance(next, 4 * PATIENCE);
        }
        point = next;
        here = there;
        left = target;
        stride *= corrections < 3 ? 1.8 : 1;
      } else {
        stride = Math.min(stride, left) / 3;
      }
    }
    return new Run(point, false);
  }

  private Linearisation linearise(Estimate point, boolean real, boolean balanced) {
    Linearisation system = new Linearisation(patterns.computeIfAbsent(real, layout));
    for (int i = 0; i < rows.length; i++) {
      rows[i].moveTo(point);
      if (balanced) {
        rows[i].balanced(system, i);
      } else {
        rows[i].plain(system, i);
      }
    }
    return system;
  }

  private Estimate movedInLogarithms(Estimate point, Linearisation system, double[] step) {
    double longest = LONGEST_STEP;
    for (double part : step) {
      longest = Math.max(longest, Math.abs(part));
    }
    Estimate next = point.copy();
    for (int j = 0; j < size; j++) {
      Complex change = system.component(step, j);
      next.log[j] += change.re() * LONGEST_STEP / longest;
      next.turn[j] += change.im() * LONGEST_STEP / longest / Math.PI;
    }
    return next;
  }

  private static boolean isInRange(Estimate point) {
    for (double log : point.log) {
      if (!(Math.abs(log) < LOG_RANGE)) {
        return false;
      }
    }
    return true;
  }
}

package org.toricity.internal.flow.numeric;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.FluxSystem;
import org.toricity.internal.algebra.graph.MinimumDegree;
import org.toricity.internal.certificate.enclosure.SparseLu;
import org.toricity.internal.certificate.enclosure.SparseLu.Entries;

/**
 * Follows a model's dynamics in implicit Euler steps of growing length. Short steps lead towards a
 * steady state, and long ones are steps of Newton's method, which reaches unstable ones too.
 */
public final class ImplicitEuler {
  /**
   * For a small model. A large one has more scales of time, and gets a further step for each few
   * variables.
   */
  private static final int PATIENT_STEPS = 80;

  private static final int VARIABLES_PER_STEP = 8;

  /**
   * The longest step, in units of the fastest time. Beyond it, conservation laws make the matrix
   * singular.
   */
  private static final double LONGEST = 1e13;

  private static final double GROWTH = 10;
  private static final double CAUTIOUS_GROWTH = 1.5;
  private static final int FINAL_STEPS = 3;

  /**
   * So many more are taken even if they overshoot, since short ones would follow an oscillation for
   * ever.
   */
  private static final int BOLD_STEPS = 25;

  /** A coordinate that the last step multiplies by less than this is on its way to zero. */
  private static final double DECAY = 0.7;

  /** An overshoot below this share of a typical start does not shorten the steps. */
  private static final double SLIGHT = 1e-2;

  private static final double NEGLIGIBLE = 1e-150;

  private final GainsAndLosses rates;
  private final Budget budget;

  /** The variables that have a rate of change, in the order of elimination. */
  private final int[] order;

  private final GainsAndLosses.Part[] changes;

  public ImplicitEuler(GainsAndLosses rates, Budget budget) {
    this.rates = rates;
    this.budget = budget;
    FluxSystem system = rates.system();
    Map<Integer, GainsAndLosses.Part> byVariable = new HashMap<>();
    for (int i = 0; i < system.balances().size(); i++) {
      GainsAndLosses.Part row = rates.row(i);
      system.balances().get(i).variable().ifPresent(variable -> byVariable.put(variable, row));
    }
    List<int[]> pattern =
        IntStream.range(0, system.size())
            .mapToObj(
                x ->
                    Optional.ofNullable(byVariable.get(x))
                        .map(row -> row.variables)
                        .orElse(new int[0]))
            .toList();
    this.order =
        Arrays.stream(MinimumDegree.order(pattern, budget))
            .filter(byVariable::containsKey)
            .toArray();
    this.changes =
        Arrays.stream(order).mapToObj(byVariable::get).toArray(GainsAndLosses.Part[]::new);
  }

  /**
   * Returns the variables that have a rate of change, in an order that keeps elimination sparse.
   */
  public int[] order() {
    return order.clone();
  }

  /**
   * Returns about where a point with no negative coordinate ends up, with exact zeros for what dies
   * out.
   */
  public Optional<double[]> run(double[] start) {
    double[] point = start.clone();
    if (order.length == 0 || !rates.evaluate(point)) {
      return Optional.empty();
    }
    BitSet side = rates.negativeDivisors();
    double length = GROWTH;
    double growth = GROWTH;
    double[] followed = point;
    int patience = PATIENT_STEPS + order.length / VARIABLES_PER_STEP;
    double slight =
        SLIGHT
            * Math.exp(Arrays.stream(start).filter(x -> x > 0).map(Math::log).average().orElse(0));
    for (int step = 0, settled = 0; step < patience + BOLD_STEPS; step++) {
      double[] next = point.clone();
      double overshoot = advance(next, length);
      boolean smooth = overshoot <= slight;

      if ((!smooth && step < patience)
          || !rates.evaluate(next)
          || (step < patience && !rates.negativeDivisors().equals(side))) {
        rates.evaluate(point);
        length /= GROWTH;
        growth = CAUTIOUS_GROWTH;
        continue;
      }

      settled = overshoot == 0 && length == LONGEST ? settled + 1 : 0;
      if (settled == FINAL_STEPS) {
        double[] last = point;
        return Optional.of(
            IntStream.range(0, next.length)
                .mapToDouble(x -> next[x] < Math.max(DECAY * last[x], NEGLIGIBLE) ? 0 : next[x])
                .toArray());
      }
      length = Math.min(LONGEST, length * growth);
      growth = Math.min(GROWTH, growth * 1.3);
      point = next;
      followed = step < patience ? point : followed;
    }
    return Optional.of(followed);
  }

  /**
   * Takes one step from the last evaluation, and returns how far below zero a coordinate would have
   * gone.
   */
  private double advance(double[] point, double length) {
    int[] moving =
        IntStream.range(0, order.length)
            .filter(i -> point[order[i]] > 0 || changes[i].value() > 0)
            .toArray();
    int[] columns = new int[point.length];
    Arrays.fill(columns, -1);
    IntStream.range(0, moving.length).forEach(k -> columns[order[moving[k]]] = k);
    double fastest = Arrays.stream(moving).mapToDouble(this::ownRate).max().orElse(0);
    double damping = (fastest > 0 ? fastest : 1) / length;
    List<Entries> matrix =
        IntStream.range(0, moving.length)
            .mapToObj(k -> row(changes[moving[k]], k, columns, damping))
            .toList();
    Optional<SparseLu> factors =
        SparseLu.of(
            matrix, moving.length, IntStream.range(0, moving.length).toArray(), 0, budget::check);
    if (factors.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double[] step =
        factors.get().solve(Arrays.stream(moving).mapToDouble(i -> changes[i].value()).toArray());
    double worst = 0;
    for (int k = 0; k < moving.length; k++) {
      double old = point[order[moving[k]]];
      boolean overshoots = old + step[k] < -1e-3 * old;
      worst = overshoots && old >= NEGLIGIBLE ? Math.max(worst, -old - step[k]) : worst;
      point[order[moving[k]]] = overshoots ? old / 10 : Math.max(old + step[k], old * 1e-9);
    }
    return worst;
  }

  private double ownRate(int index) {
    int at = Arrays.binarySearch(changes[index].variables, order[index]);
    return at < 0 ? 0 : Math.abs(changes[index].gainSlopes[at] - changes[index].lossSlopes[at]);
  }

  private static Entries row(GainsAndLosses.Part change, int own, int[] columns, double damping) {
    int[] indices = new int[change.variables.length + 1];
    double[] values = new double[indices.length];
    Arrays.fill(indices, own);
    for (int i = 0; i < change.variables.length; i++) {
      if (columns[change.variables[i]] >= 0) {
        indices[i] = columns[change.variables[i]];
        values[i] = change.lossSlopes[i] - change.gainSlopes[i];
      }
    }
    values[change.variables.length] = damping;
    return new Entries(indices, values);
  }
}

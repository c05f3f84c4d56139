package org.toricity.internal.formats.kinetics;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.formats.NodeValues;
import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.reading.Overrides;
import org.toricity.internal.formats.sbml.SbmlParser;
import org.toricity.internal.formats.source.Source;

/** Integrates the rates of a model numerically, by the classical Runge-Kutta method. */
final class Simulation {
  private static final double TOLERANCE = 1e-9;

  private final Dynamics dynamics;
  private final List<Quantity> rates = new ArrayList<>();
  private double[] state;
  private double time;
  private double step = 1e-4;

  Simulation(Path file) {
    Context context = new Context(Source.of(file), Overrides.NONE, Budget.unlimited());
    dynamics = Dynamics.of(SbmlParser.parse(context, Set.of()), context);
    state = new double[dynamics.unknowns().size()];
    for (String id : dynamics.unknowns()) {
      state[rates.size()] = valueAt(dynamics.start().value(id, 0), state);
      rates.add(dynamics.rate(id));
    }
  }

  /** Advances with a step size that is controlled by comparing one step with two half steps. */
  void advanceTo(double end) {
    while (time < end) {
      double length = Math.min(step, end - time);
      double[] coarse = advance(state, length);
      double[] fine = advance(advance(state, length / 2), length / 2);
      double error = 0;
      for (int i = 0; i < fine.length; i++) {
        error = Math.max(error, Math.abs(fine[i] - coarse[i]) / (Math.abs(fine[i]) + 1e-20));
      }
      if (error <= TOLERANCE) {
        state = fine;
        time += length;
        step = Math.max(step, 1.3 * length);
      } else {
        step = length / 2;
        assertTrue(step > 1e-14, "the integration is stuck at time " + time);
      }
    }
  }

  /** Returns the present value of a symbol; of a species, its amount or its concentration. */
  double observe(String id, boolean asAmount) {
    double value = valueAt(dynamics.value(id, 0), state);
    if (dynamics.document.symbol(id, 0) instanceof Symbol.Species species
        && species.substanceOnly() != asAmount) {
      double size = valueAt(dynamics.value(species.compartment(), 0), state);
      return asAmount ? value * size : value / size;
    }
    return value;
  }

  private double[] advance(double[] from, double length) {
    double[] k1 = slope(from);
    double[] k2 = slope(moved(from, k1, length / 2));
    double[] k3 = slope(moved(from, k2, length / 2));
    double[] k4 = slope(moved(from, k3, length));
    return moved(
        moved(moved(moved(from, k1, length / 6), k2, length / 3), k3, length / 3), k4, length / 6);
  }

  private double[] slope(double[] point) {
    double[] slope = new double[point.length];
    Arrays.setAll(slope, i -> valueAt(rates.get(i), point));
    return slope;
  }

  private static double[] moved(double[] from, double[] direction, double length) {
    double[] to = new double[from.length];
    Arrays.setAll(to, i -> from[i] + length * direction[i]);
    return to;
  }

  private double valueAt(Quantity value, double[] point) {
    int position = dynamics.context.arithmetic().node(value);
    return NodeValues.at(dynamics.context.arithmetic().builder()::node, position, point);
  }
}

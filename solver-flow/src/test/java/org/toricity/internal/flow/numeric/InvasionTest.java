package org.toricity.internal.flow.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.toricity.api.Balance;
import org.toricity.api.Budget;
import org.toricity.api.FluxBuilder;
import org.toricity.api.Rational;

class InvasionTest {
  private final FluxBuilder graph = new FluxBuilder();

  @Test
  void aRootNextToAPoleIsFoundAndFeedsTheNextSpecies() {
    // The rates are x/(1 + x) - 1000000*x and x - y.
    int x = graph.variable(0);
    rate(
        0,
        graph.product(List.of(x, graph.power(graph.sum(List.of(number(1), x)), -1))),
        graph.product(List.of(number(1_000_000), x)));
    rate(1, x, graph.variable(1));
    assertArrayEquals(new double[] {-0.999999, -0.999999}, invade().orElseThrow(), 1e-12);
  }

  @Test
  void aPoleIsNoRoot() {
    // The rates are x/(1 + x) - 0 and x - y.
    int x = graph.variable(0);
    rate(
        0, graph.product(List.of(x, graph.power(graph.sum(List.of(number(1), x)), -1))), number(0));
    rate(1, x, graph.variable(1));
    assertEquals(Optional.empty(), invade());
  }

  private int number(int value) {
    return graph.number(Rational.of(value));
  }

  private void rate(int variable, int gain, int loss) {
    graph.addBalance(
        new Balance(
            OptionalInt.of(variable),
            Map.of(graph.addFlux(gain), Rational.ONE, graph.addFlux(loss), Rational.of(-1))));
  }

  private Optional<double[]> invade() {
    BitSet both = new BitSet();
    both.set(0, 2);
    return new Invasion(new GainsAndLosses(graph.build(List.of("x", "y"))), Budget.unlimited())
        .run(new double[2], both, new Random(1));
  }
}

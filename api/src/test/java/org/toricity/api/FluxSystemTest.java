package org.toricity.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.toricity.api.FluxNode.Operator;

class FluxSystemTest {
  private static final List<String> XY = List.of("x", "y");
  private final FluxBuilder builder = new FluxBuilder();
  private final int x = builder.variable(0);
  private final int y = builder.variable(1);

  private int number(long value) {
    return builder.number(Rational.of(value));
  }

  private FluxSystem equation(int expression) {
    builder.addBalance(
        new Balance(OptionalInt.empty(), Map.of(builder.addFlux(expression), Rational.ONE)));
    return builder.build(XY);
  }

  @Test
  void equalProductsAreOneNode() {
    int twice = builder.product(List.of(y, number(2)));
    assertEquals(
        builder.product(List.of(number(6), x, y)), builder.product(List.of(twice, x, number(3))));
  }

  @Test
  void aQuotientKeepsItsDivisor() {
    FluxSystem system = equation(builder.product(List.of(x, builder.power(x, -1))));
    assertEquals(
        List.of(Operator.VARIABLE, Operator.POWER, Operator.PRODUCT),
        system.nodes().stream().map(FluxNode::operator).toList());
  }

  @Test
  void anIrrationalCoefficientLeavesASystemRational() {
    FluxSystem system = equation(builder.product(List.of(x, builder.root(number(2), 2))));
    assertTrue(system.isRational() && system.isViewRounded());
  }

  @Test
  void aLogarithmLeavesOnlyTheVariablesAsPolynomials() {
    Knowledge known = Knowledge.of(equation(builder.apply(Operator.LN, x)), List.of());
    assertFalse(known.hasPolynomials());
    assertEquals(PolynomialSystem.of(XY, List.of()), known.system());
    Finding complex = new Finding.Vanishing(Domain.COMPLEX, Set.of(0), Evidence.proved("none"));
    assertThrows(IllegalArgumentException.class, () -> known.with(complex));
  }

  @Test
  void theViewIsExpandedOnceAndOnlyOnDemand() {
    List<PolynomialSystem> expanded = new ArrayList<>();
    FluxSystem system =
        equation(x)
            .withPolynomials(
                () -> {
                  expanded.add(PolynomialSystem.of(XY, List.of(Polynomial.variable(0))));
                  return Optional.of(expanded.get(0));
                });
    Knowledge known =
        Knowledge.of(system, List.of())
            .with(new Finding.Vanishing(Domain.REAL, Set.of(0), Evidence.proved("x = 0")));
    assertEquals(Set.of(1), known.open(Domain.REAL));
    assertEquals(Optional.empty(), known.verdict(Domain.REAL));
    assertEquals(List.of(), expanded);
    assertEquals(known.system(), known.easiest(Domain.REAL));
    assertEquals(1, expanded.size());
  }

  @Test
  void theMonomialsOfPolynomialsAreTheirFluxes() {
    FluxSystem system =
        FluxSystem.of(
            PolynomialSystem.of(
                XY, List.of(Polynomial.parse("x*y - 2*x", XY), Polynomial.parse("3*x - 1", XY))));
    assertEquals(
        Map.of(0, Rational.ONE, 1, Rational.of(-2)), system.balances().get(0).coefficients());
    assertEquals(
        Map.of(1, Rational.of(3), 2, Rational.of(-1)), system.balances().get(1).coefficients());
  }

  @Test
  void aCyclicGraphIsRefused() {
    List<FluxNode> loop = List.of(new FluxNode(Operator.EXP, List.of(0), 0, Rational.ZERO));
    assertThrows(
        IllegalArgumentException.class,
        () -> FluxSystem.of(XY, loop, List.of(0), List.of(), List.of(), List.of()));
  }
}

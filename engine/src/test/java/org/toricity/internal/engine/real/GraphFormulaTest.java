package org.toricity.internal.engine.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Balance;
import org.toricity.api.FluxBuilder;
import org.toricity.api.FluxSystem;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.formats.InputException;
import org.toricity.formats.Models;
import org.toricity.internal.algebra.formula.Formulas;

/** Which values of the grid the formulas allow for y = f(x), at one x. */
class GraphFormulaTest {
  private static GraphFormula graph(FluxSystem system, int x, Rational y) {
    return new GraphFormula(
        system,
        i -> Polynomial.constant(i == 0 ? Rational.of(x) : y),
        new AtomicInteger()::getAndIncrement);
  }

  private static FluxSystem system(String function) throws InputException {
    return Models.parse("variables: x, y\ny = " + function).fluxes();
  }

  private static boolean allows(GraphFormula graph, Formula condition) {
    return GridDecider.solution(Formulas.and(graph.definitions(), condition)).isPresent();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sqrt(x)                       | 4  | 2
          sqrt(x)                       | 0  | 0
          sqrt(x)                       | -4 |
          x^(1/3)                       | 8  | 2
          x^(1/3)                       | -8 |
          x^(3/2)                       | 4  | 8
          x^(-1/2)                      | 4  | 1/2
          x^(-1/2)                      | 0  |
          abs(x)                        | -3 | 3
          abs(x)^(-2)                   | -2 | 1/4
          min(x, 2)                     | 3  | 2
          min(x, 2)                     | -1 | -1
          max(x, 2)                     | 3  | 3
          max(x, 2)                     | 2  | 2
          (abs(x) + sqrt(x) - 4)^3      | 4  | 8
          piecewise(sqrt(x), x > 0, 3)  | -4 | 3
          piecewise(sqrt(x), x > 0, 3)  | 0  | 3
          piecewise(sqrt(x), x >= 0, 3) | 0  | 0
          piecewise(sqrt(x), x < 1, 3)  | -4 |
          piecewise(2, x > 0)           | -1 |
          abs(x); x - 2 != 0            | 2  |
          abs(x); x - 2 != 0; x >= 3    | 3  | 3
          abs(x); x >= 3                | 2  |
          """)
  void anExactFormulaHoldsAtTheValueAndFailsElsewhere(String function, int x, String value)
      throws InputException {
    FluxSystem system = system(function);
    for (Rational y : GridDecider.GRID) {
      GraphFormula graph = graph(system, x, y);
      assertTrue(graph.isExact());
      assertEquals(y.toString().equals(value), allows(graph, graph.inVariety()), "in V at " + y);
      assertEquals(
          !y.toString().equals(value),
          allows(graph, graph.inVariety().negate()),
          "outside at " + y);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(x)    | 0   | [1]
          exp(x)    | 2   | [3, 4, 8]
          exp(x)    | -1  | [1/4, 1/2]
          ln(x)     | 1   | [0]
          ln(x)     | 2   | [1/4, 1/2, 1, 2, 3, 4, 8]
          ln(x)     | 0   | []
          arctan(x) | -1  | [-8, -4, -3, -2, -1, -1/2]
          sin(x)    | 1   | [-1, -1/2, 0, 1/4, 1/2, 1]
          floor(x)  | 1   | [1/4, 1/2, 1]
          2^x       | -13 | [1/4, 1/2, 1, 2, 3, 4, 8]
          x^(1/13)  | 0   | [0]
          x^(1/13)  | -1  | []
          x^(-1/13) | 0   | []
          """)
  void aRelaxedFormulaAllowsAllThatSignsAndBoundsDo(String function, int x, String values)
      throws InputException {
    FluxSystem system = system(function);
    assertFalse(graph(system, x, Rational.ONE).isExact());
    assertEquals(
        values,
        GridDecider.GRID.stream()
            .filter(
                y -> {
                  GraphFormula graph = graph(system, x, y);
                  return allows(graph, graph.inVariety());
                })
            .toList()
            .toString());
  }

  @Test
  void anOddRootTakesANegativeRadicand() {
    FluxBuilder builder = new FluxBuilder();
    int root = builder.addFlux(builder.root(builder.variable(0), 3));
    int value = builder.addFlux(builder.variable(1));
    builder.addBalance(
        new Balance(OptionalInt.empty(), Map.of(root, Rational.ONE, value, Rational.of(-1))));
    FluxSystem system = builder.build(List.of("x", "y"));
    for (Rational y : GridDecider.GRID) {
      GraphFormula graph = graph(system, -8, y);
      assertEquals(y.equals(Rational.of(-2)), allows(graph, graph.inVariety()));
    }
  }
}

package org.toricity.internal.formats.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.toricity.api.Balance;
import org.toricity.api.Budget;
import org.toricity.api.FluxBuilder;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.linear.LeftKernel;
import org.toricity.internal.algebra.linear.Matrices;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.formats.graph.GraphArithmetic;
import org.toricity.internal.formats.graph.RemovablePoles;
import org.toricity.internal.formats.graph.Summands;

/** The matrix N of some conditions. Each direction of each reaction gets a column. */
final class FluxMatrix {
  /** A reaction's rate with more summands than this stays whole. */
  private static final int MOST_DIRECTIONS = 16;

  private record Column(String reaction, int node) {}

  private final GraphArithmetic arithmetic;
  private final Summands summands;
  private final IntUnaryOperator simplify;
  private final Map<Column, Integer> columns = new LinkedHashMap<>();
  private final List<Condition> conditions = new ArrayList<>();
  private final List<Map<Integer, Rational>> rows = new ArrayList<>();

  /**
   * Takes the conditions, and whether all their rates are rational. Otherwise a pole that cancels
   * is still no solution.
   */
  FluxMatrix(GraphArithmetic arithmetic, List<Condition> all, boolean rational) {
    this.simplify =
        rational
            ? new RemovablePoles(arithmetic.builder())::removeFrom
            : IntUnaryOperator.identity();
    this.arithmetic = arithmetic;
    this.summands = new Summands(arithmetic);
    all.stream().filter(condition -> condition.relation() == Relation.EQ).forEach(this::add);
  }

  private void add(Condition condition) {
    Map<Integer, Rational> row = new HashMap<>();
    for (Condition.Summand summand : condition.summands()) {
      int rate = arithmetic.node(summand.rate());
      Map<Integer, Rational> parts = summands.of(rate);
      boolean reaction = !summand.reaction().isEmpty();
      (reaction && parts.size() > MOST_DIRECTIONS ? Map.of(rate, Rational.ONE) : parts)
          .forEach(
              (part, factor) -> {
                // A reaction keeps its rate constant, so that N has the stoichiometry.
                Rational size = reaction && !factor.isZero() ? factor.abs() : Rational.ONE;
                int flux =
                    arithmetic
                        .builder()
                        .product(
                            List.of(arithmetic.builder().number(size), simplify.applyAsInt(part)));
                int column =
                    columns.computeIfAbsent(
                        new Column(summand.reaction(), flux), key -> columns.size());
                row.merge(
                    column, summand.coefficient().multiply(factor.divide(size)), Rational::add);
              });
    }
    conditions.add(condition);
    rows.add(row);
  }

  /** Returns the conservation laws, each as the weights of some unknowns. */
  List<Map<String, Rational>> conservationLaws(Budget budget) {
    List<Integer> changing =
        IntStream.range(0, rows.size())
            .filter(row -> conditions.get(row).unknown().isPresent())
            .boxed()
            .toList();
    List<SparseVector> matrix = changing.stream().map(rows::get).map(SparseVector::of).toList();
    List<Map<String, Rational>> laws = new ArrayList<>();
    for (SparseVector law :
        LeftKernel.of(Matrices.transpose(matrix, columns.size()), matrix.size(), budget)
            .basis()
            .values()) {
      Map<String, Rational> weights = new LinkedHashMap<>();
      law.primitive()
          .forEach(
              (row, weight) ->
                  weights.put(conditions.get(changing.get(row)).unknown().orElseThrow(), weight));
      laws.add(weights);
    }
    return laws;
  }

  /** Returns the flux form, in the variables of the graph. This uses up the graph's builder. */
  FluxSystem build(List<String> names, ToIntFunction<String> index, List<Condition> all) {
    FluxBuilder builder = arithmetic.builder();
    columns.keySet().forEach(column -> builder.addFlux(column.node()));
    for (int i = 0; i < rows.size(); i++) {
      Balance balance =
          new Balance(
              conditions.get(i).unknown().stream().mapToInt(index).findFirst(), rows.get(i));
      if (!balance.coefficients().isEmpty()) {
        builder.addBalance(balance);
      }
    }
    for (Condition condition : all) {
      if (condition.relation() != Relation.EQ) {
        int node = arithmetic.node(condition.summands().get(0).rate());
        if (condition.relation() == Relation.NE) {
          builder.requireNonZero(node);
        } else {
          builder.requireNonNegative(node);
        }
      }
    }
    return builder.build(names);
  }
}

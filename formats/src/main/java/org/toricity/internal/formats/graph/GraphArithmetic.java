package org.toricity.internal.formats.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.toricity.api.FluxBuilder;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.internal.formats.fraction.Fraction;
import org.toricity.internal.formats.fraction.FractionArithmetic;
import org.toricity.internal.formats.fraction.Meter;

/** Builds the expression graph of a model. Numbers are folded at once, within the limits. */
public final class GraphArithmetic {
  private final FluxBuilder builder = new FluxBuilder();
  private final Meter meter;
  private final FractionArithmetic numbers;
  private final BitSet varying = new BitSet();
  private int scanned;

  public GraphArithmetic(Meter meter) {
    this.meter = meter;
    this.numbers = new FractionArithmetic(meter);
  }

  public FluxBuilder builder() {
    return builder;
  }

  /** Returns the position of a value in the graph. */
  public int node(Quantity value) {
    return value.isNumber() ? builder.number(value.number().get()) : value.node();
  }

  /** Returns the value at a position of the graph. */
  public Quantity at(int position) {
    FluxNode node = builder.node(position);
    return node.operator() == Operator.NUMBER
        ? Quantity.of(node.number())
        : new Quantity(position, Optional.empty());
  }

  public Quantity variable(int index) {
    return at(builder.variable(index));
  }

  public Quantity sum(List<Quantity> summands) {
    return at(builder.sum(operands(summands, numbers::sum)));
  }

  public Quantity add(Quantity a, Quantity b) {
    return sum(List.of(a, b));
  }

  public Quantity subtract(Quantity a, Quantity b) {
    return add(a, negate(b));
  }

  public Quantity negate(Quantity a) {
    return multiply(Quantity.of(-1), a);
  }

  public Quantity product(List<Quantity> factors) {
    return at(
        builder.product(
            operands(factors, all -> all.stream().reduce(Fraction.ONE, numbers::multiply))));
  }

  public Quantity multiply(Quantity a, Quantity b) {
    return product(List.of(a, b));
  }

  public Quantity divide(Quantity a, Quantity b) {
    return multiply(a, power(b, -1));
  }

  /** Returns a power. As in SBML, zero to the power zero is one. */
  public Quantity power(Quantity base, int exponent) {
    return base.isNumber()
        ? Quantity.of(
            numbers.power(Fraction.of(base.number().get()), exponent).body().constantTerm())
        : at(builder.power(base.node(), exponent));
  }

  public Quantity root(Quantity radicand, int degree) {
    return at(builder.root(node(radicand), degree));
  }

  /** Applies an operator that needs nothing but operands. */
  public Quantity apply(Operator operator, Quantity... operands) {
    meter.charge(1);
    return at(builder.apply(operator, Arrays.stream(operands).mapToInt(this::node).toArray()));
  }

  /** Returns one value where a condition is not zero, and another where it is. */
  public Quantity choose(Quantity condition, Quantity then, Quantity otherwise) {
    if (condition.isNumber()) {
      return condition.isZero() ? otherwise : then;
    }
    FluxNode node = builder.node(condition.node());
    if (node.operator() != Operator.CASES) {
      return apply(Operator.CASES, condition, then, otherwise, then);
    }
    // A comparison is a choice between truth values, which the two values replace.
    Map<Integer, Quantity> chosen = new HashMap<>();
    node.operands().subList(1, 4).stream()
        .distinct()
        .forEach(operand -> chosen.put(operand, choose(at(operand), then, otherwise)));
    return apply(
        Operator.CASES,
        IntStream.range(0, 4)
            .mapToObj(i -> i == 0 ? at(node.operand(0)) : chosen.get(node.operand(i)))
            .toArray(Quantity[]::new));
  }

  /** Returns whether no variable occurs in a value. */
  public boolean isConstant(Quantity value) {
    for (; scanned <= value.node(); scanned++) {
      FluxNode node = builder.node(scanned);
      varying.set(
          scanned,
          node.operator() == Operator.VARIABLE || node.operands().stream().anyMatch(varying::get));
    }
    return value.isNumber() || !varying.get(value.node());
  }

  /** Returns a fresh set of the variables that are written in some values. */
  public BitSet variables(Collection<Quantity> values) {
    BitSet variables = new BitSet();
    below(values, position -> true).stream()
        .map(builder::node)
        .filter(node -> node.operator() == Operator.VARIABLE)
        .forEach(node -> variables.set(node.parameter()));
    return variables;
  }

  /**
   * Returns the positions of some values and of all that they use, down to those that fail a test.
   */
  public SortedSet<Integer> below(Collection<Quantity> values, IntPredicate descend) {
    SortedSet<Integer> found = new TreeSet<>();
    Deque<Integer> open = new ArrayDeque<>(values.stream().map(this::node).toList());
    while (!open.isEmpty()) {
      int position = open.pop();
      if (found.add(position) && descend.test(position)) {
        open.addAll(builder.node(position).operands());
      }
    }
    return found;
  }

  private List<Integer> operands(List<Quantity> values, Function<List<Fraction>, Fraction> fold) {
    meter.charge(values.size());
    List<Fraction> constants = new ArrayList<>();
    List<Integer> operands = new ArrayList<>();
    for (Quantity value : values) {
      if (value.isNumber()) {
        constants.add(Fraction.of(value.number().get()));
      } else {
        operands.add(value.node());
      }
    }
    if (!constants.isEmpty()) {
      operands.add(
          builder.number(
              (constants.size() == 1 ? constants.get(0) : fold.apply(constants))
                  .body()
                  .constantTerm()));
    }
    return operands;
  }
}

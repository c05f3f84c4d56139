package org.toricity.internal.formats.graph;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.formats.fraction.Fraction;
import org.toricity.internal.formats.fraction.FractionArithmetic;
import org.toricity.internal.formats.fraction.Meter;

/**
 * Expands values of the graph into rational functions, in which irrational constants are rounded.
 */
public final class Expander {
  private final GraphArithmetic graph;
  private final Meter meter;
  private final FractionArithmetic arithmetic;
  private final Map<Integer, Fraction> known = new HashMap<>();

  /** For each rounded constant, the warning that says so. */
  private final Map<Integer, String> roundings = new HashMap<>();

  /** Expansion has a meter of its own, since a model can do without it. */
  public Expander(GraphArithmetic graph, Budget budget) {
    this.graph = graph;
    this.meter = new Meter(budget);
    this.arithmetic = new FractionArithmetic(meter);
  }

  public Meter meter() {
    return meter;
  }

  public FractionArithmetic arithmetic() {
    return arithmetic;
  }

  /** Records the decimal that stands for an irrational constant, and returns the constant. */
  public Quantity withRounding(Quantity exact, Rational decimal, String warning) {
    if (exact.isNumber()) {
      return exact;
    }
    // A product would be merged into the next, and lose its decimal.
    boolean product = graph.builder().node(exact.node()).operator() == Operator.PRODUCT;
    Quantity whole = product ? graph.apply(Operator.REAL_POWER, exact, Quantity.ONE) : exact;
    known.put(whole.node(), Fraction.of(decimal));
    roundings.putIfAbsent(whole.node(), warning);
    return whole;
  }

  /** Returns the warning for each rounded constant in some values. */
  public List<String> roundingsIn(Collection<Quantity> values) {
    return roundings.isEmpty()
        ? List.of()
        : graph.below(values, position -> !roundings.containsKey(position)).stream()
            .filter(roundings::containsKey)
            .map(roundings::get)
            .toList();
  }

  /** Returns whether values are rational functions, once their constants are rounded. */
  public boolean areRational(Collection<Quantity> values) {
    return unexpanded(values).stream()
        .allMatch(position -> graph.builder().node(position).operator().isRational());
  }

  /** Returns the value of a constant, which may be rounded. */
  public Optional<Rational> constant(Quantity value) {
    if (value.isNumber() || !graph.isConstant(value) || !areRational(List.of(value))) {
      return value.number();
    }
    return Optional.of(expand(value).body().constantTerm());
  }

  /** Expands a value that is rational. */
  public Fraction expand(Quantity value) {
    if (value.isNumber()) {
      return Fraction.of(value.number().get());
    }
    for (int position : unexpanded(List.of(value))) {
      known.put(position, expand(graph.builder().node(position)));
    }
    return Objects.requireNonNull(known.get(value.node()));
  }

  private List<Integer> unexpanded(Collection<Quantity> values) {
    return graph.below(values, position -> !known.containsKey(position)).stream()
        .filter(position -> !known.containsKey(position))
        .toList();
  }

  private Fraction expand(FluxNode node) {
    List<Fraction> operands = node.operands().stream().map(known::get).toList();
    return switch (node.operator()) {
      case NUMBER -> Fraction.of(node.number());
      case VARIABLE -> Fraction.of(Polynomial.variable(node.parameter()));
      case SUM -> arithmetic.sum(operands);
      case PRODUCT -> operands.stream().reduce(Fraction.ONE, arithmetic::multiply);
      case POWER -> arithmetic.power(operands.get(0), node.parameter());
      default -> throw new IllegalArgumentException(node.operator() + " is not rational");
    };
  }
}

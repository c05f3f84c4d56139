package org.toricity.internal.formats.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.internal.formats.source.Refusal;

/** The chain rule on the expression graph, for {@code rateOf} and for compartments that grow. */
public record Differentiation(GraphArithmetic arithmetic) {
  /** Returns the rate of change of a value, given that of each variable. */
  public Quantity of(Quantity value, IntFunction<Quantity> rates) {
    Map<Integer, Quantity> derivatives = new HashMap<>();
    for (int position : arithmetic.below(List.of(value), any -> true)) {
      FluxNode node = arithmetic.builder().node(position);
      List<Quantity> inner =
          node.operands().stream()
              .map(operand -> derivatives.getOrDefault(operand, Quantity.ZERO))
              .toList();
      if (node.operator() == Operator.VARIABLE) {
        derivatives.put(position, rates.apply(node.parameter()));
      } else if (!inner.stream().allMatch(Quantity::isZero)) {
        derivatives.put(position, chain(arithmetic.at(position), node, inner));
      }
    }
    return derivatives.getOrDefault(value.node(), Quantity.ZERO);
  }

  private Quantity chain(Quantity value, FluxNode node, List<Quantity> inner) {
    List<Quantity> summands = new ArrayList<>();
    for (int i = 0; i < inner.size(); i++) {
      if (!inner.get(i).isZero()) {
        summands.add(arithmetic.multiply(partial(value, node, i), inner.get(i)));
      }
    }
    return arithmetic.sum(summands);
  }

  private Quantity partial(Quantity value, FluxNode node, int index) {
    Quantity operand = arithmetic.at(node.operand(index));
    Quantity order = Quantity.of(node.parameter());
    return switch (node.operator()) {
      case SUM -> Quantity.ONE;
      case PRODUCT ->
          arithmetic.product(
              IntStream.range(0, node.operands().size())
                  .filter(i -> i != index)
                  .mapToObj(i -> arithmetic.at(node.operand(i)))
                  .toList());
      case POWER -> arithmetic.multiply(order, arithmetic.power(operand, node.parameter() - 1));
      case ROOT -> arithmetic.divide(value, arithmetic.multiply(order, operand));
      case REAL_POWER ->
          arithmetic.multiply(
              value,
              index == 0
                  ? arithmetic.divide(arithmetic.at(node.operand(1)), operand)
                  : arithmetic.apply(Operator.LN, arithmetic.at(node.operand(0))));
      case EXP -> value;
      case LN -> arithmetic.power(operand, -1);
      case SIN -> arithmetic.apply(Operator.COS, operand);
      case COS -> arithmetic.negate(arithmetic.apply(Operator.SIN, operand));
      case ARCTAN ->
          arithmetic.power(arithmetic.add(Quantity.ONE, arithmetic.power(operand, 2)), -1);
      default ->
          throw new Refusal(
              Refusal.Kind.UNSUPPORTED,
              0,
              "the rate of change of a switch is needed",
              "write that rate out");
    };
  }
}

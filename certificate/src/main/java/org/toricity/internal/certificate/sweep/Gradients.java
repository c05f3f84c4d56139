package org.toricity.internal.certificate.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;

/**
 * Bounds on the slopes of a graph's nodes throughout a convex cell, by the chain rule. Where a node
 * may jump or have no value, asking is an {@link ArithmeticException}.
 */
final class Gradients {
  private final FluxSystem system;
  private final CellValues values;
  private final Map<Integer, Map<Integer, Range>> known = new HashMap<>();

  Gradients(FluxSystem system, CellValues values) {
    this.system = system;
    this.values = values;
  }

  /** Returns the slopes of a product of nodes, by variable. */
  Map<Integer, Range> of(List<Integer> factors) {
    if (factors.size() == 1 || values.range(factors).isZero()) {
      return factors.size() == 1 ? node(factors.get(0)) : Map.of();
    }
    return chain(
        factors,
        i -> {
          List<Integer> others = new ArrayList<>(factors);
          others.remove(i);
          return values.range(others);
        });
  }

  private Map<Integer, Range> node(int position) {
    Map<Integer, Range> gradient = known.get(position);
    if (gradient == null) {
      gradient =
          values.range(position).isZero() || system.isConstant(position)
              ? Map.of()
              : differentiate(system.nodes().get(position), values.range(position));
      known.put(position, gradient);
    }
    return gradient;
  }

  private Map<Integer, Range> differentiate(FluxNode node, Range value) {
    return switch (node.operator()) {
      case VARIABLE -> Map.of(node.parameter(), Range.ONE);
      case PRODUCT -> of(node.operands());
      case CASES -> {
        Range selector = values.range(node.operand(0));
        // The selector must have a value throughout, for its sign to hold there.
        node(node.operand(0));
        yield node(node.operand(2 + (selector.isZero() ? 0 : strict(selector).sign())));
      }
      default -> chain(node.operands(), i -> slope(node, i, value));
    };
  }

  private Range slope(FluxNode node, int operand, Range value) {
    if (node.operator() == Operator.SUM) {
      return Range.ONE;
    }
    Range x = values.range(node.operand(0));
    int order = node.parameter();
    return switch (node.operator()) {
      case POWER -> (order < 0 ? strict(x) : x).power(order - 1).multiply(Range.of(order));
      case ROOT -> value.multiply(strict(x).multiply(Range.of(order)).inverse());
      case REAL_POWER -> {
        require(x.lower() > 0);
        yield value.multiply(
            operand == 0 ? values.range(node.operand(1)).multiply(x.inverse()) : x.ln());
      }
      case EXP -> value;
      case LN -> strict(x).inverse();
      case SIN -> Functions.range(Operator.COS, List.of(x));
      case COS -> Functions.range(Operator.SIN, List.of(x)).negate();
      case ARCTAN -> x.power(2).add(Range.ONE).inverse();
      case ABS -> x.sign() == 0 ? new Range(-1, 1) : Range.of(x.sign());
      case MIN, MAX -> {
        int sign = x.subtract(values.range(node.operand(1))).sign();
        boolean first = (sign > 0) == (node.operator() == Operator.MAX);
        yield sign == 0 ? new Range(0, 1) : first == (operand == 0) ? Range.ONE : Range.ZERO;
      }
      default -> {
        require(node.operator() == Operator.FLOOR && value.width() == 0);
        yield Range.ZERO;
      }
    };
  }

  private Map<Integer, Range> chain(List<Integer> operands, IntFunction<Range> slopes) {
    Map<Integer, Range> gradient = new HashMap<>();
    for (int i = 0; i < operands.size(); i++) {
      Map<Integer, Range> inner = node(operands.get(i));
      if (!inner.isEmpty()) {
        Range slope = slopes.apply(i);
        inner.forEach(
            (variable, part) -> gradient.merge(variable, part.multiply(slope), Range::add));
      }
    }
    return gradient;
  }

  private static Range strict(Range x) {
    require(x.sign() != 0);
    return x;
  }

  private static void require(boolean smooth) {
    if (!smooth) {
      throw new ArithmeticException("a node may jump, or have no value");
    }
  }
}

package org.toricity.internal.certificate.sweep;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;

/**
 * Plain bounds on the nodes of a graph, on a box. They are far quicker than those of {@link
 * CellValues}. A node gets them only if it has a value on the whole box, and is continuous there.
 * For one thread.
 */
final class SmoothValues {
  /**
   * The values of a node, and the sign that it has throughout, or else 0. A bound may be zero where
   * no value is.
   */
  record Value(Range range, int sign) {
    static final Value ZERO = of(Range.ZERO);

    /** Stands for a node that may jump, or have no value. */
    static final Value UNKNOWN = of(Range.ALL);

    static Value of(Range range) {
      return new Value(range, range.sign());
    }

    @SuppressWarnings("ReferenceEquality") // A node can also be known to take all values.
    boolean isKnown() {
      return this != UNKNOWN;
    }
  }

  private final Dependencies graph;
  private final Value[] box;
  private final @Nullable Value[] known;

  /** Takes the values of the constant nodes, with null for the others. */
  SmoothValues(Dependencies graph, @Nullable Value[] constants) {
    this.graph = graph;
    this.box = new Value[graph.dependants.length];
    this.known = constants.clone();
    Arrays.fill(box, Value.ZERO);
  }

  /**
   * Changes one side of the box. Of the nodes in which its variable occurs, only the given ones may
   * be asked for.
   */
  void set(int variable, Value side, int[] dependants) {
    box[variable] = side;
    for (int node : dependants) {
      known[node] = null;
    }
  }

  Value side(int variable) {
    return box[variable];
  }

  Value of(int node) {
    Value value = known[node];
    if (value == null) {
      value = evaluate(graph.nodes[node], graph.operands[node]);
      known[node] = value;
    }
    return value;
  }

  /** Returns the operand that a switch takes on the whole box, or -1. */
  int branch(int[] operands) {
    Value selector = of(operands[0]);
    return selector.sign != 0 || selector.range.isZero() ? 2 + selector.sign : -1;
  }

  private Value evaluate(FluxNode node, int[] operands) {
    if (node.operator() == Operator.CASES) {
      return branch(operands) < 0 ? Value.UNKNOWN : of(operands[branch(operands)]);
    }
    for (int operand : operands) {
      if (!of(operand).isKnown()) {
        return Value.UNKNOWN;
      }
    }
    return switch (node.operator()) {
      case VARIABLE -> box[node.parameter()];
      case SUM -> sum(operands);
      case PRODUCT -> product(operands);
      default -> function(node, of(operands[0]), of(operands[operands.length - 1]));
    };
  }

  private Value sum(int[] operands) {
    Range sum = Range.ZERO;
    int sign = 0;
    boolean rises = false;
    boolean falls = false;
    for (int operand : operands) {
      Value summand = of(operand);
      sum = sum.add(summand.range);
      sign = summand.sign == 0 ? sign : summand.sign;
      rises |= summand.range.upper() > 0;
      falls |= summand.range.lower() < 0;
    }
    return new Value(sum, rises && falls ? sum.sign() : sign);
  }

  private Value product(int[] operands) {
    Range product = Range.ONE;
    int sign = 1;
    for (int operand : operands) {
      Value factor = of(operand);
      product = product.multiply(factor.range);
      sign *= factor.sign;
    }
    return new Value(product, sign);
  }

  private static Value function(FluxNode node, Value x, Value last) {
    int order = node.parameter();
    return switch (node.operator()) {
      case POWER ->
          order < 0 && x.sign == 0
              ? Value.UNKNOWN
              : new Value(x.range.power(order), order % 2 == 0 ? x.sign * x.sign : x.sign);
      case ROOT ->
          x.sign < 0 && order % 2 == 1
              ? new Value(Functions.oddRoot(x.range, order).meet(Range.NON_NEGATIVE.negate()), -1)
              : power(x, Value.of(Range.of(order).inverse()));
      case REAL_POWER -> power(x, last);
      case EXP -> new Value(x.range.exp(), 1);
      case LN -> x.sign > 0 ? Value.of(x.range.ln()) : Value.UNKNOWN;
      case FLOOR ->
          Math.floor(x.range.lower()) == Math.floor(x.range.upper())
              ? Value.of(Range.of(Math.floor(x.range.lower())))
              : Value.UNKNOWN;
      default -> Value.of(Functions.range(node.operator(), List.of(x.range, last.range)));
    };
  }

  private static Value power(Value base, Value exponent) {
    if (base.range.isZero() && exponent.sign > 0) {
      return Value.ZERO;
    }
    return base.sign > 0
        ? new Value(base.range.ln().multiply(exponent.range).exp(), 1)
        : Value.UNKNOWN;
  }
}

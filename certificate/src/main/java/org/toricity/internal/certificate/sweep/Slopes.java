package org.toricity.internal.certificate.sweep;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.internal.certificate.sweep.SmoothValues.Value;

/**
 * Bounds on the derivatives of a graph's nodes throughout a box, by the chain rule. They are taken
 * by the logarithm of a variable's size where that is never zero, and otherwise by the variable.
 *
 * <p>Where a node keeps its sign, its logarithm is differentiated. These <em>elasticities</em> stay
 * bounded on any box, and keep their signs: that of x/(K + x) is 1 less the share of x in the sum.
 * For one thread.
 */
final class Slopes {
  /**
   * The derivatives by the variables of a node.
   *
   * @param logarithmic whether they are those of the logarithm of its size
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Gradient(Range[] slopes, boolean logarithmic) {}

  private final Dependencies graph;
  private final SmoothValues values;
  private final @Nullable Gradient[] known;

  Slopes(Dependencies graph, @Nullable Value[] constants) {
    this.graph = graph;
    this.values = new SmoothValues(graph, constants);
    this.known = new Gradient[graph.nodes.length];
  }

  /** Changes one side of the box. */
  @SuppressWarnings("ReferenceEquality") // An equal one would only be evaluated again.
  void set(int variable, Value side) {
    if (values.side(variable) != side) {
      values.set(variable, side, graph.dependants[variable]);
      for (int node : graph.dependants[variable]) {
        known[node] = null;
      }
    }
  }

  Value value(int node) {
    return values.of(node);
  }

  /** Returns the gradient of a node whose value is known. */
  Gradient of(int node) {
    Gradient gradient = known[node];
    if (gradient == null) {
      gradient =
          graph.variables[node].length == 0 || value(node).range().isZero()
              ? new Gradient(zeros(node), value(node).sign() != 0)
              : differentiate(node);
      known[node] = gradient;
    }
    return gradient;
  }

  /** Returns the plain derivatives of a sum. */
  Range[] ofSum(int node) {
    return chain(node, false, k -> plain(node, k, Range.ONE)).slopes;
  }

  /**
   * Returns the elasticities of a sum's positive terms over its negative ones, if each term keeps
   * its sign.
   */
  Optional<Range[]> ofQuotient(int node) {
    if (!termsKeepSigns(node)) {
      return Optional.empty();
    }
    Range[] slopes = mean(node, 1);
    Range[] below = mean(node, -1);
    Arrays.setAll(slopes, i -> slopes[i].subtract(below[i]));
    return Optional.of(slopes);
  }

  private Gradient differentiate(int node) {
    int[] operands = graph.operands[node];
    boolean signed = value(node).sign() != 0;
    return switch (graph.nodes[node].operator()) {
      case VARIABLE -> new Gradient(new Range[] {Range.ONE}, signed);
      case SUM ->
          signed && termsKeepSigns(node) && !hasTerm(node, -value(node).sign())
              ? new Gradient(mean(node, value(node).sign()), true)
              : new Gradient(ofSum(node), false);
      case PRODUCT ->
          chain(
              node,
              signed,
              k ->
                  signed
                      ? elastic(node, k, Range.ONE)
                      : plain(node, k, productWithout(operands, k)));
      case CASES -> {
        int taken = values.branch(operands);
        yield chain(
            node, of(operands[taken]).logarithmic, k -> k == taken ? Range.ONE : Range.ZERO);
      }
      default -> function(node, value(operands[0]));
    };
  }

  private Gradient function(int node, Value x) {
    int order = graph.nodes[node].parameter();
    Range last = value(graph.operands[node][graph.operands[node].length - 1]).range();
    return switch (graph.nodes[node].operator()) {
      case POWER ->
          chain(
              node,
              x.sign() != 0,
              k ->
                  x.sign() != 0
                      ? elastic(node, k, Range.of(order))
                      : plain(node, k, x.range().power(order - 1).multiply(Range.of(order))));
      case ROOT -> chain(node, true, k -> elastic(node, k, Range.of(order).inverse()));
      case REAL_POWER ->
          chain(node, true, k -> k == 0 ? elastic(node, k, last) : plain(node, k, x.range().ln()));
      case EXP -> chain(node, true, k -> plain(node, k, Range.ONE));
      case LN -> chain(node, false, k -> elastic(node, k, Range.ONE));
      default ->
          chain(
              node,
              false,
              k ->
                  plain(
                      node, k, Functions.slope(graph.nodes[node].operator(), k, x.range(), last)));
    };
  }

  /** Returns the weight of an operand's gradient, for a factor times its plain derivatives. */
  private Range plain(int node, int k, Range factor) {
    int operand = graph.operands[node][k];
    return of(operand).logarithmic ? factor.multiply(value(operand).range()) : factor;
  }

  /** The same for a factor times the elasticities of an operand that keeps its sign. */
  private Range elastic(int node, int k, Range factor) {
    int operand = graph.operands[node][k];
    return of(operand).logarithmic ? factor : factor.multiply(value(operand).range().inverse());
  }

  private Gradient chain(int node, boolean logarithmic, IntFunction<Range> weights) {
    Range[] slopes = zeros(node);
    for (int k = 0; k < graph.operands[node].length; k++) {
      int[] places = graph.places[node][k];
      Range weight = places.length == 0 ? Range.ZERO : weights.apply(k);
      for (int i = 0; i < places.length && !weight.isZero(); i++) {
        slopes[places[i]] =
            slopes[places[i]].add(weight.multiply(of(graph.operands[node][k]).slopes[i]));
      }
    }
    return new Gradient(slopes, logarithmic);
  }

  /**
   * The elasticity of a sum's terms of one sign is the mean of theirs, by their shares, and so lies
   * between theirs.
   */
  private Range[] mean(int node, int sign) {
    int[] terms = graph.operands[node];
    Range[] later = new Range[terms.length + 1];
    later[terms.length] = Range.ZERO;
    for (int k = terms.length - 1; k >= 0; k--) {
      later[k] =
          value(terms[k]).sign() == sign ? later[k + 1].add(value(terms[k]).range()) : later[k + 1];
    }
    Range[] slopes = zeros(node);
    Range[] hulls = zeros(node);
    int[] holders = new int[slopes.length];
    int count = 0;
    Range earlier = Range.ZERO;
    for (int k = 0; k < terms.length; k++) {
      if (value(terms[k]).sign() == sign) {
        int[] places = graph.places[node][k];
        Range share =
            places.length == 0
                ? Range.ZERO
                : value(terms[k]).range().abs().shareBeside(earlier.add(later[k + 1]).abs());
        for (int i = 0; i < places.length; i++) {
          Range own = elastic(node, k, of(terms[k]).slopes[i]);
          slopes[places[i]] = slopes[places[i]].add(own.multiply(share));
          hulls[places[i]] = holders[places[i]]++ == 0 ? own : own.hull(hulls[places[i]]);
        }
        earlier = earlier.add(value(terms[k]).range());
        count++;
      }
    }
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = slopes[i].meet(holders[i] < count ? hulls[i].hull(Range.ZERO) : hulls[i]);
    }
    return slopes;
  }

  private boolean termsKeepSigns(int node) {
    for (int term : graph.operands[node]) {
      if (value(term).sign() == 0 && !value(term).range().isZero()) {
        return false;
      }
    }
    return true;
  }

  private boolean hasTerm(int node, int sign) {
    for (int term : graph.operands[node]) {
      if (value(term).sign() == sign) {
        return true;
      }
    }
    return false;
  }

  private Range productWithout(int[] factors, int except) {
    Range product = Range.ONE;
    for (int k = 0; k < factors.length; k++) {
      product = k == except ? product : product.multiply(value(factors[k]).range());
    }
    return product;
  }

  /**
   * Returns the plain derivatives of a node by its variables themselves, each of which is zero or
   * keeps its sign.
   */
  Range[] derivatives(int node) {
    Gradient gradient = of(node);
    int[] factors =
        graph.nodes[node].operator() == Operator.PRODUCT ? graph.operands[node] : new int[] {node};
    Range[] derivatives = zeros(node);
    for (int i = 0; i < derivatives.length; i++) {
      int variable = graph.variables[node][i];
      Range scale =
          (gradient.logarithmic ? value(node).range() : Range.ONE)
              .multiply(values.side(variable).range().inverse());
      for (int k = 0; k < factors.length && gradient.logarithmic; k++) {
        FluxNode factor = graph.nodes[factors[k]];
        // Leaving a factor out loses less than dividing by it.
        scale =
            factor.operator() == Operator.VARIABLE && factor.parameter() == variable
                ? productWithout(factors, k)
                : scale;
      }
      derivatives[i] = gradient.slopes[i].multiply(scale);
    }
    return derivatives;
  }

  private Range[] zeros(int node) {
    Range[] zeros = new Range[graph.variables[node].length];
    Arrays.fill(zeros, Range.ZERO);
    return zeros;
  }
}

package org.toricity.internal.formats.graph;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.toricity.api.FluxBuilder;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;

/**
 * Rewrites rational functions without the poles at the boundary that cancel: {@code x*y/x} becomes
 * y, and {@code 1/(1 + K/x)} becomes {@code x/(x + K)}. Many steady states have zero coordinates,
 * and a solver can use a rate only where it has a value.
 */
public final class RemovablePoles {
  /** Expressions that are nested deeper stay as they are, which bounds the work. */
  private static final int DEPTH = 60;

  /** So do sums that would have to be multiplied by more divisors, and higher powers. */
  private static final int MOST_DIVISORS = 6;

  private static final int HIGHEST_POWER = 1000;

  /**
   * A product of powers of nodes.
   *
   * @param poles whether one of the divisors that went into it is zero at the origin
   */
  private record Factored(Map<Integer, Integer> powers, boolean poles) {
    static final Factored ONE = new Factored(Map.of(), false);

    Factored times(Factored other, int exponent) {
      Map<Integer, Integer> product = new LinkedHashMap<>(powers);
      other.powers.forEach((node, power) -> product.merge(node, power * exponent, Integer::sum));
      product.values().removeIf(power -> power == 0);
      return new Factored(product, poles || other.poles);
    }

    int height() {
      return powers.values().stream().mapToInt(Math::abs).max().orElse(0);
    }
  }

  private final FluxBuilder builder;
  private final Map<Integer, Factored> known = new HashMap<>();

  /** The nodes seen so far that are zero at the origin. */
  private final BitSet vanishing = new BitSet();

  public RemovablePoles(FluxBuilder builder) {
    this.builder = builder;
  }

  /** Returns the same rational function. */
  public int removeFrom(int position) {
    return rewritten(position, factored(position, DEPTH));
  }

  private int rewritten(int position, Factored factored) {
    return factored.poles ? product(factored) : position;
  }

  private Factored factored(int position, int depth) {
    Factored factored = known.get(position);
    if (factored == null) {
      factored =
          depth == 0 ? atom(position, false) : factor(builder.node(position), position, depth - 1);
      factored = factored.height() > HIGHEST_POWER ? atom(position, false) : factored;
      known.put(position, factored);
    }
    return factored;
  }

  private Factored factor(FluxNode node, int position, int depth) {
    if (node.operator() == Operator.PRODUCT) {
      return node.operands().stream()
          .map(operand -> factored(operand, depth))
          .reduce(Factored.ONE, (a, b) -> a.times(b, 1));
    }
    if (node.operator() == Operator.POWER && Math.abs(node.parameter()) <= HIGHEST_POWER) {
      Factored power = Factored.ONE.times(factored(node.operand(0), depth), node.parameter());
      return new Factored(power.powers, power.poles || !divisors(List.of(power)).isEmpty());
    }
    if (node.operator() == Operator.SUM) {
      return sum(
          position, node.operands().stream().map(operand -> factored(operand, depth)).toList());
    }
    vanishing.set(position, node.operator() == Operator.VARIABLE);
    return atom(position, false);
  }

  private Factored sum(int position, List<Factored> summands) {
    Factored common = new Factored(divisors(summands), false);
    if (common.powers.size() > MOST_DIVISORS) {
      return atom(position, false);
    }
    List<Factored> cleared = summands.stream().map(summand -> summand.times(common, 1)).toList();
    boolean poles = summands.stream().anyMatch(Factored::poles);
    int sum = poles ? builder.sum(cleared.stream().map(this::product).toList()) : position;
    if (builder.node(sum).operator() == Operator.NUMBER && builder.node(sum).number().isZero()) {
      return atom(position, false);
    }
    vanishing.set(
        sum,
        cleared.stream()
            .allMatch(summand -> summand.powers.keySet().stream().anyMatch(vanishing::get)));
    return atom(sum, poles).times(common, -1);
  }

  /**
   * Returns the least product that rids some others of the divisors that are zero at the origin.
   */
  private Map<Integer, Integer> divisors(List<Factored> products) {
    Map<Integer, Integer> divisors = new LinkedHashMap<>();
    products.forEach(
        product ->
            product.powers.forEach(
                (node, power) -> {
                  if (power < 0 && vanishing.get(node)) {
                    divisors.merge(node, -power, Math::max);
                  }
                }));
    return divisors;
  }

  private static Factored atom(int position, boolean poles) {
    return new Factored(Map.of(position, 1), poles);
  }

  private int product(Factored factored) {
    return builder.product(
        factored.powers.entrySet().stream()
            .map(power -> builder.power(power.getKey(), power.getValue()))
            .toList());
  }
}

package org.toricity.api;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.toricity.api.FluxNode.Operator;

/**
 * Builds a {@link FluxSystem}. Each method that makes an expression returns its position, which is
 * the same for equal expressions, and stands for it in later calls. Not safe for several threads.
 *
 * <p>Rational arithmetic on numbers is done at once. A product with the factor 0 is 0, and a zeroth
 * power is 1, even where the other operands have no value. Nothing else changes where an expression
 * has a value: {@code x/x} stays as it is.
 */
public final class FluxBuilder {
  /** A product up to this length is merged into one that uses it. Longer ones stay shared. */
  private static final int MERGED_FACTORS = 8;

  /** A power of a number stays a node if its value would have more bits than this. */
  private static final long FOLDED_BITS = 1 << 20;

  private final List<FluxNode> nodes = new ArrayList<>();
  private final Map<FluxNode, Integer> positions = new HashMap<>();
  private final List<Integer> fluxes = new ArrayList<>();
  private final List<Balance> balances = new ArrayList<>();
  private final List<Integer> nonZero = new ArrayList<>();
  private final List<Integer> nonNegative = new ArrayList<>();

  /** Starts with no node. */
  public FluxBuilder() {}

  /** Returns the node at a position. */
  public FluxNode node(int position) {
    return nodes.get(position);
  }

  /** Returns a number. */
  public int number(Rational value) {
    return intern(new FluxNode(Operator.NUMBER, List.of(), 0, value));
  }

  /** Returns a variable. */
  public int variable(int index) {
    return intern(Operator.VARIABLE, List.of(), index);
  }

  /** Returns a polynomial, as the sum of its terms. */
  public int polynomial(Polynomial polynomial) {
    List<Integer> terms = new ArrayList<>();
    for (Term term : polynomial.terms()) {
      List<Integer> factors = new ArrayList<>(List.of(number(term.coefficient())));
      for (int i = 0; i < term.monomial().size(); i++) {
        factors.add(power(variable(term.monomial().variableAt(i)), term.monomial().exponentAt(i)));
      }
      terms.add(product(factors));
    }
    return sum(terms);
  }

  /** Returns the sum of any number of expressions. At most one operand is a number: the first. */
  public int sum(List<Integer> summands) {
    Rational constant = Rational.ZERO;
    List<Integer> rest = new ArrayList<>(summands.size());
    for (int summand : summands) {
      if (isNumber(summand)) {
        constant = constant.add(node(summand).number());
      } else {
        rest.add(summand);
      }
    }
    return combine(Operator.SUM, constant, Rational.ZERO, rest);
  }

  /**
   * Returns the product of any number of expressions. At most one operand is a number: the first.
   */
  public int product(List<Integer> factors) {
    Rational constant = Rational.ONE;
    List<Integer> rest = new ArrayList<>(factors.size());
    for (int factor : factors) {
      FluxNode node = node(factor);
      boolean merged =
          node.operator() == Operator.PRODUCT && node.operands().size() <= MERGED_FACTORS;
      for (int part : merged ? node.operands() : List.of(factor)) {
        if (isNumber(part)) {
          constant = constant.multiply(node(part).number());
        } else {
          rest.add(part);
        }
      }
    }
    return constant.isZero()
        ? number(constant)
        : combine(Operator.PRODUCT, constant, Rational.ONE, rest);
  }

  /** Returns a power with any integer exponent. */
  public int power(int base, int exponent) {
    if (exponent == 0 || exponent == 1) {
      return exponent == 0 ? number(Rational.ONE) : base;
    }
    if (isNumber(base)) {
      Rational value = node(base).number();
      if (value.isZero() && exponent < 0) {
        return apply(Operator.UNDEFINED);
      }
      long bits = (long) value.numerator().bitLength() + value.denominator().bitLength();
      if (bits * Math.abs((long) exponent) <= FOLDED_BITS) {
        return number(value.pow(exponent));
      }
    }
    return intern(Operator.POWER, List.of(base), exponent);
  }

  /** Returns a root of a positive degree. */
  public int root(int radicand, int degree) {
    return degree == 1 ? radicand : intern(Operator.ROOT, List.of(radicand), degree);
  }

  /**
   * Applies an operator that needs nothing but operands.
   *
   * @throws IllegalArgumentException if it needs more, or another number of operands
   */
  public int apply(Operator operator, int... operands) {
    List<Integer> list = new ArrayList<>(operands.length);
    for (int operand : operands) {
      list.add(Objects.checkIndex(operand, nodes.size()));
    }
    return switch (operator) {
      case NUMBER, VARIABLE, POWER, ROOT ->
          throw new IllegalArgumentException(operator + " has a method of its own");
      case SUM -> sum(list);
      case PRODUCT -> product(list);
      default ->
          operator == Operator.CASES && operands.length == 4 && isNumber(operands[0])
              ? operands[2 + node(operands[0]).number().signum()]
              : intern(operator, list, 0);
    };
  }

  /** Makes an expression the next flux, and returns its position among the fluxes. */
  public int addFlux(int expression) {
    fluxes.add(Objects.checkIndex(expression, nodes.size()));
    return fluxes.size() - 1;
  }

  /** Adds a row to N. */
  public void addBalance(Balance balance) {
    balances.add(balance);
  }

  /** Adds the side condition that an expression is not zero. */
  public void requireNonZero(int expression) {
    nonZero.add(Objects.checkIndex(expression, nodes.size()));
  }

  /** Adds the side condition that an expression is not negative. */
  public void requireNonNegative(int expression) {
    nonNegative.add(Objects.checkIndex(expression, nodes.size()));
  }

  /**
   * Returns the system. It has only the nodes that its fluxes and side conditions use, so their
   * positions differ from those here.
   */
  public FluxSystem build(List<String> variables) {
    BitSet used = new BitSet();
    for (List<Integer> roots : List.of(fluxes, nonZero, nonNegative)) {
      for (int root : roots) {
        used.set(root);
      }
    }
    for (int i = used.length() - 1; i >= 0; i = used.previousSetBit(i - 1)) {
      for (int operand : node(i).operands()) {
        used.set(operand);
      }
    }
    int[] moved = new int[nodes.size()];
    List<FluxNode> kept = new ArrayList<>();
    for (int i = used.nextSetBit(0); i >= 0; i = used.nextSetBit(i + 1)) {
      FluxNode node = node(i);
      moved[i] = kept.size();
      kept.add(
          new FluxNode(
              node.operator(), map(node.operands(), moved), node.parameter(), node.number()));
    }
    return FluxSystem.of(
        variables,
        kept,
        map(fluxes, moved),
        balances,
        map(nonZero, moved),
        map(nonNegative, moved));
  }

  private static List<Integer> map(List<Integer> positions, int[] moved) {
    List<Integer> mapped = new ArrayList<>(positions.size());
    for (int position : positions) {
      mapped.add(moved[position]);
    }
    return mapped;
  }

  private int combine(Operator operator, Rational constant, Rational neutral, List<Integer> rest) {
    Collections.sort(rest);
    if (rest.isEmpty() || !constant.equals(neutral)) {
      rest.add(0, number(constant));
    }
    return rest.size() == 1 ? rest.get(0) : intern(operator, rest, 0);
  }

  private boolean isNumber(int position) {
    return node(position).operator() == Operator.NUMBER;
  }

  private int intern(Operator operator, List<Integer> operands, int parameter) {
    return intern(new FluxNode(operator, operands, parameter, Rational.ZERO));
  }

  private int intern(FluxNode node) {
    Integer known = positions.putIfAbsent(node, nodes.size());
    if (known != null) {
      return known;
    }
    nodes.add(node);
    return nodes.size() - 1;
  }
}

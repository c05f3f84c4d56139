package org.toricity.internal.certificate.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.certificate.flux.Combination;
import org.toricity.internal.certificate.flux.FluxMultiple;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.json.WorkLimits;

/**
 * The graph of a flux form, extended by a node for each row of a sweep. A row is a sum of terms,
 * each a number times a node, in which proportional fluxes are added up.
 *
 * <p>The set V of a rational system can have points at a pole. A combination of the balances is
 * still zero at the points of V at which none of its own divisors is, by continuity. Its
 * <em>numerator</em> is its product with the divisors that may be zero, and so is zero on all of V.
 */
public final class RowGraph {
  private final FluxSystem original;
  private final SignAnalysis signs;
  private final List<FluxNode> nodes;
  private final Map<FluxNode, Integer> positions = new HashMap<>();
  private final Map<Integer, Map<Integer, Integer>> factors = new HashMap<>();
  private final List<Integer> rows = new ArrayList<>();
  private final List<Integer> balances;
  private final FluxSystem extended;

  /**
   * Adds the rows of some combinations, then their numerators, and then some polynomials that are
   * zero on V.
   *
   * @param signs on all the cells to come
   */
  public RowGraph(
      FluxSystem system,
      SignAnalysis signs,
      List<Combination> combinations,
      List<Polynomial> polynomials) {
    this.original = system;
    this.signs = signs;
    this.nodes = new ArrayList<>(system.nodes());
    IntStream.range(0, nodes.size())
        .forEach(position -> positions.put(nodes.get(position), position));
    List<Map<List<Integer>, Rational>> sums = combinations.stream().map(this::terms).toList();
    sums.forEach(sum -> rows.add(row(sum)));
    sums.forEach(sum -> rows.add(row(numerator(sum))));
    polynomials.forEach(polynomial -> rows.add(row(terms(polynomial))));
    this.balances =
        IntStream.range(0, system.balances().size())
            .mapToObj(row -> row(terms(new Combination(Map.of(row, Rational.ONE)))))
            .toList();
    this.extended =
        FluxSystem.of(system.variables(), nodes, List.of(), List.of(), List.of(), List.of());
  }

  /** Returns the node of each row. A combination may be its own numerator. */
  public List<Integer> rows() {
    return rows;
  }

  /** Returns the node of each balance. */
  List<Integer> balances() {
    return balances;
  }

  /** Returns the graph, as a system with no condition. */
  FluxSystem system() {
    return extended;
  }

  /** Returns whether V may have points at which a divisor is zero. */
  boolean hasPoles() {
    return original.isRational();
  }

  /** Returns the coefficient of each product of nodes. */
  private Map<List<Integer>, Rational> terms(Combination combination) {
    Map<List<Integer>, Rational> sums = new LinkedHashMap<>();
    combination
        .columns(original)
        .forEach(
            (column, weight) -> {
              FluxMultiple flux = FluxMultiple.of(original, column);
              sums.merge(flux.nodes(), flux.factor().multiply(weight), Rational::add);
            });
    sums.values().removeIf(Rational::isZero);
    return sums;
  }

  private Map<List<Integer>, Rational> terms(Polynomial polynomial) {
    Map<List<Integer>, Rational> terms = new LinkedHashMap<>();
    for (Term term : polynomial.terms()) {
      Map<Integer, Integer> product = new TreeMap<>();
      Monomial monomial = term.monomial();
      IntStream.range(0, monomial.size())
          .forEach(
              i ->
                  product.put(
                      add(Operator.VARIABLE, List.of(), monomial.variableAt(i)),
                      monomial.exponentAt(i)));
      terms.put(powers(product), term.coefficient());
    }
    return terms;
  }

  private int row(Map<List<Integer>, Rational> terms) {
    List<Integer> summands =
        new ArrayList<>(
            Collections.nCopies(Math.max(0, 2 - terms.size()), term(Rational.ZERO, List.of())));
    terms.forEach((product, coefficient) -> summands.add(term(coefficient, product)));
    return add(Operator.SUM, summands, 0);
  }

  private int term(Rational coefficient, List<Integer> product) {
    return add(Operator.PRODUCT, List.of(number(coefficient), product(product)), 0);
  }

  private Map<List<Integer>, Rational> numerator(Map<List<Integer>, Rational> terms) {
    if (!hasPoles()
        || terms.keySet().stream().flatMap(List::stream).noneMatch(signs::mayHavePole)) {
      return terms;
    }
    List<Map<Integer, Integer>> products = terms.keySet().stream().map(this::factors).toList();
    Map<Integer, Integer> divisors = commonDivisors(products);
    Map<List<Integer>, Rational> cleared = new LinkedHashMap<>();
    terms.forEach(
        (product, coefficient) ->
            cleared.merge(
                powers(times(factors(product), divisors, 1)), coefficient, Rational::add));
    return cleared;
  }

  /** Returns a product as powers of nodes that have no pole themselves. */
  private Map<Integer, Integer> factors(List<Integer> product) {
    Map<Integer, Integer> all = Map.of();
    for (int position : product) {
      if (!factors.containsKey(position)) {
        factors.put(position, factors(nodes.get(position), position));
      }
      all = times(all, Objects.requireNonNull(factors.get(position)), 1);
    }
    return all;
  }

  private Map<Integer, Integer> factors(FluxNode node, int position) {
    if (node.operator() == Operator.PRODUCT || node.operator() == Operator.POWER) {
      return times(
          Map.of(),
          factors(node.operands()),
          node.operator() == Operator.POWER ? node.parameter() : 1);
    }
    if (node.operator() != Operator.SUM || !signs.mayHavePole(position)) {
      return Map.of(position, 1);
    }
    List<Map<Integer, Integer>> summands =
        node.operands().stream().map(operand -> factors(List.of(operand))).toList();
    Map<Integer, Integer> divisors = commonDivisors(summands);
    int sum =
        add(
            Operator.SUM,
            summands.stream().map(summand -> product(powers(times(summand, divisors, 1)))).toList(),
            0);
    return times(Map.of(sum, 1), divisors, -1);
  }

  /** Returns the least product that rids some others of the divisors that may be zero. */
  private Map<Integer, Integer> commonDivisors(List<Map<Integer, Integer>> products) {
    Map<Integer, Integer> divisors = new TreeMap<>();
    products.forEach(
        product ->
            product.forEach(
                (node, exponent) -> {
                  if (exponent < 0
                      && (node >= original.nodes().size()
                          || (signs.node(node) & SignAnalysis.ZERO) != 0)) {
                    divisors.merge(node, Math.negateExact(exponent), Math::max);
                  }
                }));
    return divisors;
  }

  private static Map<Integer, Integer> times(
      Map<Integer, Integer> a, Map<Integer, Integer> b, int power) {
    WorkLimits.checkTime();
    Map<Integer, Integer> product = new TreeMap<>(a);
    b.forEach(
        (node, exponent) ->
            product.merge(node, Math.multiplyExact(exponent, power), Math::addExact));
    product.values().removeIf(exponent -> exponent == 0);
    return product;
  }

  private List<Integer> powers(Map<Integer, Integer> product) {
    return product.entrySet().stream()
        .map(
            power ->
                power.getValue() == 1
                    ? power.getKey()
                    : add(Operator.POWER, List.of(power.getKey()), power.getValue()))
        .toList();
  }

  private int product(List<Integer> operands) {
    return operands.isEmpty()
        ? number(Rational.ONE)
        : operands.size() == 1 ? operands.get(0) : add(Operator.PRODUCT, operands, 0);
  }

  private int number(Rational value) {
    return add(new FluxNode(Operator.NUMBER, List.of(), 0, value));
  }

  private int add(Operator operator, List<Integer> operands, int parameter) {
    return add(new FluxNode(operator, operands, parameter, Rational.ZERO));
  }

  private int add(FluxNode node) {
    return positions.computeIfAbsent(
        node,
        fresh -> {
          nodes.add(fresh);
          return nodes.size() - 1;
        });
  }
}

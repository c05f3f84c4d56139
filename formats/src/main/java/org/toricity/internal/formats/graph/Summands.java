package org.toricity.internal.formats.graph;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.toricity.api.FluxBuilder;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;

/**
 * Writes values as linear combinations of simpler ones. That parts a reversible rate into its two
 * directions, and shows the terms that rate rules have in common.
 */
public final class Summands {
  /** A product is multiplied out only into so many monomials, since fluxes should stay few. */
  private static final int MOST_MONOMIALS = 16;

  private static final int HIGHEST_DEGREE = 1000;

  /** Sums that are nested deeper stay whole, which bounds the work. */
  private static final int DEPTH = 30;

  private final FluxBuilder builder;
  private final Predicate<Integer> isConstant;
  private final Map<Integer, Optional<Polynomial>> polynomials = new HashMap<>();
  private final Map<Integer, Map<Integer, Rational>> combinations = new HashMap<>();

  public Summands(GraphArithmetic graph) {
    this.builder = graph.builder();
    this.isConstant = position -> graph.isConstant(graph.at(position));
  }

  /**
   * Returns the coefficient of each summand. One that cancels stays, as it must still have a value.
   */
  public Map<Integer, Rational> of(int position) {
    return of(position, DEPTH);
  }

  private Map<Integer, Rational> of(int position, int depth) {
    Map<Integer, Rational> combination = combinations.get(position);
    if (combination == null) {
      combination = split(position, depth);
      combinations.put(position, combination);
    }
    return combination;
  }

  private Map<Integer, Rational> split(int position, int depth) {
    FluxNode node = builder.node(position);
    Map<Integer, Rational> combination = new LinkedHashMap<>();
    Optional<Polynomial> polynomial = polynomial(position, depth);
    if (polynomial.isPresent()) {
      polynomial
          .get()
          .terms()
          .forEach(
              term ->
                  combination.put(
                      builder.polynomial(Polynomial.of(Rational.ONE, term.monomial())),
                      term.coefficient()));
    } else if (node.operator() == Operator.SUM && depth > 0 && !isConstant.test(position)) {
      node.operands()
          .forEach(
              operand ->
                  of(operand, depth - 1)
                      .forEach((part, factor) -> combination.merge(part, factor, Rational::add)));
    } else if (node.operator() == Operator.PRODUCT
        && builder.node(node.operand(0)).operator() == Operator.NUMBER) {
      Rational scale = builder.node(node.operand(0)).number();
      int rest = builder.product(node.operands().subList(1, node.operands().size()));
      (depth > 0 ? of(rest, depth - 1) : Map.of(rest, Rational.ONE))
          .forEach((part, factor) -> combination.put(part, factor.multiply(scale)));
    } else {
      combination.put(position, Rational.ONE);
    }
    return combination;
  }

  private Optional<Polynomial> polynomial(int position, int depth) {
    Optional<Polynomial> polynomial = polynomials.get(position);
    if (polynomial == null) {
      polynomial = multipliedOut(builder.node(position), depth).filter(Summands::isShort);
      polynomials.put(position, polynomial);
    }
    return polynomial;
  }

  private Optional<Polynomial> multipliedOut(FluxNode node, int depth) {
    if (!node.operator().isRational() || depth < 0 || node.operands().size() > MOST_MONOMIALS) {
      return Optional.empty();
    }
    Stream<Optional<Polynomial>> operands =
        node.operands().stream().map(operand -> polynomial(operand, depth - 1));
    return switch (node.operator()) {
      case NUMBER -> Optional.of(Polynomial.constant(node.number()));
      case VARIABLE -> Optional.of(Polynomial.variable(node.parameter()));
      case SUM -> fold(operands, Polynomial::add);
      case PRODUCT -> fold(operands, Polynomial::multiply);
      default ->
          fold(operands, (base, none) -> base)
              .filter(
                  base ->
                      base.size() == 1
                          && base.leadingTerm().coefficient().equals(Rational.ONE)
                          && node.parameter() > 0
                          && node.parameter() <= HIGHEST_DEGREE)
              .map(base -> base.pow(node.parameter()));
    };
  }

  private static Optional<Polynomial> fold(
      Stream<Optional<Polynomial>> operands, BinaryOperator<Polynomial> operation) {
    return operands
        .reduce(
            (a, b) -> a.flatMap(x -> b.map(y -> operation.apply(x, y))).filter(Summands::isShort))
        .orElseThrow();
  }

  private static boolean isShort(Polynomial polynomial) {
    return polynomial.size() <= MOST_MONOMIALS && polynomial.degree() <= HIGHEST_DEGREE;
  }
}

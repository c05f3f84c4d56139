package org.toricity.internal.certificate.network;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.flux.PowerProduct;
import org.toricity.internal.certificate.json.WorkLimits;

/**
 * Writes rate constants such as {@code exp(10 - ln(K)/2)}, as energy-based models have them, as
 * rational multiples of further variables. What holds for all positive values of those holds for
 * the constants.
 */
final class IrrationalConstants {
  /** A rational number plus rational multiples of the logarithms of positive ones. */
  private record Logarithm(Rational number, Map<Rational, Rational> multiples) {
    static final Logarithm ZERO = new Logarithm(Rational.ZERO, Map.of());

    Logarithm plus(Logarithm other, Rational factor) {
      Map<Rational, Rational> sum = new HashMap<>(multiples);
      other.multiples.forEach(
          (base, multiple) -> sum.merge(base, multiple.multiply(factor), Rational::add));
      sum.values().removeIf(Rational::isZero);
      return new Logarithm(number.add(other.number.multiply(factor)), sum);
    }

    Logarithm times(Rational factor) {
      return ZERO.plus(this, factor);
    }
  }

  private final FluxSystem system;

  /** The nodes whose values have that form, and those whose logarithms have. */
  private final Map<Integer, Logarithm> values = new HashMap<>();

  private final Map<Integer, Logarithm> logarithms = new HashMap<>();
  private final Map<Logarithm, Integer> variables = new HashMap<>();

  IrrationalConstants(FluxSystem system) {
    this.system = system;
    for (int position = 0;
        position < system.nodes().size() && !(system.isRational() && !system.isViewRounded());
        position++) {
      int node = position;
      value(system.nodes().get(node)).ifPresent(value -> values.put(node, value));
      logarithm(system.nodes().get(node)).ifPresent(logarithm -> logarithms.put(node, logarithm));
    }
  }

  /**
   * Returns a positive constant as a number times, unless that is all, a variable beyond those of
   * the system.
   */
  Optional<PowerProduct> of(int position) {
    return Optional.ofNullable(logarithms.get(position))
        .map(
            logarithm -> {
              Rational factor = Rational.ONE;
              Logarithm rest = logarithm;
              for (var multiple : logarithm.multiples.entrySet()) {
                BigInteger denominator = multiple.getValue().denominator();
                BigInteger whole =
                    multiple
                        .getValue()
                        .numerator()
                        .subtract(multiple.getValue().numerator().mod(denominator))
                        .divide(denominator);
                factor =
                    factor.multiply(WorkLimits.power(multiple.getKey(), whole.intValueExact()));
                rest =
                    rest.plus(
                        new Logarithm(Rational.ZERO, Map.of(multiple.getKey(), Rational.ONE)),
                        Rational.of(whole.negate()));
              }
              return new PowerProduct(
                  factor,
                  rest.equals(Logarithm.ZERO)
                      ? Map.of()
                      : Map.of(
                          variables.computeIfAbsent(
                              rest, fresh -> system.size() + variables.size()),
                          Rational.ONE),
                  Map.of());
            });
  }

  private Optional<Logarithm> value(FluxNode node) {
    return switch (node.operator()) {
      case NUMBER -> Optional.of(new Logarithm(node.number(), Map.of()));
      case SUM -> sum(node.operands(), values);
      case PRODUCT ->
          node.operands().size() == 2
              ? scaled(values, node.operand(1), node.operand(0))
              : Optional.empty();
      case REAL_POWER ->
          number(node.operand(1))
              .filter(Rational.ONE::equals)
              .map(one -> values.get(node.operand(0)));
      case LN -> Optional.ofNullable(logarithms.get(node.operand(0)));
      default -> Optional.empty();
    };
  }

  private Optional<Logarithm> logarithm(FluxNode node) {
    Optional<Logarithm> first = node.operands().stream().findFirst().map(logarithms::get);
    return switch (node.operator()) {
      case NUMBER ->
          Optional.of(node.number())
              .filter(number -> number.signum() > 0)
              .map(
                  number ->
                      number.equals(Rational.ONE)
                          ? Logarithm.ZERO
                          : new Logarithm(Rational.ZERO, Map.of(number, Rational.ONE)));
      case PRODUCT -> sum(node.operands(), logarithms);
      case POWER -> first.map(base -> base.times(Rational.of(node.parameter())));
      case ROOT -> first.map(base -> base.times(Rational.of(1, node.parameter())));
      case REAL_POWER -> scaled(logarithms, node.operand(0), node.operand(1));
      case EXP -> Optional.ofNullable(values.get(node.operand(0)));
      default -> Optional.empty();
    };
  }

  private Optional<Logarithm> scaled(Map<Integer, Logarithm> forms, int node, int factor) {
    return number(factor)
        .flatMap(number -> Optional.ofNullable(forms.get(node)).map(form -> form.times(number)));
  }

  private Optional<Rational> number(int position) {
    return Optional.of(system.nodes().get(position))
        .filter(node -> node.operator() == Operator.NUMBER)
        .map(FluxNode::number);
  }

  private static Optional<Logarithm> sum(List<Integer> nodes, Map<Integer, Logarithm> forms) {
    return nodes.stream().allMatch(forms::containsKey)
        ? nodes.stream().map(forms::get).reduce((a, b) -> a.plus(b, Rational.ONE))
        : Optional.empty();
  }
}

package org.toricity.internal.certificate.flux;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxSystem;
import org.toricity.api.Monomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.certificate.json.WorkLimits;

/**
 * A number times rational powers of positive variables and of positive numbers.
 *
 * @param exponents the non-zero exponent of each variable
 * @param radicals the non-zero exponent of each number whose power is not rational
 */
public record PowerProduct(
    Rational coefficient, Map<Integer, Rational> exponents, Map<Rational, Rational> radicals) {
  private static final PowerProduct ONE = constant(Rational.ONE);

  private static PowerProduct constant(Rational value) {
    return new PowerProduct(value, Map.of(), Map.of());
  }

  /**
   * Returns each flux in this form, on the stratum of some zeros, if all have it and there is no
   * side condition.
   */
  public static Optional<List<PowerProduct>> ofFluxes(FluxSystem system, Set<Integer> zeros) {
    return ofFluxes(system, zeros, node -> Optional.empty());
  }

  /** The same, with other forms for some nodes. */
  public static Optional<List<PowerProduct>> ofFluxes(
      FluxSystem system, Set<Integer> zeros, IntFunction<Optional<PowerProduct>> given) {
    List<Optional<PowerProduct>> values = new ArrayList<>();
    for (FluxNode node : system.nodes()) {
      List<PowerProduct> operands =
          node.operands().stream().flatMap(operand -> values.get(operand).stream()).toList();
      values.add(
          given
              .apply(values.size())
              .or(
                  () ->
                      operands.size() == node.operands().size()
                          ? of(node, operands, zeros)
                          : Optional.empty()));
    }
    List<PowerProduct> fluxes =
        system.fluxes().stream().flatMap(node -> values.get(node).stream()).toList();
    return Optional.of(fluxes)
        .filter(
            all ->
                all.size() == system.fluxes().size()
                    && system.nonZero().isEmpty()
                    && system.nonNegative().isEmpty());
  }

  private static Optional<PowerProduct> of(
      FluxNode node, List<PowerProduct> operands, Set<Integer> zeros) {
    return switch (node.operator()) {
      case NUMBER -> Optional.of(constant(node.number()));
      case VARIABLE ->
          Optional.of(
              zeros.contains(node.parameter())
                  ? constant(Rational.ZERO)
                  : new PowerProduct(
                      Rational.ONE, Map.of(node.parameter(), Rational.ONE), Map.of()));
      case PRODUCT -> Optional.of(operands.stream().reduce(ONE, PowerProduct::times));
      case POWER -> operands.get(0).power(Rational.of(node.parameter()));
      case ROOT -> operands.get(0).power(Rational.of(1, node.parameter()));
      case REAL_POWER ->
          Optional.of(operands.get(1))
              .filter(PowerProduct::isNumber)
              .flatMap(exponent -> operands.get(0).power(exponent.coefficient));
      default -> Optional.empty();
    };
  }

  public boolean isZero() {
    return coefficient.isZero();
  }

  /** Returns the same powers with the coefficient 1. */
  public PowerProduct monic() {
    return new PowerProduct(Rational.ONE, exponents, radicals);
  }

  /** Returns this as a term, if its exponents are natural numbers. */
  public Optional<Term> toTerm() {
    Monomial monomial = Monomial.ONE;
    for (var power : exponents.entrySet()) {
      if (!power.getValue().isInteger() || power.getValue().signum() < 0) {
        return Optional.empty();
      }
      monomial =
          monomial.multiply(
              Monomial.of(power.getKey(), power.getValue().numerator().intValueExact()));
    }
    return radicals.isEmpty() ? Optional.of(new Term(coefficient, monomial)) : Optional.empty();
  }

  public PowerProduct times(PowerProduct other) {
    return isZero() || other.isZero()
        ? constant(Rational.ZERO)
        : new PowerProduct(
            coefficient.multiply(other.coefficient),
            sum(exponents, other.exponents),
            sum(radicals, other.radicals));
  }

  /**
   * Returns a power, if it has a value and the base is not negative or the exponent is an integer.
   */
  public Optional<PowerProduct> power(Rational exponent) {
    if (isZero() || exponent.isZero() || (coefficient.signum() < 0 && !exponent.isInteger())) {
      return Optional.of(this).filter(zero -> isZero() && exponent.signum() > 0);
    }
    Rational rational = Rational.ONE;
    Map<Rational, Rational> irrational = new HashMap<>();
    for (var power :
        scaled(sum(radicals, Map.of(coefficient, Rational.ONE)), exponent).entrySet()) {
      if (power.getValue().isInteger()) {
        rational =
            rational.multiply(
                WorkLimits.power(power.getKey(), power.getValue().numerator().intValueExact()));
      } else if (!power.getKey().equals(Rational.ONE)) {
        irrational.put(power.getKey(), power.getValue());
      }
    }
    return Optional.of(new PowerProduct(rational, scaled(exponents, exponent), irrational));
  }

  private boolean isNumber() {
    return exponents.isEmpty() && radicals.isEmpty();
  }

  private static <K> Map<K, Rational> sum(Map<K, Rational> a, Map<K, Rational> b) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.isEmpty() ? b : a;
    }
    Map<K, Rational> sum = new HashMap<>(a);
    b.forEach((key, value) -> sum.merge(key, value, Rational::add));
    sum.values().removeIf(Rational::isZero);
    return sum;
  }

  private static <K> Map<K, Rational> scaled(Map<K, Rational> vector, Rational factor) {
    Map<K, Rational> scaled = new HashMap<>(vector);
    scaled.replaceAll((key, value) -> value.multiply(factor));
    return scaled;
  }
}

package org.toricity.internal.certificate.flux;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.toricity.api.Balance;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxSystem;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;

/**
 * Checks that a flux form stands for a polynomial system: where the divisors of a row are not zero,
 * it is zero just if its equation is. So proofs about either form may be mixed.
 */
public final class Equivalence {
  /** A number times powers of normalized polynomials. */
  private record Factored(Rational unit, Map<Polynomial, Integer> powers) {
    static Factored of(Polynomial polynomial) {
      if (polynomial.isConstant()) {
        return new Factored(polynomial.constantTerm(), Map.of());
      }
      Monomial content = polynomial.monomialContent();
      Polynomial rest = polynomial.divide(content).normalized();
      Map<Polynomial, Integer> powers =
          new HashMap<>(rest.isConstant() ? Map.of() : Map.of(rest, 1));
      IntStream.range(0, content.size())
          .forEach(
              i -> powers.put(Polynomial.variable(content.variableAt(i)), content.exponentAt(i)));
      return new Factored(
          polynomial.leadingTerm().coefficient().divide(rest.leadingTerm().coefficient()), powers);
    }

    Factored times(Factored other, int exponent) {
      Map<Polynomial, Integer> product = new HashMap<>(powers);
      other.powers.forEach(
          (factor, power) ->
              product.merge(factor, Math.multiplyExact(power, exponent), Math::addExact));
      return new Factored(unit.multiply(WorkLimits.power(other.unit, exponent)), product);
    }

    /** Multiplies out the factors with positive exponents. */
    Polynomial numerator() {
      Polynomial product = Polynomial.constant(unit);
      for (var power : powers.entrySet()) {
        product =
            WorkLimits.multiply(
                product, WorkLimits.power(power.getKey(), Math.max(0, power.getValue())));
      }
      return product;
    }
  }

  private static final Factored ONE = Factored.of(Polynomial.ONE);

  private Equivalence() {}

  /**
   * Returns the rows, with the polynomial system as their view and its side conditions as theirs.
   */
  public static FluxSystem check(FluxSystem fluxes, PolynomialSystem system) throws Rejection {
    require(
        fluxes.nodes().stream().allMatch(node -> node.operator().isRational()),
        "the fluxes are not rational");
    List<Factored> values = values(fluxes);
    Iterator<Polynomial> equations =
        system.equations().stream().filter(p -> !p.isZero()).iterator();
    for (Balance row : fluxes.balances()) {
      Factored sum =
          sum(
              row.coefficients().entrySet().stream()
                  .map(
                      entry ->
                          values
                              .get(fluxes.fluxes().get(entry.getKey()))
                              .times(new Factored(entry.getValue(), Map.of()), 1))
                  .toList());
      if (!sum.unit().isZero()) {
        require(equations.hasNext(), "a row has no equation");
        require(
            quotient(sum.numerator(), equations.next())
                .filter(
                    cancelled ->
                        cancelled.isConstant()
                            || divides(cancelled, ONE.times(sum, -1).numerator()))
                .isPresent(),
            "a row differs from its equation");
      }
    }
    require(!equations.hasNext(), "an equation has no row");
    return withConditions(fluxes, system);
  }

  /**
   * Returns the divisors of a rational system that are zero only where a denominator of its
   * polynomials is. V is the closure of its points at which none of these is zero.
   */
  static BitSet excludedDivisors(FluxSystem fluxes) {
    List<Polynomial> denominators =
        fluxes.polynomials().map(PolynomialSystem::denominators).orElse(List.of());
    List<Factored> values = values(fluxes);
    BitSet excluded = new BitSet();
    for (FluxNode node : fluxes.nodes()) {
      if (node.isNegativePower()) {
        Factored divisor = values.get(node.operand(0));
        excluded.set(
            node.operand(0),
            !divisor.unit().isZero()
                && divisor.powers().entrySet().stream()
                    .filter(power -> power.getValue() > 0)
                    .allMatch(
                        power -> denominators.stream().anyMatch(p -> divides(power.getKey(), p))));
      }
    }
    return excluded;
  }

  private static List<Factored> values(FluxSystem fluxes) {
    List<Factored> values = new ArrayList<>();
    for (FluxNode node : fluxes.nodes()) {
      values.add(value(node, node.operands().stream().map(values::get).toList()));
    }
    return values;
  }

  private static Factored value(FluxNode node, List<Factored> operands) {
    return switch (node.operator()) {
      case NUMBER -> new Factored(node.number(), Map.of());
      case VARIABLE -> Factored.of(Polynomial.variable(node.parameter()));
      case SUM -> sum(operands);
      case PRODUCT -> operands.stream().reduce(ONE, (a, b) -> a.times(b, 1));
      default -> ONE.times(operands.get(0), node.parameter());
    };
  }

  private static Factored sum(List<Factored> summands) {
    Map<Polynomial, Integer> common = new HashMap<>();
    summands.forEach(
        summand ->
            summand
                .powers()
                .forEach(
                    (factor, power) -> {
                      if (power < 0) {
                        common.merge(factor, -power, Math::max);
                      }
                    }));
    Factored denominator = new Factored(Rational.ONE, common);
    List<Term> terms = new ArrayList<>();
    summands.forEach(summand -> terms.addAll(summand.times(denominator, 1).numerator().terms()));
    return Factored.of(Polynomial.of(terms)).times(denominator, -1);
  }

  private static boolean divides(Polynomial divisor, Polynomial dividend) {
    return quotient(dividend, divisor).isPresent();
  }

  private static Optional<Polynomial> quotient(Polynomial dividend, Polynomial divisor) {
    List<Term> quotient = new ArrayList<>();
    Term lead = divisor.leadingTerm();
    for (Polynomial rest = dividend; !rest.isZero(); ) {
      Term top = rest.leadingTerm();
      if (!lead.monomial().divides(top.monomial())) {
        return Optional.empty();
      }
      Term step =
          new Term(
              top.coefficient().divide(lead.coefficient()), top.monomial().divide(lead.monomial()));
      quotient.add(step);
      rest = rest.subtract(WorkLimits.multiply(divisor, Polynomial.of(List.of(step))));
    }
    return Optional.of(Polynomial.of(quotient));
  }

  private static FluxSystem withConditions(FluxSystem fluxes, PolynomialSystem system) {
    FluxSystem conditions =
        FluxSystem.of(
            new PolynomialSystem(
                system.variables(), List.of(), system.denominators(), system.inequalities()));
    UnaryOperator<List<Integer>> shifted =
        positions -> positions.stream().map(position -> position + fluxes.nodes().size()).toList();
    List<FluxNode> nodes = new ArrayList<>(fluxes.nodes());
    conditions
        .nodes()
        .forEach(
            node ->
                nodes.add(
                    new FluxNode(
                        node.operator(),
                        shifted.apply(node.operands()),
                        node.parameter(),
                        node.number())));
    return FluxSystem.of(
            system.variables(),
            nodes,
            fluxes.fluxes(),
            fluxes.balances(),
            shifted.apply(conditions.nonZero()),
            shifted.apply(conditions.nonNegative()))
        .withPolynomials(() -> Optional.of(system));
  }
}

package org.toricity.internal.certificate.network;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Balance;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.FluxSystem;
import org.toricity.api.Knowledge;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.api.Term;
import org.toricity.internal.certificate.binomial.Span;
import org.toricity.internal.certificate.flux.Claims;
import org.toricity.internal.certificate.flux.Combination;
import org.toricity.internal.certificate.flux.PowerProduct;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/** A positive stratum on which each row is a sum of {@link PowerProduct}s. */
public final class PowerLaws {
  /** The distinct products, with the coefficient 1. */
  private final List<PowerProduct> products = new ArrayList<>();

  /** Each row as a linear form, whose variable i stands for the i-th product. */
  private final List<Polynomial> rows = new ArrayList<>();

  private PowerLaws(FluxSystem system, List<PowerProduct> fluxes) {
    Map<PowerProduct, Integer> numbers = new LinkedHashMap<>();
    fluxes.forEach(flux -> numbers.putIfAbsent(flux.monic(), numbers.size()));
    products.addAll(numbers.keySet());
    for (Balance row : system.balances()) {
      List<Term> terms = new ArrayList<>();
      row.coefficients()
          .forEach(
              (column, entry) ->
                  terms.add(
                      new Term(
                          entry.multiply(fluxes.get(column).coefficient()),
                          Monomial.of(
                              Objects.requireNonNull(numbers.get(fluxes.get(column).monic())),
                              1))));
      rows.add(Polynomial.of(terms));
    }
  }

  public static Optional<PowerLaws> of(FluxSystem system, Set<Integer> zeros) {
    return PowerProduct.ofFluxes(system, zeros).map(fluxes -> new PowerLaws(system, fluxes));
  }

  /**
   * Checks that some combinations of two terms each span the rows, and give the stated binomials.
   */
  public static void check(Knowledge before, FluxSystem system, Finding claim, Json proof)
      throws Rejection {
    Finding.Stratum stratum = Claims.positiveCoset(claim);
    PowerLaws laws =
        of(system, stratum.zeros())
            .orElseThrow(() -> new Rejection("a flux is no product of powers"));
    Span combinations = new Span();
    Span exponents = new Span();
    boolean independent = true;
    List<Polynomial> binomials = new ArrayList<>();
    for (Json json : proof.get("combinations").list()) {
      Polynomial sum =
          Combination.read(json, system).weights().entrySet().stream()
              .map(entry -> laws.rows.get(entry.getKey()).multiply(entry.getValue()))
              .reduce(Polynomial.ZERO, Polynomial::add);
      combinations.add(sum);
      Polynomial binomial =
          laws.binomial(sum)
              .orElseThrow(() -> new Rejection("a combination does not equate two positive terms"));
      binomials.add(binomial);
      independent &=
          exponents.add(
              logarithm(binomial.terms().get(0)).subtract(logarithm(binomial.terms().get(1))));
    }
    require(
        laws.rows.stream().allMatch(combinations::contains),
        "a row is not in the span of the combinations");
    require(
        independent
            || (before.vanishing(Domain.POSITIVE).equals(stratum.zeros())
                && before.hasFullPoint(Domain.POSITIVE)),
        "the binomials are not shown to have a solution");
    require(
        stratum.binomials().equals(Optional.of(binomials)),
        "the stated binomials are not the derived ones");
    require(
        binomials.stream().allMatch(p -> p.evaluate(x -> Rational.ONE).isZero())
            == (stratum.shape() == Shape.GROUP),
        "the coset has the other shape");
  }

  public List<Polynomial> rows() {
    return rows;
  }

  /**
   * Returns a binomial over the rationals with the same positive zeros as a difference of two
   * products.
   */
  public Optional<Polynomial> binomial(Polynomial difference) {
    if (difference.size() != 2) {
      return Optional.empty();
    }
    Term left = difference.terms().get(0);
    Term right = difference.terms().get(1);
    Rational ratio = left.coefficient().divide(right.coefficient()).negate();
    PowerProduct unit =
        product(left)
            .times(product(right).power(Rational.ONE.negate()).orElseThrow())
            .times(new PowerProduct(ratio, Map.of(), Map.of()));
    BigInteger common =
        Stream.concat(unit.exponents().values().stream(), unit.radicals().values().stream())
            .map(Rational::denominator)
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
    return unit.power(Rational.of(common))
        .filter(whole -> ratio.signum() > 0 && !whole.exponents().isEmpty())
        .map(
            whole ->
                side(whole, 1)
                    .multiply(whole.coefficient())
                    .subtract(side(whole, -1))
                    .normalized());
  }

  private PowerProduct product(Term term) {
    return products.get(term.monomial().variableAt(0));
  }

  private static Polynomial side(PowerProduct unit, int sign) {
    return Polynomial.of(
        Rational.ONE,
        unit.exponents().entrySet().stream()
            .map(
                power ->
                    Monomial.of(
                        power.getKey(),
                        Math.max(0, sign * power.getValue().numerator().intValueExact())))
            .reduce(Monomial.ONE, Monomial::multiply));
  }

  private static Polynomial logarithm(Term term) {
    Monomial monomial = term.monomial();
    return Polynomial.of(
        IntStream.range(0, monomial.size())
            .mapToObj(
                i ->
                    new Term(
                        Rational.of(monomial.exponentAt(i)),
                        Monomial.of(monomial.variableAt(i), 1)))
            .toList());
  }
}

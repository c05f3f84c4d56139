package org.toricity.internal.formats.fraction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.formats.source.Limit;
import org.toricity.internal.formats.source.Refusal;

/** The field operations on fractions. Only {@link #lowestTerms} looks for common factors. */
public final class FractionArithmetic {

  private final Meter meter;

  public FractionArithmetic(Meter meter) {
    this.meter = meter;
  }

  /** Returns a sum. Summands with the same denominator are added at once, in linear time. */
  public Fraction sum(List<Fraction> summands) {
    Map<Map<Polynomial, Integer>, List<Polynomial>> byDenominator = new LinkedHashMap<>();
    for (Fraction summand : summands) {
      chargeFactors(summand);
      byDenominator
          .computeIfAbsent(summand.denominator(), key -> new ArrayList<>())
          .add(numerator(summand));
    }
    Polynomial numerator = Polynomial.ZERO;
    Map<Polynomial, Integer> common = new LinkedHashMap<>();
    for (var group : byDenominator.entrySet()) {
      Polynomial added = meter.sum(group.getValue());
      if (!added.isZero()) {
        Polynomial mine = extend(numerator, common, group.getKey());
        Polynomial theirs = extend(added, group.getKey(), common);
        numerator = mine.isZero() ? theirs : meter.sum(List.of(mine, theirs));
        group.getKey().forEach((factor, exponent) -> common.merge(factor, exponent, Math::max));
      }
    }
    return over(numerator, common);
  }

  public Fraction multiply(Fraction a, Fraction b) {
    if (a.isZero() || b.isZero()) {
      return Fraction.ZERO;
    }
    boolean twoSums = a.body().size() > 1 && b.body().size() > 1;
    Fraction left = twoSums ? factored(a) : a;
    Fraction right = twoSums ? factored(b) : b;
    Polynomial body = meter.multiply(left.body(), right.body());
    if (left.powers().isEmpty() || right.powers().isEmpty()) {
      return new Fraction(body, left.powers().isEmpty() ? right.powers() : left.powers());
    }
    chargeFactors(left);
    chargeFactors(right);
    Map<Polynomial, Integer> powers = new LinkedHashMap<>(left.powers());
    right.powers().forEach((factor, exponent) -> raise(powers, factor, exponent));
    return new Fraction(body, powers);
  }

  /** Returns a power. As in SBML, zero to the power zero is one. */
  public Fraction power(Fraction base, int exponent) {
    if (base.isZero() && exponent < 0) {
      throw new Refusal(
          Refusal.Kind.NO_VALUE,
          0,
          "there is a division by zero",
          "change the divisor, as with --set");
    }
    if (exponent == 0 || base.isZero()) {
      return exponent == 0 ? Fraction.ONE : base;
    }
    Fraction product = exponent < 0 || base.body().size() > 1 ? factored(base) : base;
    chargeFactors(product);
    Map<Polynomial, Integer> powers = new LinkedHashMap<>();
    product.powers().forEach((factor, own) -> raise(powers, factor, (long) own * exponent));
    Polynomial body =
        exponent > 0
            ? product.body()
            : Polynomial.constant(product.body().constantTerm().inverse());
    return new Fraction(meter.power(body, Math.abs(exponent)), powers);
  }

  /** Returns the same function with the whole numerator as its body, coprime to every factor. */
  public Fraction lowestTerms(Fraction a) {
    if (a.powers().isEmpty()) {
      return a;
    }
    Cancellation cancellation = new Cancellation(meter, numerator(a));
    a.denominator().forEach(cancellation::divideBy);
    return over(cancellation.numerator(), cancellation.denominator());
  }

  private Polynomial numerator(Fraction a) {
    return extend(a.body(), Map.of(), a.powers());
  }

  /** Multiplies by the powers that are wanted, as far as they exceed those already there. */
  private Polynomial extend(
      Polynomial polynomial, Map<Polynomial, Integer> present, Map<Polynomial, Integer> wanted) {
    Polynomial product = polynomial;
    for (var power : wanted.entrySet()) {
      meter.charge(1);
      int missing = power.getValue() - present.getOrDefault(power.getKey(), 0);
      if (missing > 0 && !product.isZero()) {
        product = meter.multiply(product, meter.power(power.getKey(), missing));
      }
    }
    return product;
  }

  private static Fraction over(Polynomial numerator, Map<Polynomial, Integer> denominator) {
    if (numerator.isZero() || denominator.isEmpty()) {
      return Fraction.of(numerator);
    }
    Map<Polynomial, Integer> powers = new LinkedHashMap<>();
    denominator.forEach((factor, exponent) -> raise(powers, factor, -exponent));
    return new Fraction(numerator, powers);
  }

  /** Returns the same non-zero function with a number as its body. */
  private Fraction factored(Fraction a) {
    if (a.body().isConstant()) {
      return a;
    }
    chargeFactors(a);
    Map<Polynomial, Integer> powers = new LinkedHashMap<>(a.powers());
    Monomial content = a.body().monomialContent();
    for (int i = 0; i < content.size(); i++) {
      raise(powers, Polynomial.variable(content.variableAt(i)), content.exponentAt(i));
    }
    Polynomial rest = meter.primitive(a.body().divide(content)).normalized();
    if (!rest.isConstant()) {
      raise(powers, rest, 1);
    }
    Rational unit = a.body().leadingTerm().coefficient().divide(rest.leadingTerm().coefficient());
    return new Fraction(Polynomial.constant(unit), powers);
  }

  private static void raise(Map<Polynomial, Integer> powers, Polynomial factor, long exponent) {
    long sum = powers.getOrDefault(factor, 0) + exponent;
    Limit.DEGREE.check(Math.abs(sum) * factor.degree());
    if (sum == 0) {
      powers.remove(factor);
    } else {
      powers.put(factor, (int) sum);
    }
  }

  /** Counts the hashing of a fraction's factors. */
  private void chargeFactors(Fraction a) {
    for (Polynomial factor : a.powers().keySet()) {
      meter.charge(factor.size());
    }
  }
}

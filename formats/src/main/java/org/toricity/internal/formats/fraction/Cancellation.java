package org.toricity.internal.formats.fraction;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.factor.Coprimality;
import org.toricity.internal.algebra.factor.Division;
import org.toricity.internal.algebra.factor.Factoring;
import org.toricity.internal.formats.source.Limit;

/** Divides a numerator by one factor after another, and keeps the quotient in lowest terms. */
final class Cancellation {
  /** The steps that one term costs in a division. */
  private static final int DIVISION = 20;

  /** The steps that the smallest factorization costs. */
  private static final int FACTORING = 10_000;

  private final Meter meter;
  private final Map<Polynomial, Integer> denominator = new LinkedHashMap<>();
  private Polynomial numerator;

  Cancellation(Meter meter, Polynomial numerator) {
    this.meter = meter;
    this.numerator = numerator;
  }

  Polynomial numerator() {
    return numerator;
  }

  Map<Polynomial, Integer> denominator() {
    return denominator;
  }

  /** Divides by a power of a normalized factor, which is a variable or has no monomial content. */
  void divideBy(Polynomial factor, int exponent) {
    if (factor.size() == 1) {
      divideByVariable(factor, exponent);
      return;
    }
    for (int left = exponent; left > 0; left--) {
      if (isCoprime(factor)) {
        keep(factor, left);
        return;
      }
      Optional<Polynomial> quotient = quotient(numerator, factor);
      if (quotient.isEmpty()) {
        divideByParts(factor, left);
        return;
      }
      numerator = quotient.get();
    }
  }

  /** A cheap proof, which nearly all numerators and denominators have. */
  private boolean isCoprime(Polynomial factor) {
    long terms = (long) numerator.size() + factor.size();
    meter.charge(terms);
    BitSet shared = numerator.variables();
    shared.and(factor.variables());
    for (int v : shared.stream().toArray()) {
      meter.charge(terms + (numerator.degree(v) + 16L) * (factor.degree(v) + 16L) / 64);
    }
    return shared.isEmpty()
        || Coprimality.isCertain(List.of(meter.primitive(numerator), factor), 0, meter.budget());
  }

  /** Divides by a factor that does not divide the numerator, although a part of it may. */
  private void divideByParts(Polynomial factor, int exponent) {
    // The library cannot be stopped, so it only gets what can have no large divisor.
    Limit.FACTORED_DEGREE.check(factor.degree());
    Limit.FACTORED_MONOMIALS.check(monomialsOfDivisors(factor));
    meter.charge(FACTORING + (long) DIVISION * factor.size() * factor.degree());
    // By Gauss's lemma the parts multiply to the factor itself, so no constant is lost.
    Map<Polynomial, Integer> parts = Factoring.factor(factor, meter.budget()).powers();
    if (parts.containsKey(factor)) {
      keep(factor, exponent);
    } else {
      parts.forEach((part, multiplicity) -> divideBy(part, multiplicity * exponent));
    }
  }

  /** Bounds the terms of any divisor, by the degree in each variable and by the total degree. */
  private static long monomialsOfDivisors(Polynomial polynomial) {
    double box = 1;
    double simplex = 1;
    int count = 0;
    for (int variable : polynomial.variables().stream().toArray()) {
      box *= polynomial.degree(variable) + 1;
      count++;
      simplex *= (double) (polynomial.degree() + count) / count;
    }
    return (long) Math.min(box, simplex);
  }

  private void divideByVariable(Polynomial factor, int exponent) {
    meter.charge(numerator.size());
    int variable = factor.leadingTerm().monomial().variableAt(0);
    int shared = Math.min(exponent, numerator.monomialContent().degree(variable));
    numerator = shared == 0 ? numerator : numerator.divide(Monomial.of(variable, shared));
    keep(factor, exponent - shared);
  }

  private Optional<Polynomial> quotient(Polynomial dividend, Polynomial divisor) {
    meter.charge(dividend.size());
    return Division.exact(dividend, divisor, () -> meter.charge((long) DIVISION * divisor.size()));
  }

  private void keep(Polynomial factor, int exponent) {
    if (exponent > 0) {
      denominator.merge(factor, exponent, Integer::sum);
    }
  }
}

package org.toricity.internal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.algebra.toric.BasisShape;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.network.MassActionStratum;

/** Binomials that each give one variable as a constant times powers of others. */
final class SolvedForm {
  /** A constant times integer powers of variables. */
  record Value(Rational constant, SparseVector exponents) {
    Value times(Value other, Rational power) {
      return new Value(
          constant.multiply(other.constant.pow(power.numerator().intValueExact())),
          exponents.addMultiple(power, other.exponents));
    }
  }

  private final Map<Integer, Value> values = new LinkedHashMap<>();

  /** Sets the value of a variable that occurs in no earlier one. */
  void define(int variable, Value value) {
    values.put(variable, value);
  }

  /** Imposes that a value is 1, and returns false if that is impossible or needs a root. */
  boolean impose(Value unit) {
    Value rest = resolved(unit);
    SparseVector exponents = rest.exponents();
    for (int i = exponents.size() - 1; i >= 0; i--) {
      if (exponents.valueAt(i).abs().equals(Rational.ONE)) {
        int variable = exponents.indexAt(i);
        define(
            variable,
            new Value(Rational.ONE, SparseVector.unit(variable))
                .times(rest, exponents.valueAt(i).negate()));
        return true;
      }
    }
    return exponents.isZero() && rest.constant().equals(Rational.ONE);
  }

  /** Rewrites each value in the variables that have none. */
  void reduce() {
    List.copyOf(values.keySet()).forEach(this::resolved);
  }

  /** Returns that a stratum is the coset of these binomials. */
  Finding toFinding(
      MassActionStratum stratum, String method, String kind, Map<String, Object> members) {
    List<Polynomial> binomials = new ArrayList<>();
    values.forEach(
        (variable, value) -> {
          SparseVector unit = value.exponents().subtract(SparseVector.unit(variable));
          binomials.add(
              Polynomial.of(value.constant(), positivePart(unit))
                  .subtract(Polynomial.of(Rational.ONE, positivePart(unit.negate())))
                  .normalized());
        });
    Map<String, Object> proof = new HashMap<>(members);
    proof.put("pivots", List.copyOf(values.keySet()));
    return new Finding.Stratum(
        Domain.POSITIVE,
        stratum.zeros(),
        BasisShape.of(binomials),
        Optional.of(binomials),
        Certificates.evidence(method, kind, proof));
  }

  private Value resolved(int variable) {
    Value value = values.get(variable);
    if (value == null) {
      return new Value(Rational.ONE, SparseVector.unit(variable));
    }
    values.put(variable, resolved(value));
    return Objects.requireNonNull(values.get(variable));
  }

  private Value resolved(Value value) {
    Value product = new Value(value.constant(), SparseVector.ZERO);
    for (int i = 0; i < value.exponents().size(); i++) {
      product = product.times(resolved(value.exponents().indexAt(i)), value.exponents().valueAt(i));
    }
    return product;
  }

  private static Monomial positivePart(SparseVector exponents) {
    return IntStream.range(0, exponents.size())
        .mapToObj(
            i ->
                Monomial.of(
                    exponents.indexAt(i),
                    Math.max(0, exponents.valueAt(i).numerator().intValueExact())))
        .reduce(Monomial.ONE, Monomial::multiply);
  }
}

package org.toricity.internal.algebra.toric;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.lattice.HermiteForm;
import org.toricity.internal.algebra.lattice.Unimodular;
import org.toricity.internal.algebra.linear.SparseVector;

/** The equation {@code x^exponents = value} on non-zero coordinates; exponents may be negative. */
public record LaurentBinomial(SparseVector exponents, Rational value) {
  /** The non-zero rationals under multiplication. */
  static final Unimodular.Group<Rational> VALUES =
      (a, n, b) -> a.multiply(b.pow(n.intValueExact()));

  /** Returns the equation of a polynomial with two terms. */
  public static LaurentBinomial of(Polynomial binomial) {
    Term first = binomial.terms().get(0);
    Term second = binomial.terms().get(1);
    return new LaurentBinomial(
        SparseVector.exponents(first.monomial())
            .subtract(SparseVector.exponents(second.monomial())),
        second.coefficient().negate().divide(first.coefficient()));
  }

  /**
   * Returns equations whose exponents are a basis of the lattice, or nothing if they contradict.
   * Independent equations stay as they are, since their Hermite form can be far longer.
   */
  static Optional<List<LaurentBinomial>> basis(List<LaurentBinomial> equations, Budget budget) {
    HermiteForm form = HermiteForm.of(exponentsOf(equations), budget);
    return form.rank() == equations.size()
        ? Optional.of(equations)
        : transformed(equations, form, budget);
  }

  /** Returns equivalent equations in Hermite form, or nothing if they contradict. */
  static Optional<List<LaurentBinomial>> hermiteBasis(
      List<LaurentBinomial> equations, Budget budget) {
    return transformed(equations, HermiteForm.of(exponentsOf(equations), budget), budget);
  }

  private static Optional<List<LaurentBinomial>> transformed(
      List<LaurentBinomial> equations, HermiteForm form, Budget budget) {
    List<Rational> values = form.transform().apply(valuesOf(equations), VALUES, budget);
    if (!values.subList(form.rank(), values.size()).stream().allMatch(Rational.ONE::equals)) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, form.rank())
            .mapToObj(i -> new LaurentBinomial(form.basis().get(i), values.get(i)))
            .toList());
  }

  LaurentBinomial times(LaurentBinomial other) {
    return new LaurentBinomial(exponents.add(other.exponents), value.multiply(other.value));
  }

  LaurentBinomial pow(BigInteger power) {
    return new LaurentBinomial(
        exponents.multiply(Rational.of(power)), value.pow(power.intValueExact()));
  }

  /** Returns the same equation with a positive first exponent. */
  LaurentBinomial oriented() {
    return exponents.valueAt(0).signum() > 0
        ? this
        : new LaurentBinomial(SparseVector.ZERO.subtract(exponents), value.inverse());
  }

  static List<SparseVector> exponentsOf(List<LaurentBinomial> equations) {
    return equations.stream().map(LaurentBinomial::exponents).toList();
  }

  static List<Rational> valuesOf(List<LaurentBinomial> equations) {
    return equations.stream().map(LaurentBinomial::value).toList();
  }
}

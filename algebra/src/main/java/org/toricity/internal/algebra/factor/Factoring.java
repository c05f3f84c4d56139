package org.toricity.internal.algebra.factor;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.algebra.real.IntPolynomial;

/**
 * Factors and common divisors over the rationals. A library searches for them, and nothing rests on
 * its word: products are multiplied out, and each factor is proved irreducible here.
 */
public final class Factoring {
  /** Each attempt works in other coordinates. A third is rare. */
  private static final int ATTEMPTS = 12;

  /** Up to this degree in one variable, factoring takes less time than loading the library. */
  private static final int LOW_DEGREE = 16;

  private static final Comparator<Polynomial> SHORT_FIRST =
      Comparator.comparingInt(Polynomial::size).thenComparing(p -> p.toString());

  /** Neither a divisor nor a proof that there is none was found. */
  public static final class Unproved extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    Unproved() {
      super("a polynomial could be neither split nor proved irreducible");
    }
  }

  private Factoring() {}

  /**
   * Returns the irreducible factors, the variables first.
   *
   * @throws Unproved if that is not known of one of them
   */
  public static Factorization factor(Polynomial polynomial, Budget budget) {
    return Factorization.of(
        polynomial, rest -> irreducibleFactors(rest, budget).stream().sorted(SHORT_FIRST).toList());
  }

  /**
   * Returns the normalized greatest common divisor.
   *
   * @throws Unproved if the cofactors are not known to be coprime
   */
  public static Polynomial gcd(Polynomial a, Polynomial b, Budget budget) {
    if (a.isZero() || b.isZero()) {
      return a.add(b).normalized();
    }
    if (a.size() == 1 || b.size() == 1) {
      return Polynomial.of(Rational.ONE, a.monomialContent().gcd(b.monomialContent()));
    }
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (Coprimality.isCertain(List.of(a.primitive(), b.primitive()), attempt, budget)) {
        return Polynomial.ONE;
      }
      Polynomial common = new RingsSearch(attempt, a, b).commonDivisor(a, b);
      if (!common.isConstant()) {
        return common.multiply(
            gcd(
                Division.exact(a, common).orElseThrow(),
                Division.exact(b, common).orElseThrow(),
                budget));
      }
    }
    throw new Unproved();
  }

  private static Polynomial gcd(List<Polynomial> polynomials, Budget budget) {
    return polynomials.stream()
        .sorted(Comparator.comparingInt(Polynomial::size))
        .reduce(Polynomial.ZERO, (a, b) -> gcd(a, b, budget));
  }

  /** Factors a normalized, non-constant polynomial with no monomial content. Factors may repeat. */
  private static List<Polynomial> irreducibleFactors(Polynomial polynomial, Budget budget) {
    List<Polynomial> parts = split(polynomial, budget);
    if (parts.size() == 1) {
      return parts;
    }
    Map<Polynomial, List<Polynomial>> known = new HashMap<>();
    return parts.stream()
        .flatMap(part -> known.computeIfAbsent(part, p -> irreducibleFactors(p, budget)).stream())
        .toList();
  }

  /** Returns several factors whose product is the polynomial, or it alone if it is irreducible. */
  private static List<Polynomial> split(Polynomial polynomial, Budget budget) {
    budget.check();
    List<Polynomial> whole = List.of(polynomial);
    if (Irreducibility.byLinearity(polynomial) || Irreducibility.byCapelli(polynomial)) {
      return whole;
    }
    boolean univariate = polynomial.variables().cardinality() == 1;
    Optional<Collinear> line = univariate ? Optional.empty() : Collinear.of(polynomial);
    if (line.isPresent()) {
      return split(line.get().univariate(), budget).stream().map(line.get()::expand).toList();
    }
    if (Irreducibility.byModularImages(polynomial, budget)) {
      return whole;
    }
    // The library can take minutes over a small polynomial, so it gets only what these leave.
    int main = Polynomials.mainVariable(polynomial);
    List<Polynomial> coefficients = polynomial.coefficients(main);
    Polynomial content = gcd(coefficients, budget);
    if (!content.isConstant()) {
      return beside(content, polynomial);
    }
    if (coefficients.size() == 3) {
      return Quadratic.root(coefficients, budget)
          .map(root -> Division.exact(Polynomials.compose(root, main), gcd(root, budget)))
          .map(linear -> beside(linear.orElseThrow().normalized(), polynomial))
          .orElse(whole);
    }
    return coefficients.size() == 2 ? whole : search(polynomial, budget);
  }

  private static List<Polynomial> search(Polynomial polynomial, Budget budget) {
    List<Polynomial> whole = List.of(polynomial);
    boolean univariate = polynomial.variables().cardinality() == 1;
    if (univariate && polynomial.degree() <= LOW_DEGREE) {
      return splitUnivariate(polynomial, budget);
    }
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      List<Polynomial> parts = new RingsSearch(attempt, polynomial).split(polynomial);
      if (parts.size() > 1) {
        return parts;
      }
      if (univariate) {
        return splitUnivariate(polynomial, budget);
      }
      if (Irreducibility.byIntegerImage(polynomial, attempt, budget)) {
        return whole;
      }
    }
    throw new Unproved();
  }

  private static List<Polynomial> splitUnivariate(Polynomial polynomial, Budget budget) {
    return Zassenhaus.properDivisor(IntPolynomial.of(polynomial), budget)
        .map(divisor -> divisor.toPolynomial(polynomial.variables().nextSetBit(0)))
        .map(divisor -> beside(divisor, polynomial))
        .orElse(List.of(polynomial));
  }

  /** Returns a divisor and its cofactor. */
  private static List<Polynomial> beside(Polynomial divisor, Polynomial polynomial) {
    return List.of(divisor, Division.exact(polynomial, divisor).orElseThrow());
  }
}

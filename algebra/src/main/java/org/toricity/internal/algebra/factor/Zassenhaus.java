package org.toricity.internal.algebra.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.internal.algebra.real.IntPolynomial;
import org.toricity.internal.algebra.real.PrimeField;

/**
 * Zassenhaus's algorithm, which decides whether a polynomial in one variable is irreducible. Each
 * divisor over the integers is a product of lifted factors modulo a prime, so it tries all
 * products.
 */
final class Zassenhaus {
  /** About five primes leave no degree for a divisor of a typical irreducible polynomial. */
  private static final int PRIMES = 20;

  /** The products double with each modular factor. This many take some seconds. */
  private static final long MOST_PRODUCTS = 1 << 23;

  private final IntPolynomial polynomial;
  private final BigInteger lead;
  private final BitSet degrees;
  private final HenselLifting lifting;
  private final Budget budget;
  private long products;

  private Zassenhaus(
      IntPolynomial polynomial, BitSet degrees, ModularFactoring modular, Budget budget) {
    this.polynomial = polynomial;
    this.lead = polynomial.coefficient(polynomial.degree());
    this.degrees = degrees;
    this.lifting = HenselLifting.of(polynomial, modular, mignotteBits(polynomial) + 1);
    this.budget = budget;
  }

  /**
   * Returns a divisor of lower, positive degree, or nothing if a non-constant polynomial is
   * irreducible.
   *
   * @throws Factoring.Unproved if there are too many products to try
   */
  static Optional<IntPolynomial> properDivisor(IntPolynomial polynomial, Budget budget) {
    IntPolynomial repeated = polynomial.gcd(polynomial.derivative(), budget);
    if (repeated.degree() > 0) {
      return Optional.of(repeated);
    }
    BitSet degrees = new BitSet();
    degrees.set(1, polynomial.degree());
    List<ModularFactoring> images = new ArrayList<>();
    for (PrimeField field = PrimeField.LARGEST;
        !degrees.isEmpty() && images.size() < PRIMES;
        field = field.next()) {
      long[] image = polynomial.modulo(field);
      if (image[polynomial.degree()] != 0) {
        ModularFactoring.of(image, field, budget)
            .ifPresent(
                modular -> {
                  images.add(modular);
                  degrees.and(modular.divisorDegrees());
                });
      }
    }
    if (degrees.isEmpty()) {
      return Optional.empty();
    }
    ModularFactoring fewest =
        Collections.min(images, Comparator.comparingInt(ModularFactoring::count));
    return new Zassenhaus(polynomial, degrees, fewest, budget).recombine();
  }

  /**
   * Mignotte's bound: a divisor, scaled to the polynomial's leading coefficient, has no coefficient
   * above 2^degree times the polynomial's Euclidean norm.
   */
  private static long mignotteBits(IntPolynomial polynomial) {
    BigInteger squares = BigInteger.ZERO;
    for (int i = 0; i <= polynomial.degree(); i++) {
      squares = squares.add(polynomial.coefficient(i).pow(2));
    }
    return polynomial.degree() + squares.bitLength() / 2 + 1L;
  }

  /** Of a divisor and its cofactor, one has at most half of the modular factors. */
  private Optional<IntPolynomial> recombine() {
    Optional<IntPolynomial> divisor = Optional.empty();
    for (int size = 1; divisor.isEmpty() && 2 * size <= lifting.factors().size(); size++) {
      divisor = extend(new ArrayList<>(), 0, size);
    }
    return divisor;
  }

  private Optional<IntPolynomial> extend(List<BigInteger[]> chosen, int from, int size) {
    if (chosen.size() == size) {
      return divisorFrom(chosen);
    }
    Optional<IntPolynomial> divisor = Optional.empty();
    for (int i = from;
        divisor.isEmpty() && i + size - chosen.size() <= lifting.factors().size();
        i++) {
      chosen.add(lifting.factors().get(i));
      divisor = extend(chosen, i + 1, size);
      chosen.remove(chosen.size() - 1);
    }
    return divisor;
  }

  private Optional<IntPolynomial> divisorFrom(List<BigInteger[]> chosen) {
    if (++products > MOST_PRODUCTS) {
      throw new Factoring.Unproved();
    }
    if (!degrees.get(chosen.stream().mapToInt(factor -> factor.length - 1).sum())) {
      return Optional.empty();
    }
    // The constant terms alone rule out nearly every product.
    List<BigInteger[]> constants =
        chosen.stream().map(factor -> new BigInteger[] {factor[0]}).toList();
    BigInteger constant = HenselLifting.product(lead, constants, lifting.modulus(), budget)[0];
    if (constant.signum() != 0
        && lead.multiply(polynomial.coefficient(0)).remainder(constant).signum() != 0) {
      return Optional.empty();
    }
    return Optional.of(
            IntPolynomial.of(HenselLifting.product(lead, chosen, lifting.modulus(), budget))
                .normalized())
        .filter(candidate -> polynomial.divide(candidate, budget).isPresent());
  }
}

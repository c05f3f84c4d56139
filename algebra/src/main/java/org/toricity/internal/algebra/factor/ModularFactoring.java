package org.toricity.internal.algebra.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.toricity.api.Budget;
import org.toricity.internal.algebra.real.PrimeField;

/** How a square-free polynomial in one variable factors modulo an odd prime. */
public final class ModularFactoring {
  private static final long[] X = {0, 1};

  private final ModularPolynomials ring;

  /** For each degree that occurs, the product of the monic irreducible factors of that degree. */
  private final Map<Integer, long[]> products = new TreeMap<>();

  private ModularFactoring(ModularPolynomials ring) {
    this.ring = ring;
  }

  /**
   * Computes the distinct-degree factorization, unless the polynomial has a repeated factor.
   *
   * @param coefficients those of a non-constant polynomial, from the constant term up to one that
   *     is not zero
   */
  public static Optional<ModularFactoring> of(
      long[] coefficients, PrimeField field, Budget budget) {
    ModularPolynomials ring = new ModularPolynomials(field, budget);
    long[] monic = ring.monic(coefficients);
    if (ring.gcd(monic, ring.derivative(monic)).length > 1) {
      return Optional.empty();
    }
    ModularFactoring factoring = new ModularFactoring(ring);
    factoring.separateDegrees(monic);
    return Optional.of(factoring);
  }

  /** Returns the degrees that the divisors have. */
  public BitSet divisorDegrees() {
    BitSet sums = new BitSet();
    sums.set(0);
    products.forEach(
        (degree, product) -> {
          for (int factor = 0; factor < (product.length - 1) / degree; factor++) {
            for (int sum = sums.length() - 1; sum >= 0; sum = sums.previousSetBit(sum - 1)) {
              sums.set(sum + degree);
            }
          }
        });
    return sums;
  }

  /** Returns a root, if there is one. */
  Optional<Long> root() {
    List<long[]> linear = new ArrayList<>();
    if (products.containsKey(1)) {
      splitEqualDegrees(products.get(1), 1, new Random(0), linear);
    }
    return linear.stream()
        .findFirst()
        .map(factor -> Math.floorMod(-factor[0], ring.field().prime()));
  }

  ModularPolynomials ring() {
    return ring;
  }

  /** Returns the number of irreducible factors. */
  int count() {
    return products.entrySet().stream().mapToInt(e -> (e.getValue().length - 1) / e.getKey()).sum();
  }

  /** Returns the monic irreducible factors. */
  List<long[]> factors() {
    List<long[]> factors = new ArrayList<>();
    Random random = new Random(0);
    products.forEach((degree, product) -> splitEqualDegrees(product, degree, random, factors));
    return factors;
  }

  /** The irreducible factors of x^(p^d) - x are those whose degree divides d. */
  private void separateDegrees(long[] polynomial) {
    long[][] frobenius = frobenius(polynomial);
    long[] rest = polynomial;
    long[] power = X;
    for (int degree = 1; 2 * degree < rest.length; degree++) {
      power = ring.combine(power, frobenius, polynomial.length);
      long[] product = ring.gcd(rest, ring.subtract(power, X));
      if (product.length > 1) {
        products.put(degree, product);
        rest = ring.quotient(rest, product);
      }
    }
    if (rest.length > 1) {
      products.put(rest.length - 1, rest);
    }
  }

  /** Returns the p-th powers of 1, x, x^2 and so on, modulo a polynomial. */
  private long[][] frobenius(long[] modulus) {
    long[] image = ring.power(X, BigInteger.valueOf(ring.field().prime()), modulus);
    long[][] images = new long[modulus.length - 1][];
    images[0] = new long[] {1};
    for (int i = 1; i < images.length; i++) {
      images[i] = ring.remainder(ring.multiply(images[i - 1], image), modulus);
    }
    return images;
  }

  /** Cantor and Zassenhaus: a random polynomial is a square modulo about half of the factors. */
  private void splitEqualDegrees(long[] product, int degree, Random random, List<long[]> factors) {
    if (product.length - 1 == degree) {
      factors.add(product);
      return;
    }
    long prime = ring.field().prime();
    BigInteger half = BigInteger.valueOf(prime).pow(degree).shiftRight(1);
    long[] divisor = product;
    while (divisor.length == 1 || divisor.length == product.length) {
      long[] trial = random.longs(product.length - 1L, 1, prime).toArray();
      divisor = ring.gcd(product, ring.subtract(ring.power(trial, half, product), new long[] {1}));
    }
    splitEqualDegrees(divisor, degree, random, factors);
    splitEqualDegrees(ring.quotient(product, divisor), degree, random, factors);
  }
}

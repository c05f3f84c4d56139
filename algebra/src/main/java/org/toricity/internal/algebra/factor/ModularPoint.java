package org.toricity.internal.algebra.factor;

import java.util.SplittableRandom;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;
import org.toricity.internal.algebra.real.PrimeField;

/** A pseudo-random point with coordinates modulo a prime. */
record ModularPoint(PrimeField field, int seed) {
  /** Primes of 20 bits, for which the Frobenius map is quick to compute. */
  private static final long[] PRIMES = {
    1_000_003, 1_000_033, 1_000_037, 1_000_039, 1_000_081, 1_000_099, 1_000_117, 1_000_121
  };

  /** Returns a point for a seed. Neighbouring seeds have different primes. */
  static ModularPoint random(int seed) {
    return new ModularPoint(new PrimeField(PRIMES[seed % PRIMES.length]), seed);
  }

  /** Puts the point for all variables but one into a polynomial with integer coefficients. */
  long[] restrict(Polynomial polynomial, int variable) {
    long prime = field.prime();
    long[] image = new long[polynomial.degree(variable) + 1];
    for (Term term : polynomial.terms()) {
      assert term.coefficient().isInteger();
      long value = field.reduce(term.coefficient().numerator());
      Monomial monomial = term.monomial();
      for (int i = 0; i < monomial.size(); i++) {
        if (monomial.variableAt(i) != variable) {
          value =
              value * field.pow(coordinate(monomial.variableAt(i)), monomial.exponentAt(i)) % prime;
        }
      }
      int power = monomial.degree(variable);
      image[power] = (image[power] + value) % prime;
    }
    return ModularPolynomials.trimmed(image);
  }

  private long coordinate(int variable) {
    return new SplittableRandom(((long) seed << 32) + variable).nextLong(1, field.prime());
  }
}

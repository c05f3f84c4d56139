package org.toricity.internal.algebra.factor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;
import org.toricity.internal.algebra.real.PrimeField;

/** A point with coordinates modulo a prime. Those that have not been solved for are random. */
public final class ModularPoint {
  /** Primes of 20 bits, for which the Frobenius map is quick to compute. */
  private static final long[] PRIMES = {
    1_000_003, 1_000_033, 1_000_037, 1_000_039, 1_000_081, 1_000_099, 1_000_117, 1_000_121
  };

  private static final int NO_VARIABLE = -1;

  private final PrimeField field;
  private final int seed;
  private final Map<Integer, Long> solved = new HashMap<>();

  /** Takes the point of a seed. Neighbouring seeds have different primes. */
  public ModularPoint(int seed) {
    this.field = new PrimeField(PRIMES[seed % PRIMES.length]);
    this.seed = seed;
  }

  /**
   * Changes one coordinate to make this a zero of a polynomial, unless that loses its degree in the
   * variable here or has no simple roots.
   */
  public boolean moveOnto(Polynomial polynomial, int variable, Budget budget) {
    long[] image = restrict(polynomial.primitive(), variable);
    Optional<Long> root =
        image.length <= polynomial.degree(variable)
            ? Optional.empty()
            : ModularFactoring.of(image, field, budget).flatMap(ModularFactoring::root);
    root.ifPresent(value -> solved.put(variable, value));
    return root.isPresent();
  }

  /** Returns whether the primitive multiple of a polynomial is zero here. */
  public boolean isZeroOf(Polynomial polynomial) {
    return restrict(polynomial.primitive(), NO_VARIABLE).length == 0;
  }

  PrimeField field() {
    return field;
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
    Long value = solved.get(variable);
    return value != null
        ? value
        : new SplittableRandom(((long) seed << 32) + variable).nextLong(1, field.prime());
  }
}

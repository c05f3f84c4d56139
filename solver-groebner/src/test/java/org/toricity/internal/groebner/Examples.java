package org.toricity.internal.groebner;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.ideal.Ideal;

/** Polynomials for tests, from text and at random. */
public final class Examples {
  public static final List<String> NAMES = List.of("x", "y", "z", "w");

  private Examples() {}

  /** Reads expanded polynomials between semicolons. */
  public static List<Polynomial> parse(String text) {
    return Stream.of(text.split(";")).map(p -> Polynomial.parse(p.strip(), NAMES)).toList();
  }

  public static Effort effort() {
    return new Effort(Budget.unlimited());
  }

  public static Ideal ideal(String text) {
    return Ideal.of(parse(text), effort());
  }

  public static Polynomial random(Random random, int variables, int terms, int degree, int bits) {
    List<Term> sum = new ArrayList<>();
    for (int term = 0; term < terms; term++) {
      Monomial monomial = Monomial.ONE;
      for (int factor = random.nextInt(degree + 1); factor > 0; factor--) {
        monomial = monomial.multiply(Monomial.of(random.nextInt(variables), 1));
      }
      Rational size = Rational.of(new BigInteger(bits, random).add(BigInteger.ONE));
      sum.add(new Term(random.nextBoolean() ? size : size.negate(), monomial));
    }
    return Polynomial.of(sum);
  }
}

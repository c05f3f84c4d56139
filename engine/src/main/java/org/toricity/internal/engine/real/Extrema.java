package org.toricity.internal.engine.real;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.toricity.api.Formula;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Relation;

/**
 * Sees through sums of squares. The real zeros of a polynomial that never changes sign are its
 * extrema, so its derivatives are zero there too, and those have a lower degree.
 */
final class Extrema {
  private static final int SAMPLES = 24;

  private Extrema() {}

  /** Returns a system with the same real solutions, and the derivatives of such equations. */
  static PolynomialSystem withGradients(PolynomialSystem system, Predicate<Formula> isRefuted) {
    Set<Polynomial> equations = new LinkedHashSet<>(system.equations());
    for (Polynomial equation : system.equations()) {
      Polynomial f = equation.normalized();
      if (seemsNonNegative(f) && isRefuted.test(new Formula.Atom(f, Relation.LT))) {
        f.variables().stream().forEach(variable -> equations.add(f.derivative(variable)));
      }
    }
    return new PolynomialSystem(
        system.variables(), List.copyOf(equations), system.denominators(), system.inequalities());
  }

  /** The leading term of such a polynomial is a square, which rules out nearly all rate laws. */
  private static boolean seemsNonNegative(Polynomial f) {
    if (f.size() <= 2) {
      return false;
    }
    Monomial lead = f.leadingTerm().monomial();
    if (!IntStream.range(0, lead.size()).allMatch(i -> lead.exponentAt(i) % 2 == 0)) {
      return false;
    }
    SplittableRandom random = new SplittableRandom(0);
    for (int sample = 0; sample < SAMPLES; sample++) {
      int[] point = random.ints(f.variables().length(), -9, 10).toArray();
      if (f.evaluate(variable -> Rational.of(point[variable], 2)).signum() < 0) {
        return false;
      }
    }
    return true;
  }
}

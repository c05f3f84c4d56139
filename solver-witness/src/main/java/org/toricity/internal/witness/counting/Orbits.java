package org.toricity.internal.witness.counting;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.api.Term;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.interval.Box;

/** Recognises a set of candidates, of which one is known to be a point, as a coset. */
public final class Orbits {
  private Orbits() {}

  /**
   * The points are one orbit if the candidates lie in distinct orthants, between which changes of
   * sign lead that keep the system as it is.
   */
  public static Optional<Shape> shape(List<Box> candidates, PolynomialSystem system) {
    Set<BitSet> changes = new HashSet<>();
    for (Box candidate : candidates) {
      BitSet change = new BitSet();
      for (int j = 0; j < system.size(); j++) {
        change.set(j, candidate.get(j).signum() != candidates.get(0).get(j).signum());
      }
      if (!changes.add(change) || !(change.isEmpty() || isSymmetry(change, system))) {
        return Optional.empty();
      }
    }
    return candidates.stream().allMatch(Orbits::lacksOnes)
        ? Optional.of(Shape.COSET)
        : cosetOrGroup(system);
  }

  private static boolean lacksOnes(Box box) {
    return IntStream.range(0, box.size())
        .mapToObj(box::get)
        .anyMatch(disc -> !disc.isZero() && disc.subtract(Ball.ONE).excludesZero());
  }

  private static boolean isSymmetry(BitSet change, PolynomialSystem system) {
    return Stream.concat(system.equations().stream(), system.denominators().stream())
            .allMatch(polynomial -> parities(polynomial, change).size() <= 1)
        && system.inequalities().stream().noneMatch(p -> parities(p, change).contains(1));
  }

  private static Set<Integer> parities(Polynomial polynomial, BitSet change) {
    Set<Integer> parities = new HashSet<>();
    for (Term term : polynomial.terms()) {
      parities.add(change.stream().map(term.monomial()::degree).sum() & 1);
    }
    return parities;
  }

  /** A coset is a group if it holds the point of ones, which is in doubt only at a pole. */
  private static Optional<Shape> cosetOrGroup(PolynomialSystem system) {
    if (system.equations().stream().anyMatch(p -> signAtOnes(p) != 0)
        || system.inequalities().stream().anyMatch(p -> signAtOnes(p) < 0)) {
      return Optional.of(Shape.COSET);
    }
    return system.denominators().stream().allMatch(p -> signAtOnes(p) != 0)
        ? Optional.of(Shape.GROUP)
        : Optional.empty();
  }

  private static int signAtOnes(Polynomial polynomial) {
    return polynomial.evaluate(variable -> Rational.ONE).signum();
  }
}

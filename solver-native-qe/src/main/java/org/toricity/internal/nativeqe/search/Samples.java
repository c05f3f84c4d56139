package org.toricity.internal.nativeqe.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignSet;
import org.toricity.internal.nativeqe.point.AlgebraicCoordinate;
import org.toricity.internal.nativeqe.point.CellStack;
import org.toricity.internal.nativeqe.point.Fibre;
import org.toricity.internal.nativeqe.point.Point;
import org.toricity.internal.nativeqe.vs.CaseSplit;

/** Gives values to variables: at random where they are free, and exactly where they are bound. */
final class Samples {
  private static final int TRIES = 4;

  private final Random random;

  Samples(Random random) {
    this.random = random;
  }

  /** Returns a short number that is not zero, of one of the given signs and of any size. */
  Rational value(SignSet signs) {
    int scale = (int) Math.round(random.nextGaussian() * (random.nextBoolean() ? 2 : 10)) - 4;
    Rational size = Rational.of(1 + random.nextInt(31)).multiply(Rational.of(2).pow(scale));
    return signs.has(1) && (!signs.has(-1) || random.nextInt(4) > 0) ? size : size.negate();
  }

  /** Gives a value to each of some variables that has none. */
  Point fill(Point point, BitSet variables) {
    Point filled = point;
    for (int v = variables.nextSetBit(0); v >= 0; v = variables.nextSetBit(v + 1)) {
      filled = filled.has(v) ? filled : filled.with(v, Rational.of(1 + random.nextInt(99)));
    }
    return filled;
  }

  /** Turns a solution of a branch into one of the formula that it is a branch of. */
  Point extend(Point solution, Formula formula, CaseSplit.Branch branch) {
    int variable = branch.variable();
    if (variable < 0) {
      return solution;
    }
    Polynomial equation = branch.equation();
    BitSet others = formula.freeVariables();
    others.or(equation == null ? others : equation.variables());
    others.clear(variable);
    Point base = fill(solution, others);
    if (equation == null) {
      return onLine(mentioning(formula, variable), base, variable).orElseThrow();
    }
    List<AlgebraicCoordinate> roots = new Fibre(base, variable).roots(equation);
    return roots.size() == 1
        ? roots.get(0).point()
        : atRoot(mentioning(formula, variable), roots).orElseThrow();
  }

  /** Solves a formula in which one variable has no value, with a random choice among solutions. */
  Optional<Point> onLine(Formula formula, Point base, int variable) {
    Optional<Polynomial> equation =
        Formulas.equations(formula).stream()
            .filter(p -> !base.nullifies(p))
            .min(Comparator.comparingInt(p -> p.degree(variable)));
    if (equation.isPresent()) {
      return atRoot(formula, new Fibre(base, variable).roots(equation.get()));
    }
    for (int i = 0; i < TRIES; i++) {
      Point point = base.with(variable, value(SignSet.ANY));
      if (point.satisfies(formula)) {
        return Optional.of(point);
      }
    }
    CellStack line = new CellStack(base, variable);
    Formulas.atoms(formula).forEach(atom -> line.cut(atom.polynomial()));
    return IntStream.range(0, line.cells())
        .boxed()
        .sorted(Comparator.comparingInt(cell -> cell % 2))
        .map(line::point)
        .filter(point -> point.satisfies(formula))
        .findFirst();
  }

  private Optional<Point> atRoot(Formula formula, List<AlgebraicCoordinate> roots) {
    List<AlgebraicCoordinate> shuffled = new ArrayList<>(roots);
    Collections.shuffle(shuffled, random);
    return shuffled.stream()
        .map(AlgebraicCoordinate::point)
        .filter(point -> point.satisfies(formula))
        .findFirst();
  }

  private static Formula mentioning(Formula formula, int variable) {
    return Formulas.and(
        Formulas.conjuncts(formula).stream()
            .filter(conjunct -> conjunct.freeVariables().get(variable))
            .toList());
  }
}

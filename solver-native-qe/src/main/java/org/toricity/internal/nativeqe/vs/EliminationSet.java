package org.toricity.internal.nativeqe.vs;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignSet;
import org.toricity.internal.algebra.polynomial.Polynomials;

/**
 * The test points for one variable: infinity, and the ends on one side of the intervals on which
 * atoms hold. From any solution one can move to such an end with no true atom turning false.
 *
 * <p>A disequation gives no test point. It can spoil a closed end, but never the points just beyond
 * it, so those are tried as well.
 */
final class EliminationSet {
  private final Conjunction conjunction;
  private final int variable;

  /** 1 to take lower ends and minus infinity, -1 for the opposite. */
  private final int direction;

  private final Set<TestPoint> points = new LinkedHashSet<>();

  /** A root, or a point infinitely near to it, with a condition under which it is needed. */
  private record TestPoint(RootExpression root, boolean beside, Formula condition) {}

  private EliminationSet(Conjunction conjunction, int variable, int direction) {
    this.conjunction = conjunction;
    this.variable = variable;
    this.direction = direction;
    List<Formula.Atom> atoms = conjunction.occurrences(variable).atoms;
    boolean hasDisequation = atoms.stream().anyMatch(atom -> atom.relation() == Relation.NE);
    for (Formula.Atom atom : atoms) {
      SignSet signs = SignSet.of(atom.relation());
      if (signs != SignSet.NON_ZERO && signs.has(0)) {
        addEnds(atom.polynomial(), signs, false);
      }
      if (signs != signs.mirror() && (hasDisequation || !signs.has(0))) {
        addEnds(atom.polynomial(), signs, true);
      }
    }
  }

  /** Returns the step for a variable, unless its degree is above 2 in an atom that gives ends. */
  static Optional<CaseSplit> step(Conjunction conjunction, int variable) {
    for (Formula.Atom atom : conjunction.occurrences(variable).atoms) {
      if (atom.relation() != Relation.NE && atom.polynomial().degree(variable) > 2) {
        return Optional.empty();
      }
    }
    CaseSplit up = new EliminationSet(conjunction, variable, 1).step();
    CaseSplit down = new EliminationSet(conjunction, variable, -1).step();
    return Optional.of(down.cost() < up.cost() ? down : up);
  }

  private void addEnds(Polynomial polynomial, SignSet signs, boolean beside) {
    List<Polynomial> c = polynomial.coefficients(variable);
    // An end is where the polynomial runs into the wanted sign; an equation has both kinds.
    SignSet slopes =
        signs == SignSet.ZERO
            ? SignSet.NON_ZERO
            : signs.and(SignSet.NON_ZERO).times(SignSet.of(direction));
    if (c.size() == 3) {
      for (int slope : new int[] {1, -1}) {
        if (slopes.has(slope)) {
          points.add(
              new TestPoint(new RootExpression(polynomial, variable, slope), beside, Formula.TRUE));
        }
      }
    }
    if ((c.size() == 2 || conjunction.signs(c.get(2)).has(0))
        && conjunction.signs(c.get(1)).and(slopes) != SignSet.NONE) {
      Formula linear = c.size() == 2 ? Formula.TRUE : SignSet.ZERO.atom(c.get(2));
      RootExpression root =
          new RootExpression(Polynomials.compose(c.subList(0, 2), variable), variable, 0);
      points.add(new TestPoint(root, beside, Formulas.and(linear, slopes.atom(c.get(1)))));
    }
  }

  private CaseSplit step() {
    Conjunction.Occurrences occurrences = conjunction.occurrences(variable);
    List<CaseSplit.Branch> branches = new ArrayList<>();
    branches.add(new CaseSplit.Branch(() -> substitute(this::atInfinity), variable, null));
    double cost = 0;
    boolean hasRadicals = false;
    for (TestPoint point : points) {
      RootExpression root = point.root;
      Supplier<Formula> formula =
          () ->
              Formulas.and(
                  point.condition,
                  root.guard(conjunction),
                  substitute((p, signs) -> at(point, p, signs)));
      branches.add(
          new CaseSplit.Branch(formula, variable, point.beside ? null : root.polynomial()));
      int lead = Polynomials.leading(root.polynomial(), variable).size();
      double growth = 4 * occurrences.growth(Math.max(1, root.polynomial().size() - lead), lead);
      cost += (CaseSplit.CHEAP + growth) * (root.slope() == 0 ? 1 : 8);
      hasRadicals |= root.slope() != 0;
    }
    return new CaseSplit(branches, cost, hasRadicals);
  }

  private Formula substitute(BiFunction<Polynomial, SignSet, Formula> image) {
    return Formulas.map(
        conjunction.formula,
        variable,
        atom -> image.apply(atom.polynomial(), SignSet.of(atom.relation())));
  }

  /** Beside a root, the sign is that of the first derivative that is not zero at it. */
  private Formula at(TestPoint point, Polynomial polynomial, SignSet signs) {
    if (!point.beside || polynomial.degree(variable) == 0) {
      return point.root.substitute(polynomial, signs, conjunction);
    }
    if (signs == signs.mirror()) {
      return throughout(polynomial, signs);
    }
    Polynomial next = polynomial.derivative(variable).multiply(Rational.of(direction));
    return Formulas.or(
        point.root.substitute(polynomial, signs.and(SignSet.NON_ZERO), conjunction),
        Formulas.and(
            point.root.substitute(polynomial, SignSet.ZERO, conjunction), at(point, next, signs)));
  }

  /** At infinity, the sign is that of the highest term that is not zero. */
  private Formula atInfinity(Polynomial polynomial, SignSet signs) {
    if (signs == signs.mirror()) {
      return throughout(polynomial, signs);
    }
    List<Polynomial> coefficients = polynomial.coefficients(variable);
    Formula condition = signs.atom(coefficients.get(0));
    for (int power = 1; power < coefficients.size(); power++) {
      Polynomial top = coefficients.get(power).multiply(Rational.of(-direction).pow(power));
      condition =
          Formulas.or(
              signs.and(SignSet.NON_ZERO).atom(top),
              Formulas.and(SignSet.ZERO.atom(top), condition));
    }
    return condition;
  }

  /** Returns that a polynomial is, or is not, zero on a whole interval. */
  private Formula throughout(Polynomial polynomial, SignSet signs) {
    return Formulas.junction(
        signs == SignSet.ZERO,
        polynomial.coefficients(variable).stream().map(signs::atom).toList());
  }
}

package org.toricity.internal.nativeqe.vs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignSet;
import org.toricity.internal.algebra.polynomial.Polynomials;

/** Eliminates a variable by an equation in which it has degree 1 or 2. */
final class Gauss {
  /** What a second case, in which the leading coefficient is zero, is taken to cost. */
  private static final double CASE = 30;

  private final Conjunction conjunction;

  private record Pivot(Polynomial equation, int variable, Polynomial lead, double cost) {}

  Gauss(Conjunction conjunction) {
    this.conjunction = conjunction;
  }

  /** Returns the cheapest step on an equation that is linear in some variable. */
  Optional<CaseSplit> linear() {
    return cheapest(1)
        .map(
            pivot ->
                step(
                    pivot, List.of(branch(new RootExpression(pivot.equation, pivot.variable, 0)))));
  }

  /** Returns the cheapest step on an equation that is quadratic in some variable. */
  Optional<CaseSplit> quadratic() {
    return cheapest(2)
        .map(
            pivot ->
                step(
                    pivot,
                    List.of(
                        new CaseSplit.Branch(
                            () -> atEitherRoot(pivot), pivot.variable, pivot.equation))));
  }

  private Optional<Pivot> cheapest(int degree) {
    List<Pivot> pivots = new ArrayList<>();
    for (Polynomial equation : Formulas.equations(conjunction.formula)) {
      conjunction.budget.check();
      equation.variables().stream()
          .filter(v -> conjunction.variables().contains(v) && equation.degree(v) == degree)
          .forEach(variable -> pivots.add(pivot(equation, variable, degree)));
    }
    pivots.sort(Comparator.comparingDouble(Pivot::cost));
    Pivot best = null;
    for (Pivot pivot : pivots) {
      if (best != null && best.cost <= pivot.cost) {
        break;
      }
      double cost = conjunction.signs(pivot.lead).has(0) ? CASE + 2 * pivot.cost : pivot.cost;
      if (best == null || cost < best.cost) {
        best = new Pivot(pivot.equation, pivot.variable, pivot.lead, cost);
      }
    }
    return Optional.ofNullable(best);
  }

  private Pivot pivot(Polynomial equation, int variable, int degree) {
    Polynomial lead = Polynomials.leading(equation, variable);
    Conjunction.Occurrences occurrences = conjunction.occurrences(variable);
    double growth = occurrences.growth(Math.max(1, equation.size() - lead.size()), lead.size());
    // A denominator raises degrees even if it adds no term.
    double cost = growth + 0.5 * lead.degree() * occurrences.bystanders();
    return new Pivot(equation, variable, lead, degree == 1 ? cost : CaseSplit.CHEAP + 8 * cost);
  }

  private CaseSplit step(Pivot pivot, List<CaseSplit.Branch> generic) {
    List<CaseSplit.Branch> branches = new ArrayList<>(generic);
    int degree = pivot.equation.degree(pivot.variable);
    if (conjunction.signs(pivot.lead).has(0)) {
      Polynomial tail =
          Polynomials.compose(
              pivot.equation.coefficients(pivot.variable).subList(0, degree), pivot.variable);
      Formula dropped = Formulas.and(SignSet.ZERO.atom(pivot.lead), SignSet.ZERO.atom(tail));
      branches.add(CaseSplit.Branch.of(() -> conjunction.replace(pivot.equation, dropped)));
    }
    return new CaseSplit(branches, pivot.cost, degree == 2);
  }

  private CaseSplit.Branch branch(RootExpression root) {
    return new CaseSplit.Branch(
        () -> substitute(conjunction.replace(root.polynomial(), root.guard()), root),
        root.variable(),
        root.polynomial());
  }

  /**
   * Substitutes both roots. Where only one conjunct tells them apart, and it says that something is
   * not zero, it is enough that its remainder is not zero; that spares a square.
   */
  private Formula atEitherRoot(Pivot pivot) {
    RootExpression first = new RootExpression(pivot.equation, pivot.variable, 1);
    RootExpression second = new RootExpression(pivot.equation, pivot.variable, -1);
    List<Formula> common = new ArrayList<>(List.of(first.guard(conjunction)));
    List<Formula> telling = new ArrayList<>();
    for (Formula conjunct : Formulas.conjuncts(conjunction.replace(pivot.equation, Formula.TRUE))) {
      (conjunct.freeVariables().get(pivot.variable) ? telling : common).add(conjunct);
    }
    telling.sort(Comparator.comparingInt(Formulas::size));
    List<Formula> atFirst = new ArrayList<>();
    List<Formula> atSecond = new ArrayList<>();
    for (int i = 0; i < telling.size(); i++) {
      Formula conjunct = telling.get(i);
      if (i == telling.size() - 1 && atFirst.isEmpty() && isClauseOfDisequations(conjunct)) {
        common.add(
            Formulas.map(
                conjunct,
                pivot.variable,
                atom -> first.nonZeroAtEither(atom.polynomial(), conjunction)));
        break;
      }
      Formula one = conjunction.simplify(substitute(conjunct, first));
      Formula other = conjunction.simplify(substitute(conjunct, second));
      if (one.equals(other)) {
        common.add(one);
      } else {
        atFirst.add(one);
        atSecond.add(other);
      }
    }
    common.add(Formulas.or(Formulas.and(atFirst), Formulas.and(atSecond)));
    return Formulas.and(common);
  }

  private static boolean isClauseOfDisequations(Formula formula) {
    return Formulas.disjuncts(formula).stream()
        .allMatch(part -> part instanceof Formula.Atom atom && atom.relation() == Relation.NE);
  }

  private Formula substitute(Formula formula, RootExpression root) {
    return Formulas.map(
        formula,
        root.variable(),
        atom -> root.substitute(atom.polynomial(), SignSet.of(atom.relation()), conjunction));
  }
}

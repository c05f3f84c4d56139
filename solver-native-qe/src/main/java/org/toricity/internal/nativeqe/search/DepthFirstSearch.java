package org.toricity.internal.nativeqe.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.formula.FormulaSimplifier;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignContext;
import org.toricity.internal.algebra.formula.SignSet;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.nativeqe.cad.Covering;
import org.toricity.internal.nativeqe.formula.Bounds;
import org.toricity.internal.nativeqe.point.Point;
import org.toricity.internal.nativeqe.vs.CaseSplit;
import org.toricity.internal.nativeqe.vs.Conjunction;
import org.toricity.internal.nativeqe.vs.Steps;

/**
 * One depth-first round. It takes the cheap steps, then tries guesses, which can only find a
 * solution, and then goes on exactly: by costlier steps, and by a covering where none applies.
 */
final class DepthFirstSearch {

  /** Up to so many variables a covering tends to beat the substitution of square roots. */
  private static final int FEW_VARIABLES = 3;

  /** How many values are tried for a variable before a guess is given up. */
  private static final int VALUES = 6;

  private static final BitSet NO_PARAMETERS = new BitSet();

  private final Workspace workspace;
  private final Round effort;
  private final Mode mode;
  private final FormulaSimplifier simplifier;
  private final Samples samples;
  private final RandomDescents dives;

  /** Whether values are guessed, before or after the cheap steps. A failed guess proves nothing. */
  enum Mode {
    EXACT,
    GUESS_EARLY,
    GUESS_LATE
  }

  DepthFirstSearch(Workspace workspace, Round effort, Mode mode) {
    this.workspace = workspace;
    this.effort = effort;
    this.mode = mode;
    this.simplifier = FormulaSimplifier.quick(workspace.factors(), workspace.budget());
    this.samples = new Samples(effort.random());
    this.dives = new RandomDescents(workspace, effort);
  }

  /** Looks for a solution that has a value for every variable. */
  SearchResult start(Formula given, Point origin) {
    Formula formula = withShortEquations(given);
    SearchResult lucky =
        Formulas.equations(formula).isEmpty() ? SearchResult.OPEN : dives.attempt(formula, origin);
    SearchResult outcome = lucky.settled() ? lucky : solve(formula, origin);
    return outcome.map(point -> samples.fill(point, given.freeVariables()));
  }

  private Formula withShortEquations(Formula given) {
    Formula formula = simplifier.simplify(given, SignContext.none());
    return Steps.shorterEquations(analyse(formula))
        .map(step -> withShortEquations(step.branches().get(0).formula().get()))
        .orElse(formula);
  }

  /** Extends a point to a solution. Variables that it leaves without a value may have any. */
  SearchResult solve(Formula given, Point base) {
    Formula formula = simplifier.simplify(given, SignContext.none());
    if (formula instanceof Formula.Or or) {
      return first(or.operands(), operand -> solve(operand, base));
    }
    SearchResult outcome = SearchResult.solved(base);
    Point point = base;
    List<Formula> parts = new ArrayList<>(Formulas.independentParts(formula, NO_PARAMETERS));
    parts.sort(Comparator.comparingInt(Formulas::size));
    for (Formula part : parts) {
      SearchResult own =
          effort.refuted().contains(part) ? SearchResult.REFUTED : solveConnected(part, point);
      if (own.solution() != null) {
        point = own.solution();
      } else if (own.settled()) {
        effort.refuted().add(part);
        return own;
      } else if (mode != Mode.EXACT) {
        return own;
      } else {
        outcome = own;
      }
    }
    return outcome.settled() ? SearchResult.solved(point) : outcome;
  }

  private SearchResult solveConnected(Formula formula, Point base) {
    if (formula instanceof Formula.Or) {
      return solve(formula, base);
    }
    if (Formulas.isGeneric(formula)) {
      Point point = samples.fill(base, formula.freeVariables());
      if (point.satisfies(formula)) {
        return SearchResult.solved(point);
      }
    }
    Conjunction conjunction = analyse(formula);
    if (conjunction.variables().size() == 1) {
      Optional<Point> point =
          samples.onLine(formula, base, conjunction.variables().iterator().next());
      return point.map(SearchResult::solved).orElse(SearchResult.REFUTED);
    }
    OptionalInt free =
        mode == Mode.EXACT ? OptionalInt.empty() : Guesses.freeVariable(formula, effort.random());
    if (mode == Mode.GUESS_EARLY && free.isPresent()) {
      return guess(conjunction, formula, free.getAsInt(), base);
    }
    CaseSplit step = Steps.cheapest(conjunction, workspace.fresh()).orElse(null);
    if (step != null && step.cost() <= CaseSplit.CHEAP) {
      return follow(step, formula, base);
    }
    if (Bounds.refute(formula, workspace.budget())) {
      return SearchResult.REFUTED;
    }
    if (free.isPresent()) {
      return guess(conjunction, formula, free.getAsInt(), base);
    }
    SearchResult lucky = mode == Mode.EXACT ? dives.attempt(formula, base) : SearchResult.OPEN;
    return lucky.settled() ? lucky : exactly(conjunction, formula, step, base);
  }

  private SearchResult exactly(
      Conjunction conjunction, Formula formula, @Nullable CaseSplit step, Point base) {
    boolean few = conjunction.variables().size() <= FEW_VARIABLES;
    boolean affordable = step != null && step.cost() <= effort.cost();
    if (step != null && affordable) {
      boolean linearEquation = !step.hasRadicals() && step.branches().get(0).equation() != null;
      if (linearEquation || (mode == Mode.EXACT && (!few || effort.prefersSubstitution()))) {
        return follow(step, formula, base);
      }
    }
    if (!few && step != null && !affordable && !effort.prefersSubstitution()) {
      return SearchResult.OPEN;
    }
    return SearchResult.within(
        workspace.budget().remaining().dividedBy(2),
        workspace,
        part ->
            Covering.solve(formula, base, part.projection(), part.budget(), effort.random())
                .map(SearchResult::solved)
                .orElse(SearchResult.REFUTED));
  }

  private SearchResult follow(CaseSplit step, Formula formula, Point base) {
    return first(
        step.branches(),
        branch ->
            solve(branch.formula().get(), base)
                .map(point -> samples.extend(point, formula, branch)));
  }

  private <T> SearchResult first(List<T> cases, Function<T, SearchResult> search) {
    SearchResult all = SearchResult.REFUTED;
    for (T each : cases) {
      SearchResult outcome = search.apply(each);
      if (outcome.solution() != null) {
        return outcome;
      }
      all = outcome.settled() ? all : outcome;
    }
    return all;
  }

  private SearchResult guess(Conjunction conjunction, Formula formula, int variable, Point base) {
    SignSet signs = conjunction.signs(Polynomial.variable(variable));
    for (int i = 0; i < VALUES; i++) {
      Rational value = samples.value(signs);
      Formula rest =
          Formulas.map(
              formula,
              variable,
              atom ->
                  SignSet.of(atom.relation())
                      .atom(
                          Polynomials.specialize(
                              atom.polynomial(), v -> v == variable ? value : null)));
      rest = simplifier.simplify(rest, SignContext.none());
      if (!rest.equals(Formula.FALSE)) {
        SearchResult outcome = solve(rest, base.with(variable, value));
        return outcome.solution() != null ? outcome : SearchResult.OPEN;
      }
    }
    return SearchResult.OPEN;
  }

  private Conjunction analyse(Formula formula) {
    return new Conjunction(
        formula, NO_PARAMETERS, SignContext.none(), simplifier, workspace.budget());
  }
}

package org.toricity.internal.nativeqe.elimination;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.toricity.api.Formula;
import org.toricity.internal.algebra.formula.FormulaSimplifier;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignContext;
import org.toricity.internal.nativeqe.cad.Decomposition;
import org.toricity.internal.nativeqe.search.Decider;
import org.toricity.internal.nativeqe.search.Workspace;
import org.toricity.internal.nativeqe.vs.CaseSplit;
import org.toricity.internal.nativeqe.vs.Conjunction;
import org.toricity.internal.nativeqe.vs.Steps;

/** Eliminates any quantifiers, under an assumption about the free variables. */
public final class Eliminator {

  private final Workspace workspace;
  private final FormulaSimplifier simplifier;
  private final Formula assumption;

  /** Creates an eliminator for formulas that the workspace was made for. */
  public Eliminator(Workspace workspace, Formula assumption) {
    this.workspace = workspace;
    this.simplifier = FormulaSimplifier.thorough(workspace.factors(), workspace.budget());
    this.assumption = simplifier.simplify(assumption, SignContext.none());
  }

  /** Returns a formula without quantifiers that is equivalent wherever the assumption holds. */
  public Formula eliminate(Formula formula) {
    return simplifier.simplify(
        remove(renameApart(formula, Map.of()), false), SignContext.none().with(assumption));
  }

  /**
   * Returns a formula without quantifiers whose solutions project onto those of the given one. The
   * outer existential variables stay in it, under new names.
   */
  public Formula existentialMatrix(Formula formula) {
    return formula.isQuantifierFree() ? formula : remove(renameApart(formula, Map.of()), true);
  }

  /**
   * Removes the quantifiers; outer existential ones may be dropped, if their variables are wanted.
   */
  private Formula remove(Formula formula, boolean dropOuter) {
    if (formula instanceof Formula.Atom) {
      return formula;
    }
    if (formula instanceof Formula.Quantified quantified) {
      if (quantified.universal()) {
        return remove(formula.negate(), false).negate();
      }
      Formula matrix = remove(quantified.body(), true);
      return dropOuter ? matrix : project(matrix, formula.freeVariables(), assumption);
    }
    boolean conjunctive = formula instanceof Formula.And;
    return Formulas.junction(
        conjunctive,
        Formulas.operands(conjunctive, formula).stream()
            .map(operand -> remove(operand, dropOuter))
            .toList());
  }

  /** Eliminates all variables but the parameters, existentially, where a context holds. */
  private Formula project(Formula given, BitSet parameters, Formula context) {
    SignContext facts = SignContext.none().with(context);
    Formula formula = simplifier.simplify(given, facts);
    if (formula instanceof Formula.Or or) {
      return any(
          or.operands().stream().map(operand -> CaseSplit.Branch.of(() -> operand)).toList(),
          parameters,
          context);
    }
    List<Formula> done = new ArrayList<>();
    List<Formula> open = new ArrayList<>();
    for (Formula part : Formulas.independentParts(formula, parameters)) {
      (part.freeVariables().stream().allMatch(parameters::get) ? done : open).add(part);
    }
    Formula inner = Formulas.and(context, Formulas.and(done));
    for (Formula part : open) {
      Formula result = projectConnected(part, parameters, inner);
      if (result.equals(Formula.FALSE)) {
        return result;
      }
      done.add(result);
    }
    return simplifier.simplify(Formulas.and(done), facts);
  }

  private Formula projectConnected(Formula formula, BitSet parameters, Formula context) {
    if (!formula.freeVariables().intersects(parameters)) {
      return Formulas.constant(Decider.solve(formula, workspace).isPresent());
    }
    if (formula instanceof Formula.Or) {
      return project(formula, parameters, context);
    }
    Conjunction conjunction =
        new Conjunction(
            formula, parameters, SignContext.none().with(context), simplifier, workspace.budget());
    return Steps.cheapest(conjunction, workspace.fresh())
        .map(step -> any(step.branches(), parameters, context))
        .orElseGet(
            () ->
                Decomposition.eliminate(
                    formula, parameters, context, workspace.projection(), workspace.budget()));
  }

  private Formula any(List<CaseSplit.Branch> branches, BitSet parameters, Formula context) {
    Formula found = Formula.FALSE;
    for (int i = 0; i < branches.size() && !found.equals(Formula.TRUE); i++) {
      // A later case matters only where the earlier ones fail.
      Formula rest = simplifier.simplify(Formulas.and(context, found.negate()), SignContext.none());
      if (rest.equals(Formula.FALSE)) {
        return Formula.TRUE;
      }
      found = Formulas.or(found, project(branches.get(i).formula().get(), parameters, rest));
    }
    return simplifier.simplify(found, SignContext.none().with(context));
  }

  /** Gives each bound variable a name that nothing else has. */
  private Formula renameApart(Formula formula, Map<Integer, Integer> names) {
    if (formula instanceof Formula.Atom atom) {
      return new Formula.Atom(
          atom.polynomial().rename(v -> names.getOrDefault(v, v)), atom.relation());
    }
    if (formula instanceof Formula.Quantified quantified) {
      Map<Integer, Integer> inner = new HashMap<>(names);
      quantified.variables().forEach(variable -> inner.put(variable, workspace.fresh().getAsInt()));
      List<Integer> bound = quantified.variables().stream().map(inner::get).toList();
      return new Formula.Quantified(
          quantified.universal(), bound, renameApart(quantified.body(), inner));
    }
    boolean conjunctive = formula instanceof Formula.And;
    return Formulas.junction(
        conjunctive,
        Formulas.operands(conjunctive, formula).stream()
            .map(operand -> renameApart(operand, names))
            .toList());
  }
}

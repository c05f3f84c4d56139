package org.toricity.internal.nativeqe.elimination;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.internal.algebra.formula.FormulaSimplifier;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignContext;
import org.toricity.internal.nativeqe.cad.Decomposition;
import org.toricity.internal.nativeqe.search.Decider;
import org.toricity.internal.nativeqe.search.Workspace;

/**
 * Shortens a formula without quantifiers by asking the decider which parts matter (Dillig, Dillig
 * and Aiken, "Small formulas for large programs"). A question that takes long is dropped, which
 * leaves the formula longer but no less true.
 */
public final class Shortener {
  private static final Duration QUESTION = Duration.ofMillis(500);
  private static final Duration TOTAL = Duration.ofSeconds(6);
  private static final int FEW_VARIABLES = 4;

  private final Workspace workspace;
  private final Formula assumption;

  /** Creates a shortener that may use half of the time that is left, and a few seconds at most. */
  public Shortener(Workspace workspace, Formula assumption) {
    this.workspace =
        workspace.slice(
            Collections.min(List.of(TOTAL, workspace.budget().remaining().dividedBy(2))));
    this.assumption = assumption;
  }

  /** Returns a formula that is equivalent wherever the assumption holds, and no longer. */
  public Formula shorten(Formula formula) {
    if (formula.freeVariables().isEmpty()) {
      return formula;
    }
    if (refutes(Formulas.and(assumption, formula))) {
      return Formula.FALSE;
    }
    if (refutes(Formulas.and(assumption, formula.negate()))) {
      return Formula.TRUE;
    }
    Formula redrawn = redrawn(formula);
    Formula pruned = prune(formula, assumption);
    return Formulas.size(redrawn) < Formulas.size(pruned) ? prune(redrawn, assumption) : pruned;
  }

  /** Returns the formula that a decomposition gives for the same set, if that is quickly had. */
  private Formula redrawn(Formula formula) {
    BitSet variables = formula.freeVariables();
    if (variables.cardinality() > FEW_VARIABLES || Formulas.atoms(formula).size() < 3) {
      return formula;
    }
    try {
      Budget budget = workspace.budget().slice(workspace.budget().remaining().dividedBy(3));
      Formula context =
          FormulaSimplifier.thorough(workspace.factors(), budget)
              .simplify(assumption, SignContext.none());
      return Decomposition.eliminate(formula, variables, context, workspace.projection(), budget);
    } catch (Budget.Exceeded e) {
      return formula;
    }
  }

  /** Drops the operands that make no difference in a context, the longest first. */
  private Formula prune(Formula formula, Formula context) {
    if (formula instanceof Formula.Atom || workspace.budget().expired()) {
      return formula;
    }
    boolean conjunctive = formula instanceof Formula.And;
    List<Formula> operands = new ArrayList<>(Formulas.operands(conjunctive, formula));
    operands.sort(Comparator.comparingInt(Formulas::size));
    for (int i = operands.size() - 1; i >= 0; i--) {
      Formula operand = operands.remove(i);
      Formula others = Formulas.junction(conjunctive, operands);
      Formula matters = Formulas.and(context, conjunctive ? others : others.negate());
      if (!refutes(Formulas.and(matters, conjunctive ? operand.negate() : operand))) {
        operands.add(i, prune(operand, matters));
      }
    }
    return Formulas.junction(conjunctive, operands);
  }

  private boolean refutes(Formula formula) {
    try {
      return Decider.solve(formula, workspace.slice(QUESTION)).isEmpty();
    } catch (Budget.Exceeded e) {
      return false;
    }
  }
}

package org.toricity.internal.nativeqe.search;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.internal.algebra.factor.FactorCache;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.nativeqe.cad.LazardProjection;

/**
 * What the parts of the engine share while they work on one question.
 *
 * @param budget the time that may be used
 * @param factors the factorisations so far
 * @param projection the projections so far
 * @param fresh names variables that occur nowhere else
 */
public record Workspace(
    Budget budget, FactorCache factors, LazardProjection projection, IntSupplier fresh) {
  /** Returns a workspace for questions about some formulas. */
  public static Workspace of(Budget budget, Formula... formulas) {
    FactorCache factors = new FactorCache(budget);
    AtomicInteger next = new AtomicInteger(variableLimit(new Formula.And(List.of(formulas))));
    return new Workspace(budget, factors, new LazardProjection(factors), next::getAndIncrement);
  }

  /** Returns this workspace with a part of its time. */
  public Workspace slice(Duration limit) {
    return new Workspace(budget.slice(limit), factors, projection, fresh);
  }

  private static int variableLimit(Formula formula) {
    if (formula instanceof Formula.Quantified quantified) {
      return variableLimit(quantified.body());
    }
    if (formula instanceof Formula.Atom atom) {
      return atom.freeVariables().length();
    }
    return Formulas.operands(formula instanceof Formula.And, formula).stream()
        .mapToInt(Workspace::variableLimit)
        .max()
        .orElse(0);
  }
}

package org.toricity.internal.nativeqe;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.RealSort;
import com.microsoft.z3.Status;
import java.util.Optional;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;

/** Z3's opinion on formulas without quantifiers. */
final class Oracle implements AutoCloseable {
  private final Context context = new Context();
  private final int steps;

  /** Z3's steps get costlier as it goes, so random formulas need a low limit on them. */
  Oracle(int steps) {
    this.steps = steps;
  }

  /** Returns whether a formula has a solution, unless Z3 uses up a fixed amount of work. */
  Optional<Boolean> isSatisfiable(Formula formula) {
    var solver = context.mkSolver(context.mkTactic("qfnra-nlsat"));
    Params limit = context.mkParams();
    limit.add("rlimit", steps);
    solver.setParameters(limit);
    solver.add(new BoolExpr[] {translate(formula)});
    Status status = solver.check();
    return status == Status.UNKNOWN ? Optional.empty() : Optional.of(status == Status.SATISFIABLE);
  }

  private BoolExpr translate(Formula formula) {
    if (formula instanceof Formula.And and) {
      return context.mkAnd(and.operands().stream().map(this::translate).toArray(BoolExpr[]::new));
    }
    if (formula instanceof Formula.Or) {
      return context.mkNot(translate(formula.negate()));
    }
    Formula.Atom atom = (Formula.Atom) formula;
    ArithExpr<RealSort> value = translate(atom.polynomial());
    ArithExpr<RealSort> zero = context.mkReal(0);
    return switch (atom.relation()) {
      case EQ -> context.mkEq(value, zero);
      case LT -> context.mkLt(value, zero);
      case GT -> context.mkGt(value, zero);
      case NE, LE, GE -> context.mkNot(translate(atom.negate()));
    };
  }

  @SuppressWarnings("unchecked") // The bindings take generic varargs.
  private ArithExpr<RealSort> translate(Polynomial polynomial) {
    ArithExpr<RealSort> sum = context.mkReal(0);
    for (Term term : polynomial.terms()) {
      ArithExpr<RealSort> product = context.mkReal(term.coefficient().toString());
      for (int i = 0; i < term.monomial().size(); i++) {
        for (int k = 0; k < term.monomial().exponentAt(i); k++) {
          product =
              context.mkMul(product, context.mkRealConst("x" + term.monomial().variableAt(i)));
        }
      }
      sum = context.mkAdd(sum, product);
    }
    return sum;
  }

  @Override
  public void close() {
    context.close();
  }
}

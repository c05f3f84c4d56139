package org.toricity.internal.algebra.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Term;
import org.toricity.internal.algebra.factor.FactorCache;
import org.toricity.internal.algebra.factor.Factorization;

/**
 * The deep simplifier of Dolzmann and Sturm, "Simplification of quantifier-free formulae over
 * ordered fields". Each operand is simplified under what its siblings say, and each atom by its
 * factors. In the result every polynomial is normalized.
 */
public final class FormulaSimplifier {
  private final FactorCache factors;
  private final Limits limits;
  private final Budget budget;

  /**
   * Up to how many terms polynomials are factored.
   *
   * @param equation in equations, whose factors split the search
   * @param alternative in the disequations of a disjunction, whose factors teach nothing
   * @param other everywhere else
   */
  private record Limits(int equation, int alternative, int other) {}

  private FormulaSimplifier(FactorCache factors, Limits limits, Budget budget) {
    this.factors = factors;
    this.limits = limits;
    this.budget = budget;
  }

  /** Returns a simplifier that factors only where that is likely to speed up a search. */
  public static FormulaSimplifier quick(FactorCache factors, Budget budget) {
    return new FormulaSimplifier(factors, new Limits(300, 0, 40), budget);
  }

  /** Returns a simplifier for formulas that someone will read. */
  public static FormulaSimplifier thorough(FactorCache factors, Budget budget) {
    return new FormulaSimplifier(factors, new Limits(1000, 1000, 1000), budget);
  }

  /** Returns a formula that is equivalent wherever the facts hold. */
  public Formula simplify(Formula formula, SignContext facts) {
    return junction(!(formula instanceof Formula.Or), formula, facts);
  }

  /** Returns a set that holds every sign that a polynomial can have under the facts. */
  public SignSet signs(Polynomial polynomial, SignContext facts) {
    Factorization product = factors.partial(polynomial, polynomial.size() <= limits.other);
    SignSet signs = SignSet.of(product.unit().signum());
    for (var power : product.powers().entrySet()) {
      signs = signs.times(facts.signs(power.getKey()).pow(power.getValue()));
    }
    return signs;
  }

  private Formula junction(boolean conjunctive, Formula formula, SignContext outer) {
    while (true) {
      Pass pass = new Pass(conjunctive, outer);
      formula = pass.run(formula);
      if (!pass.learntLate) {
        return formula;
      }
    }
  }

  /** One sweep over the operands: signs of variables, then other atoms, then the rest. */
  private final class Pass {
    private final boolean conjunctive;
    private final SignContext outer;

    /** The atoms of a conjunction, or the negated atoms of a disjunction. */
    private final SignContext facts;

    private final Deque<Formula.Atom> atoms = new ArrayDeque<>();
    private final Deque<Formula> nested = new ArrayDeque<>();
    private final Set<Formula> finished = new LinkedHashSet<>();
    private boolean pastVariables;

    /** Whether a fact came too late for some operand that could have used it. */
    private boolean learntLate;

    Pass(boolean conjunctive, SignContext outer) {
      this.conjunctive = conjunctive;
      this.outer = outer;
      this.facts = outer.inner();
    }

    Formula run(Formula formula) {
      Formula absorbing = Formulas.constant(!conjunctive);
      enqueue(formula);
      while (!atoms.isEmpty() || !nested.isEmpty()) {
        budget.check();
        boolean isAtom = !atoms.isEmpty();
        Formula result =
            isAtom
                ? atom(atoms.remove(), conjunctive, facts)
                : junction(!conjunctive, nested.remove(), facts);
        if (result.equals(absorbing)) {
          learntLate = false;
          return absorbing;
        }
        for (Formula operand : Formulas.operands(conjunctive, result)) {
          if (operand instanceof Formula.Atom atom) {
            learn(atom);
          } else if (isAtom) {
            nested.add(operand);
          } else {
            finished.add(operand);
          }
        }
      }
      List<Formula> operands = new ArrayList<>();
      facts.learnt().forEach((polynomial, signs) -> operands.add(restate(polynomial, signs)));
      operands.addAll(withoutAbsorbed());
      return Formulas.junction(conjunctive, operands);
    }

    private void enqueue(Formula formula) {
      for (Formula operand : Formulas.operands(conjunctive, formula)) {
        if (operand instanceof Formula.Atom atom) {
          if (SignContext.isVariable(atom.polynomial())) {
            atoms.addFirst(atom);
          } else {
            atoms.addLast(atom);
          }
        } else if (operand instanceof Formula.And == conjunctive) {
          enqueue(operand);
        } else {
          nested.add(operand);
        }
      }
    }

    private void learn(Formula.Atom atom) {
      SignSet signs = SignSet.of(atom.relation());
      boolean variable = SignContext.isVariable(atom.polynomial());
      learntLate |= !finished.isEmpty() || (variable && pastVariables);
      pastVariables |= !variable;
      facts.learn(atom.polynomial(), conjunctive ? signs : signs.not());
    }

    private Formula restate(Polynomial polynomial, SignSet learnt) {
      SignSet possible = outer.signs(polynomial);
      SignSet signs = possible.and(conjunctive ? learnt : learnt.not());
      return signs == possible ? Formula.TRUE : signs.atom(polynomial);
    }

    /** Drops each nested operand that has all the operands of another. */
    private List<Formula> withoutAbsorbed() {
      List<Formula> kept = new ArrayList<>();
      List<Set<Formula>> parts = new ArrayList<>();
      List<Formula> shortestFirst = new ArrayList<>(finished);
      shortestFirst.sort(Comparator.comparingInt(f -> Formulas.operands(!conjunctive, f).size()));
      for (Formula operand : shortestFirst) {
        budget.check();
        Set<Formula> own = new HashSet<>(Formulas.operands(!conjunctive, operand));
        if (parts.stream().noneMatch(own::containsAll)) {
          kept.add(operand);
          parts.add(own);
        }
      }
      return kept;
    }
  }

  /** Splits an atom into conditions on the factors that vanish and on those that give the sign. */
  private Formula atom(Formula.Atom atom, boolean isConjunct, SignContext facts) {
    Polynomial polynomial = atom.polynomial().withZeros(v -> facts.signs(v) == SignSet.ZERO);
    SignSet wanted = SignSet.of(atom.relation());
    int limit =
        switch (wanted) {
          case ZERO -> limits.equation;
          case NON_ZERO -> isConjunct ? limits.other : limits.alternative;
          default -> limits.other;
        };
    Factorization product = factors.partial(polynomial, polynomial.size() <= limit);
    if (product.powers().isEmpty()) {
      return wanted.atom(polynomial);
    }
    wanted = wanted.times(SignSet.of(product.unit().signum()));
    SignSet atZero = wanted.has(0) ? SignSet.ZERO : SignSet.NON_ZERO;
    List<Formula> operands = new ArrayList<>();
    Polynomial odd = Polynomial.ONE;
    SignSet ofOdd = SignSet.POSITIVE;
    for (var power : product.powers().entrySet()) {
      Polynomial factor = power.getKey();
      SignSet known = facts.signs(factor);
      SignSet ofPower = known.pow(power.getValue());
      if (wanted != atZero && ofPower.has(-1) && ofPower.has(1)) {
        odd = odd.multiply(factor);
        ofOdd = ofOdd.times(known);
      } else {
        wanted = ofPower.has(-1) ? wanted.mirror() : wanted;
        operands.add(irreducible(factor, atZero, known, facts));
      }
    }
    operands.add(irreducible(odd, wanted, ofOdd.and(facts.signs(odd)), facts));
    return Formulas.junction(!wanted.has(0), operands);
  }

  private Formula irreducible(
      Polynomial polynomial, SignSet wanted, SignSet known, SignContext facts) {
    SignSet signs = wanted.and(known);
    if (signs == known) {
      return Formula.TRUE;
    }
    boolean zeroTest = signs == SignSet.ZERO || signs == known.and(SignSet.NON_ZERO);
    if (zeroTest && polynomial.size() > 1 && isSemidefinite(polynomial, facts)) {
      // Terms of one weak sign add up to zero only if each of them is zero.
      Relation relation = signs == SignSet.ZERO ? Relation.EQ : Relation.NE;
      List<Formula> terms = new ArrayList<>();
      for (Term term : polynomial.terms()) {
        terms.add(new Formula.Atom(Polynomial.of(Rational.ONE, term.monomial()), relation));
      }
      return simplify(Formulas.junction(signs == SignSet.ZERO, terms), facts);
    }
    return signs.atom(polynomial);
  }

  private static boolean isSemidefinite(Polynomial polynomial, SignContext facts) {
    SignSet signs = SignSet.NONE;
    for (Term term : polynomial.terms()) {
      signs = signs.or(facts.signs(term));
      if (SignSet.NON_ZERO.implies(signs)) {
        return false;
      }
    }
    return true;
  }
}

package org.toricity.internal.parametric.conditions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Term;
import org.toricity.internal.algebra.factor.FactorCache;
import org.toricity.internal.algebra.factor.Factorization;
import org.toricity.internal.algebra.linear.PolynomialSpan;

/**
 * Shortens a formula without quantifiers whose variables are all positive: atoms lose their factors
 * of plain sign, and each operand of a junction is read in the light of the atoms beside it.
 */
final class Simplifier {
  private static final int ANY_SIGN = 0b111;

  private final Budget budget;
  private final FactorCache cache;

  private Simplifier(Budget budget) {
    this.budget = budget;
    this.cache = new FactorCache(budget);
  }

  static Formula simplify(Formula formula, Budget budget) {
    Simplifier simplifier = new Simplifier(budget);
    Formula current =
        simplifier.inContext(Formulas.mapAtoms(formula, simplifier::factor), Map.of());
    while (true) {
      Formula next =
          simplifier.inContext(
              Formulas.mapAtoms(simplifier.reduceEquations(current), simplifier::factor), Map.of());
      if (Formulas.length(next) >= Formulas.length(current)) {
        return current;
      }
      current = next;
    }
  }

  /**
   * Returns an equivalent formula whose polynomials are normalized and have terms of both signs.
   */
  private Formula factor(Formula.Atom atom) {
    budget.check();
    Polynomial polynomial = atom.polynomial().divide(atom.polynomial().monomialContent());
    Relation relation = atom.relation();
    if (polynomial.isZero() || Positivity.sign(polynomial) != 0) {
      return relation.holds(Positivity.sign(polynomial)) ? Formula.TRUE : Formula.FALSE;
    }
    Factorization factors = cache.partial(polynomial);
    boolean strict = !relation.holds(0);
    boolean ordering = relation.holds(1) != relation.holds(-1);
    List<Formula> parts = new ArrayList<>();
    Polynomial signed = Polynomial.ONE;
    for (var power : factors.powers().entrySet()) {
      if (Positivity.sign(power.getKey()) != 0) {
        continue;
      }
      if (ordering && power.getValue() % 2 == 1) {
        signed = signed.multiply(power.getKey());
      } else {
        parts.add(new Formula.Atom(power.getKey(), strict ? Relation.NE : Relation.EQ));
      }
    }
    if (ordering) {
      Relation turned = relationOf(signs(sign -> relation.holds(sign * factors.unit().signum())));
      parts.add(
          signed.isConstant()
              ? (turned.holds(1) ? Formula.TRUE : Formula.FALSE)
              : new Formula.Atom(signed, turned));
    }
    return strict ? new Formula.And(parts) : new Formula.Or(parts);
  }

  /** Simplifies where each polynomial of the context is known to have one of some signs. */
  private Formula inContext(Formula formula, Map<Polynomial, Integer> context) {
    budget.check();
    if (formula instanceof Formula.Or) {
      return inContext(formula.negate(), context).negate();
    }
    Map<Polynomial, Integer> atoms = new LinkedHashMap<>();
    Set<Formula> others = new LinkedHashSet<>();
    collect(formula, atoms, others);
    Map<Polynomial, Integer> inner = new HashMap<>(context);
    List<Formula> operands = new ArrayList<>();
    for (var atom : atoms.entrySet()) {
      int possible = context.getOrDefault(atom.getKey(), ANY_SIGN);
      int allowed = possible & atom.getValue();
      if (allowed == 0) {
        return Formula.FALSE;
      }
      if (allowed != possible) {
        operands.add(new Formula.Atom(atom.getKey(), relationOf(atom.getValue())));
        inner.put(atom.getKey(), allowed);
      }
    }
    for (Formula other : others) {
      Formula simple = inContext(other, inner);
      operands.addAll(simple instanceof Formula.And and ? and.operands() : List.of(simple));
    }
    if (operands.contains(Formula.FALSE)) {
      return Formula.FALSE;
    }
    return operands.size() == 1
        ? operands.get(0)
        : new Formula.And(operands.stream().distinct().toList());
  }

  private static void collect(
      Formula conjunct, Map<Polynomial, Integer> atoms, Set<Formula> others) {
    if (conjunct instanceof Formula.Atom atom) {
      atoms.merge(atom.polynomial(), signs(atom.relation()::holds), (a, b) -> a & b);
    } else if (conjunct instanceof Formula.And || Formulas.operands(conjunct).size() == 1) {
      Formulas.operands(conjunct).forEach(operand -> collect(operand, atoms, others));
    } else {
      others.add(conjunct);
    }
  }

  /** Replaces the equations of a conjunction by a short basis of their span. */
  private Formula reduceEquations(Formula formula) {
    if (!(formula instanceof Formula.And and)) {
      return formula;
    }
    List<Polynomial> equations = new ArrayList<>();
    List<Formula> operands = new ArrayList<>();
    for (Formula operand : and.operands()) {
      if (operand instanceof Formula.Atom atom && atom.relation() == Relation.EQ) {
        equations.add(atom.polynomial());
      } else {
        operands.add(operand);
      }
    }
    equations.sort(Comparator.comparingInt(Polynomial::size));
    List<Polynomial> kept = new ArrayList<>();
    for (int i : PolynomialSpan.of(equations, budget).independentInputs().stream().toArray()) {
      kept.add(kept.stream().reduce(equations.get(i), this::shorten));
    }
    kept.forEach(equation -> operands.add(new Formula.Atom(equation, Relation.EQ)));
    return new Formula.And(operands);
  }

  private Polynomial shorten(Polynomial equation, Polynomial other) {
    budget.check();
    Map<Monomial, Rational> theirs = new HashMap<>();
    other.terms().forEach(term -> theirs.put(term.monomial(), term.coefficient()));
    for (Term term : equation.terms()) {
      Rational coefficient = theirs.get(term.monomial());
      Polynomial rest =
          coefficient == null
              ? equation
              : equation.subtract(other.multiply(term.coefficient().divide(coefficient)));
      if (rest.size() < equation.size()) {
        return rest;
      }
    }
    return equation;
  }

  /** Returns a set of signs as three bits. */
  private static int signs(IntPredicate member) {
    return IntStream.rangeClosed(-1, 1).filter(member).map(sign -> 1 << (sign + 1)).sum();
  }

  private static Relation relationOf(int signs) {
    return Arrays.stream(Relation.values())
        .filter(relation -> signs(relation::holds) == signs)
        .findFirst()
        .orElseThrow();
  }
}

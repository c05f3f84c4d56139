package org.toricity.internal.nativeqe.vs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Relation;
import org.toricity.api.Term;
import org.toricity.internal.algebra.formula.FormulaSimplifier;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignContext;
import org.toricity.internal.algebra.formula.SignSet;

/** A simplified conjunction, with what it says about signs and where its variables occur. */
public final class Conjunction {
  final Formula formula;
  final Budget budget;
  private final FormulaSimplifier simplifier;
  private final SignContext facts;
  private final SortedMap<Integer, Occurrences> occurrences = new TreeMap<>();

  /** The atoms that have one variable, and weighted counts of their terms. */
  static final class Occurrences {
    final List<Formula.Atom> atoms = new ArrayList<>();
    int degree;

    /** At position k, the terms with the k-th power of the variable; the last takes the rest. */
    private final double[] withPower = new double[8];

    /** At position k, the terms that lack k powers of it, against their polynomial's degree. */
    private final double[] lacking = new double[8];

    /** Estimates the terms that are added when a quotient of so many terms is put in. */
    double growth(int numerator, int denominator) {
      double growth = 0;
      for (int k = 1; k < withPower.length; k++) {
        growth +=
            withPower[k] * (Math.pow(numerator, k) - 1)
                + lacking[k] * (Math.pow(denominator, k) - 1);
      }
      return growth;
    }

    /** Returns how many terms a denominator of the variable would multiply. */
    double bystanders() {
      return Arrays.stream(lacking).skip(1).sum();
    }

    private void add(Formula.Atom atom, int variable) {
      atoms.add(atom);
      int top = atom.polynomial().degree(variable);
      degree = Math.max(degree, top);
      double weight = atom.relation() == Relation.EQ ? 1 : 0.25;
      for (Term term : atom.polynomial().terms()) {
        int power = term.monomial().degree(variable);
        withPower[Math.min(power, withPower.length - 1)] += weight;
        lacking[Math.min(top - power, lacking.length - 1)] += weight;
      }
    }
  }

  /**
   * Analyses a conjunction.
   *
   * @param formula a simplified formula
   * @param parameters the variables that must stay
   * @param context what is known about the parameters
   */
  public Conjunction(
      Formula formula,
      BitSet parameters,
      SignContext context,
      FormulaSimplifier simplifier,
      Budget budget) {
    this.formula = formula;
    this.simplifier = simplifier;
    this.facts = context.with(formula);
    this.budget = budget;
    for (Formula.Atom atom : Formulas.atoms(formula)) {
      BitSet variables = atom.polynomial().variables();
      variables.andNot(parameters);
      for (int v = variables.nextSetBit(0); v >= 0; v = variables.nextSetBit(v + 1)) {
        budget.check();
        occurrences.computeIfAbsent(v, key -> new Occurrences()).add(atom, v);
      }
    }
  }

  /** Returns the variables that may be eliminated, ascending. */
  public Set<Integer> variables() {
    return occurrences.keySet();
  }

  /** Returns a set that holds every sign that a polynomial has on the solutions. */
  public SignSet signs(Polynomial polynomial) {
    return simplifier.signs(polynomial, facts);
  }

  /** Simplifies a formula under what the conjunction says about signs. */
  Formula simplify(Formula other) {
    return simplifier.simplify(other, facts);
  }

  Occurrences occurrences(int variable) {
    return Objects.requireNonNull(occurrences.get(variable));
  }

  /**
   * Returns a polynomial that has a wanted sign exactly if {@code value / divisor^exponent} has.
   */
  Polynomial withSignOfQuotient(
      Polynomial value, Polynomial divisor, int exponent, SignSet wanted) {
    if (exponent % 2 == 0 || wanted == wanted.mirror()) {
      return value;
    }
    SignSet signs = signs(divisor);
    return !signs.has(-1) ? value : !signs.has(1) ? value.negate() : value.multiply(divisor);
  }

  /** Returns the conjunction with one equation replaced by other conditions. */
  Formula replace(Polynomial equation, Formula conditions) {
    List<Formula> conjuncts = new ArrayList<>(Formulas.conjuncts(formula));
    conjuncts.remove(SignSet.ZERO.atom(equation));
    conjuncts.add(conditions);
    return Formulas.and(conjuncts);
  }
}

package org.toricity.internal.algebra.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;

/** Builds and takes apart formulas without quantifiers. */
public final class Formulas {
  private Formulas() {}

  /** Returns the conjunction, flat and with constants folded. */
  public static Formula and(Formula... operands) {
    return and(Arrays.asList(operands));
  }

  /** Returns the conjunction, flat and with constants folded. */
  public static Formula and(Collection<? extends Formula> operands) {
    return junction(true, operands);
  }

  /** Returns the disjunction, flat and with constants folded. */
  public static Formula or(Formula... operands) {
    return or(Arrays.asList(operands));
  }

  /** Returns the disjunction, flat and with constants folded. */
  public static Formula or(Collection<? extends Formula> operands) {
    return junction(false, operands);
  }

  /** Returns a conjunction or a disjunction, flat and with constants folded. */
  public static Formula junction(boolean conjunctive, Collection<? extends Formula> operands) {
    Formula absorbing = constant(!conjunctive);
    List<Formula> flat = new ArrayList<>();
    for (Formula operand : operands) {
      if (operand.equals(absorbing)) {
        return absorbing;
      }
      flat.addAll(operands(conjunctive, operand));
    }
    if (flat.size() == 1) {
      return flat.get(0);
    }
    return conjunctive ? new Formula.And(flat) : new Formula.Or(flat);
  }

  /** Returns a truth value. */
  public static Formula constant(boolean truth) {
    return truth ? Formula.TRUE : Formula.FALSE;
  }

  /** Returns the operands of a conjunction, and any other formula alone. */
  public static List<Formula> conjuncts(Formula formula) {
    return formula instanceof Formula.And and ? and.operands() : List.of(formula);
  }

  /** Returns the operands of a disjunction, and any other formula alone. */
  public static List<Formula> disjuncts(Formula formula) {
    return formula instanceof Formula.Or or ? or.operands() : List.of(formula);
  }

  /** Returns the conjuncts or the disjuncts. */
  public static List<Formula> operands(boolean conjunctive, Formula formula) {
    return conjunctive ? conjuncts(formula) : disjuncts(formula);
  }

  /** Returns the polynomials of the conjuncts that are equations. */
  public static List<Polynomial> equations(Formula formula) {
    List<Polynomial> equations = new ArrayList<>();
    for (Formula conjunct : conjuncts(formula)) {
      if (conjunct instanceof Formula.Atom atom && atom.relation() == Relation.EQ) {
        equations.add(atom.polynomial());
      }
    }
    return equations;
  }

  /** Returns the atoms, with repetitions. */
  public static List<Formula.Atom> atoms(Formula formula) {
    List<Formula.Atom> atoms = new ArrayList<>();
    collect(formula, atoms);
    return atoms;
  }

  /** Returns whether every atom is a disequation. */
  public static boolean isGeneric(Formula formula) {
    return atoms(formula).stream().allMatch(atom -> atom.relation() == Relation.NE);
  }

  /** Returns the number of terms in all atoms. */
  public static int size(Formula formula) {
    return atoms(formula).stream().mapToInt(atom -> atom.polynomial().size()).sum();
  }

  /** Returns the formula with each atom replaced. */
  public static Formula map(Formula formula, Function<Formula.Atom, Formula> image) {
    if (formula instanceof Formula.Atom atom) {
      return image.apply(atom);
    }
    boolean conjunctive = isConjunction(formula);
    List<Formula> mapped = new ArrayList<>();
    for (Formula operand : operands(conjunctive, formula)) {
      mapped.add(map(operand, image));
    }
    return junction(conjunctive, mapped);
  }

  /** Returns the formula with each atom that has a variable replaced. */
  public static Formula map(Formula formula, int variable, Function<Formula.Atom, Formula> image) {
    return map(formula, atom -> atom.polynomial().degree(variable) > 0 ? image.apply(atom) : atom);
  }

  /** Groups the conjuncts into conjunctions that share no variables but the given ones. */
  public static List<Formula> independentParts(Formula formula, BitSet shared) {
    record Part(BitSet variables, List<Formula> conjuncts) {}
    List<Part> parts = new ArrayList<>();
    for (Formula conjunct : conjuncts(formula)) {
      Part merged = new Part(conjunct.freeVariables(), new ArrayList<>());
      merged.variables.andNot(shared);
      for (Iterator<Part> others = parts.iterator(); others.hasNext(); ) {
        Part other = others.next();
        if (other.variables.intersects(merged.variables)) {
          merged.variables.or(other.variables);
          merged.conjuncts.addAll(other.conjuncts);
          others.remove();
        }
      }
      merged.conjuncts.add(conjunct);
      parts.add(merged);
    }
    return parts.stream().map(part -> and(part.conjuncts)).toList();
  }

  private static void collect(Formula formula, List<Formula.Atom> atoms) {
    if (formula instanceof Formula.Atom atom) {
      atoms.add(atom);
    } else {
      operands(isConjunction(formula), formula).forEach(operand -> collect(operand, atoms));
    }
  }

  private static boolean isConjunction(Formula junction) {
    if (junction instanceof Formula.Quantified) {
      throw new IllegalArgumentException("the formula has a quantifier");
    }
    return junction instanceof Formula.And;
  }

  /** Returns text such as {@code k1 = k2 and (k3 > 1 or k4 > 1)}, with no negative coefficient. */
  public static String print(Formula formula, List<String> names) {
    if (formula instanceof Formula.Atom atom) {
      Polynomial left =
          Polynomial.of(
              atom.polynomial().terms().stream()
                  .filter(term -> term.coefficient().signum() > 0)
                  .toList());
      return left.toString(names)
          + " "
          + atom.relation().symbol()
          + " "
          + left.subtract(atom.polynomial()).toString(names);
    }
    boolean conjunction = formula instanceof Formula.And;
    if (operands(isConjunction(formula), formula).isEmpty()) {
      return String.valueOf(conjunction);
    }
    return operands(isConjunction(formula), formula).stream()
        .map(
            operand ->
                operand instanceof Formula.Atom
                    ? print(operand, names)
                    : "(" + print(operand, names) + ")")
        .collect(Collectors.joining(conjunction ? " and " : " or "));
  }

  /** Returns whether a formula holds at a point. */
  public static boolean holds(Formula formula, IntFunction<Rational> point) {
    if (formula instanceof Formula.Atom atom) {
      return atom.relation().holds(atom.polynomial().evaluate(point).signum());
    }
    Stream<Formula> operands = operands(isConjunction(formula), formula).stream();
    return formula instanceof Formula.And
        ? operands.allMatch(operand -> holds(operand, point))
        : operands.anyMatch(operand -> holds(operand, point));
  }
}

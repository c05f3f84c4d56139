package org.toricity.internal.formats.smtlib;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.toricity.api.Formula;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Term;

/** Writes formulas without quantifiers as SMT-LIB terms over the variables of a script. */
public record TermPrinter(List<Script.Variable> variables) {
  private static final Pattern SIMPLE =
      Pattern.compile("[A-Za-z~!@$%^&*_+=<>.?/-][\\w~!@$%^&*+=<>.?/-]*");
  private static final Pattern RESERVED =
      Pattern.compile(
          "[_!]|as|let|exists|forall|match|par|assert|echo|exit|pop|push|reset|BINARY|DECIMAL"
              + "|HEXADECIMAL|NUMERAL|STRING|(check|declare|define|get|set|reset)-.*|-[0-9].*");

  /** Returns a term of sort Bool. */
  public String print(Formula formula) {
    if (formula instanceof Formula.And and) {
      return apply("and", "true", and.operands().stream().map(this::print).toList());
    }
    if (formula instanceof Formula.Or or) {
      return apply("or", "false", or.operands().stream().map(this::print).toList());
    }
    if (formula instanceof Formula.Atom atom) {
      return comparison(atom.polynomial().primitive(), atom.relation());
    }
    throw new IllegalArgumentException("the formula has a quantifier");
  }

  /** Moves the negative terms to the right, so that no number needs a sign. */
  private String comparison(Polynomial polynomial, Relation relation) {
    int first = polynomial.variables().nextSetBit(0);
    if (first >= 0
        && variables.get(first).isBool()
        && polynomial.equals(Polynomial.variable(first))) {
      String name = symbol(variables.get(first).name());
      if (relation == Relation.GT || relation == Relation.LE) {
        return relation == Relation.GT ? name : "(not " + name + ")";
      }
    }
    String operator = relation == Relation.NE ? "distinct" : relation.symbol();
    return "(" + operator + " " + side(polynomial) + " " + side(polynomial.negate()) + ")";
  }

  private String side(Polynomial polynomial) {
    return apply(
        "+",
        "0",
        polynomial.terms().stream()
            .filter(term -> term.coefficient().signum() > 0)
            .map(this::product)
            .toList());
  }

  private String product(Term term) {
    List<String> factors = new ArrayList<>();
    if (!term.coefficient().equals(Rational.ONE)) {
      factors.add(term.coefficient().toString());
    }
    Monomial monomial = term.monomial();
    for (int i = 0; i < monomial.size(); i++) {
      Script.Variable variable = variables.get(monomial.variableAt(i));
      String name = symbol(variable.name());
      factors.addAll(
          Collections.nCopies(
              monomial.exponentAt(i), variable.isBool() ? "(ite " + name + " 1 0)" : name));
    }
    return apply("*", "1", factors);
  }

  private static String apply(String operator, String neutral, List<String> operands) {
    if (operands.size() < 2) {
      return operands.isEmpty() ? neutral : operands.get(0);
    }
    return "(" + operator + " " + String.join(" ", operands) + ")";
  }

  static String symbol(String name) {
    return SIMPLE.matcher(name).matches() && !RESERVED.matcher(name).matches()
        ? name
        : "|" + name + "|";
  }
}

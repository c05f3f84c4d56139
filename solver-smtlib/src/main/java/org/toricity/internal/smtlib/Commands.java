package org.toricity.internal.smtlib;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Formula;
import org.toricity.api.Monomial;
import org.toricity.api.Relation;
import org.toricity.api.Term;

/** Writes commands of SMT-LIB 2. Variable i is {@code xi}, so no text of a user's occurs. */
final class Commands {
  private Commands() {}

  static String checkSat(Formula formula) {
    return "(set-option :produce-models true)\n(set-logic "
        + (formula.isQuantifierFree() ? "QF_NRA" : "NRA")
        + ")\n"
        + each(formula.freeVariables().stream(), "(declare-fun x%s () Real)\n")
        + "(assert "
        + term(formula)
        + ")\n(check-sat)\n";
  }

  static String getValue(BitSet variables) {
    return "(get-value (" + each(variables.stream(), "x%s ") + "))\n";
  }

  private static String each(IntStream variables, String pattern) {
    return variables.mapToObj(pattern::formatted).collect(Collectors.joining());
  }

  private static String term(Formula formula) {
    if (formula instanceof Formula.Atom atom) {
      String sum =
          apply("+", "0.0", atom.polynomial().primitive().terms().stream().map(Commands::product));
      return "("
          + (atom.relation() == Relation.NE ? "distinct" : atom.relation().symbol())
          + " "
          + sum
          + " 0.0)";
    }
    if (formula instanceof Formula.Quantified quantified) {
      return quantified.variables().isEmpty()
          ? term(quantified.body())
          : (quantified.universal() ? "(forall (" : "(exists (")
              + each(quantified.variables().stream().mapToInt(x -> x), "(x%s Real)")
              + ") "
              + term(quantified.body())
              + ")";
    }
    return formula instanceof Formula.And and
        ? apply("and", "true", and.operands().stream().map(Commands::term))
        : apply("or", "false", ((Formula.Or) formula).operands().stream().map(Commands::term));
  }

  private static String product(Term term) {
    String size = term.coefficient().abs() + ".0";
    List<String> factors =
        new ArrayList<>(List.of(term.coefficient().signum() < 0 ? "(- " + size + ")" : size));
    Monomial monomial = term.monomial();
    for (int i = 0; i < monomial.size(); i++) {
      factors.addAll(Collections.nCopies(monomial.exponentAt(i), "x" + monomial.variableAt(i)));
    }
    return apply("*", "1.0", factors.stream());
  }

  private static String apply(String operator, String neutral, Stream<String> operands) {
    List<String> all = operands.toList();
    return all.isEmpty()
        ? neutral
        : all.size() == 1 ? all.get(0) : "(" + operator + " " + String.join(" ", all) + ")";
  }
}

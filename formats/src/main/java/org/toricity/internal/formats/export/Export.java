package org.toricity.internal.formats.export;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.formats.reading.Reading;

/**
 * Writes a model for another tool. A script for a computer algebra system only defines the system,
 * so that loading it takes no time. Its own names have a shape that no variable keeps.
 */
public final class Export {
  private final PolynomialSystem system;
  private final Syntax syntax;
  private final List<String> names;
  private final List<String> unknowns;
  private final List<String> parameters;
  private final List<String> lines = new ArrayList<>();

  private Export(Reading model, Syntax syntax) {
    this.system = model.system();
    this.syntax = syntax;
    this.names = Renaming.of(system.variables(), syntax);
    int count = names.size() - model.parameters().size();
    this.unknowns = names.subList(0, count);
    this.parameters = names.subList(count, names.size());
  }

  public static String of(Reading model, Syntax syntax) {
    Export export = new Export(model, syntax);
    export.header(model.name());
    switch (syntax) {
      case SINGULAR -> export.singular();
      case MACAULAY2 -> export.macaulay2();
      case MAPLE -> export.lists(" := [", "]:");
      case REDUCE -> export.lists(" := {", "}$");
      case SMTLIB -> export.lines.addAll(SmtLibScript.of(export.system, export.names));
    }
    if (syntax == Syntax.REDUCE) {
      export.lines.add("end;");
    }
    return String.join("\n", export.lines) + "\n";
  }

  private void header(String title) {
    // In Maple, a backslash at the end of a line would continue the comment.
    lines.add(syntax.comment("Steady states of " + title.replace('\\', '/')));
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).equals(system.variables().get(i))) {
        lines.add(syntax.comment(names.get(i) + " is " + system.variables().get(i)));
      }
    }
    if (syntax != Syntax.SMTLIB && !system.denominators().isEmpty()) {
      lines.add(
          syntax.comment(
              "The system is the ideal of the equations, saturated by the denominators."));
    }
  }

  private void singular() {
    String field = parameters.isEmpty() ? "0" : "(0, " + String.join(", ", parameters) + ")";
    String variables = unknowns.isEmpty() ? "unused" : String.join(", ", unknowns);
    lines.add("ring steadyRing = " + field + ", (" + variables + "), dp;");
    definitions("ideal ", " =", ";", "0");
  }

  private void macaulay2() {
    String coefficients =
        parameters.isEmpty() ? "QQ" : "(frac(QQ[" + String.join(", ", parameters) + "]))";
    lines.add("steadyRing = " + coefficients + "[" + String.join(", ", unknowns) + "];");
    definitions("", " = ideal matrix(steadyRing, {{", "}});", "0");
  }

  private void lists(String open, String close) {
    lines.add("steadyVariables" + open + String.join(", ", unknowns) + close);
    if (!parameters.isEmpty()) {
      lines.add("steadyParameters" + open + String.join(", ", parameters) + close);
    }
    definitions("", open, close, "");
  }

  private void definitions(String type, String open, String close, String empty) {
    define(type + "steadyEquations" + open, system.equations(), close, empty);
    if (!system.denominators().isEmpty()) {
      define(type + "steadyDenominators" + open, system.denominators(), close, empty);
    }
    if (!system.inequalities().isEmpty()) {
      define(type + "steadyNonNegative" + open, system.inequalities(), close, empty);
    }
  }

  private void define(String open, List<Polynomial> polynomials, String close, String empty) {
    StringJoiner text = new StringJoiner(",\n  ").setEmptyValue(empty);
    polynomials.forEach(polynomial -> text.add(polynomial.toString(names)));
    lines.add(open + "\n  " + text + close);
  }
}

package org.toricity.internal.formats.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.toricity.api.Polynomial;
import org.toricity.internal.formats.reading.Kinetics;
import org.toricity.internal.formats.reading.PolynomialForm;
import org.toricity.internal.formats.reading.Reading;

/** Writes a reading as text that reads back to the same system. */
public final class PlainText {
  private PlainText() {}

  public static String of(Reading reading) {
    List<String> names = reading.variables();
    List<String> lines = new ArrayList<>();
    lines.add("# " + reading.name());
    lines.add("# mass action kinetics: " + describe(reading.kinetics()));
    declare("variables", names.subList(0, names.size() - reading.parameters().size()), lines);
    declare("parameters", reading.parameters(), lines);
    lines.addAll(
        reading
            .polynomials()
            .map(form -> polynomials(form, names))
            .orElseGet(() -> FluxText.of(reading.fluxes())));
    return String.join("\n", lines) + "\n";
  }

  private static List<String> polynomials(PolynomialForm form, List<String> names) {
    List<String> lines = new ArrayList<>();
    for (PolynomialForm.Equation equation : form.equations()) {
      if (!equation.origin().isEmpty()) {
        lines.add("# " + equation.origin());
      }
      lines.add(equation.polynomial().toString(names));
    }
    if (form.equations().isEmpty()) {
      lines.add("0");
    }
    for (PolynomialForm.Denominator denominator : form.denominators()) {
      lines.add(product(denominator.powers(), names) + " != 0");
    }
    for (Polynomial inequality : form.inequalities()) {
      lines.add(inequality.toString(names) + " >= 0");
    }
    return lines;
  }

  private static String describe(Kinetics kinetics) {
    return switch (kinetics) {
      case MASS_ACTION -> "yes";
      case OTHER -> "no";
      case UNSTATED -> "not known, as the input has no reactions";
    };
  }

  private static void declare(String keyword, List<String> names, List<String> lines) {
    if (!names.isEmpty()) {
      lines.add(keyword + ": " + String.join(", ", names));
    }
  }

  private static String product(Map<Polynomial, Integer> powers, List<String> names) {
    StringJoiner product = new StringJoiner("*");
    powers.forEach(
        (factor, exponent) -> {
          boolean bare = factor.size() == 1 || (powers.size() == 1 && exponent == 1);
          String base = bare ? factor.toString(names) : "(" + factor.toString(names) + ")";
          product.add(exponent == 1 ? base : base + "^" + exponent);
        });
    return product.toString();
  }
}

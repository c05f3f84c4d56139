package org.toricity.internal.nativeqe;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.formula.Formulas;

/** Reads formulas in disjunctive form, such as {@code x^2 - 2 = 0 & y > 0 | a != 0}. */
public final class Text {
  static final List<String> NAMES = List.of("a", "b", "c", "d", "x", "y", "z", "w");

  private Text() {}

  /** Far more than any test needs; it only keeps a fault from hanging the build. */
  static Budget budget() {
    return Budget.of(Duration.ofMinutes(2));
  }

  public static Polynomial polynomial(String text) {
    return Polynomial.parse(text, NAMES);
  }

  public static Formula formula(String text) {
    return Formulas.or(
        Arrays.stream(text.split("\\|", -1))
            .map(cube -> Formulas.and(Arrays.stream(cube.split("&", -1)).map(Text::atom).toList()))
            .toList());
  }

  static Formula exists(String names, Formula body) {
    return new Formula.Quantified(
        false, Arrays.stream(names.split(" ", -1)).map(NAMES::indexOf).toList(), body);
  }

  static Formula forAll(String names, Formula body) {
    return exists(names, body.negate()).negate();
  }

  private static Formula atom(String text) {
    for (Relation relation : Relation.values()) {
      String[] sides = text.split(" " + relation.symbol() + " ", -1);
      if (sides.length == 2) {
        return new Formula.Atom(polynomial(sides[0]).subtract(polynomial(sides[1])), relation);
      }
    }
    throw new IllegalArgumentException(text);
  }
}

package org.toricity.internal.distribution.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A system whose polynomials are text, in the syntax that the program and Singular share. */
record TextSystem(
    List<String> variables,
    List<String> equations,
    List<String> denominators,
    List<String> inequalities) {
  /** Returns the system in the variables that its text names. */
  static TextSystem of(
      List<String> equations, List<String> denominators, List<String> inequalities) {
    String text = String.join(" ", equations) + denominators + inequalities;
    return new TextSystem(
        Stream.of("x", "y", "z", "w").filter(text::contains).toList(),
        equations,
        denominators,
        inequalities);
  }

  static TextSystem of(String... equations) {
    return of(List.of(equations), List.of(), List.of());
  }

  /** Returns another system in the same variables. */
  TextSystem with(List<String> equations, List<String> denominators) {
    return new TextSystem(variables, equations, denominators, List.of());
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(equations);
    denominators.forEach(p -> lines.add(p + " != 0"));
    inequalities.forEach(p -> lines.add(p + " >= 0"));
    return lines;
  }
}

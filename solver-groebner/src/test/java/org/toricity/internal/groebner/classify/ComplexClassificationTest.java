package org.toricity.internal.groebner.classify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.toricity.internal.groebner.Examples.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.groebner.Examples;
import org.toricity.internal.groebner.ideal.Generators;

class ComplexClassificationTest {
  @Test
  void aCosetMayHaveComponentsThatAreNotBinomial() {
    assertEquals("C:2", verdict("x^4 - 1; y^4 + 4"));
    assertEquals("G:1", verdict("x^6 - 1"));
  }

  @Test
  void aSumOfCoordinatesMayBeAMonomialOnTheVariety() {
    assertEquals("C:3", verdict("x^2 - y^2; x^2 - x*y; z - x - y"));
    assertEquals("X:3", verdict("x^2 - 2*y^2; z - x - y"));
  }

  @Test
  void aVariableVanishesThoughOnlyItsPowerIsInTheIdeal() {
    assertEquals("c:2", verdict("x^2 + y^2 - 2*z^2; x^2 + y^2 - 3*z^2"));
  }

  @Test
  void denominatorsAreSaturatedAwayFirst() {
    List<String> names = Examples.NAMES.subList(0, 2);
    List<Finding> findings =
        findings(
            new PolynomialSystem(names, parse("x^2 - x*y + x - y"), parse("x + 1"), List.of()));
    Finding.Equivalent first = (Finding.Equivalent) findings.get(0);
    assertEquals(PolynomialSystem.of(names, parse("x - y")), first.system());
  }

  @Test
  void aCosetComesWithItsBinomials() {
    PolynomialSystem system = system("x^2 - 4*x*y + 4*y^2");
    Finding.Stratum stratum =
        Knowledge.of(system, findings(system)).stratum(Domain.COMPLEX).orElseThrow();
    assertEquals(Optional.of(parse("x - 2*y")), stratum.binomials());
  }

  private static String verdict(String equations) {
    PolynomialSystem system = system(equations);
    return Knowledge.of(system, findings(system)).verdict(Domain.COMPLEX).orElseThrow().toString();
  }

  private static PolynomialSystem system(String equations) {
    int size = Generators.variables(parse(equations)).length();
    return PolynomialSystem.of(Examples.NAMES.subList(0, size), parse(equations));
  }

  private static List<Finding> findings(PolynomialSystem system) {
    List<Finding> findings = new ArrayList<>();
    ComplexClassification.run(Knowledge.of(system, List.of()), Budget.unlimited(), findings::add);
    return findings;
  }
}

package org.toricity.internal.engine.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Query;
import org.toricity.api.RealDecider;
import org.toricity.api.Verdict;
import org.toricity.formats.InputException;
import org.toricity.formats.Models;

/** Algorithms 4 and 5, with no solver behind them. */
class RealClassificationTest {
  private static Knowledge classify(
      String text, Domain domain, RealDecider decider, boolean shortcuts) throws InputException {
    Query query = Query.ofFluxes(Models.parse(text).fluxes(), domain);
    List<Finding> findings = new ArrayList<>();
    new DeciderClassifier(decider, shortcuts).classify(query, Budget.unlimited(), findings::add);
    return query.known().withOnly(findings);
  }

  private static Knowledge classify(String text, Domain domain) throws InputException {
    return classify(text, domain, GridDecider.COMPLETE, true);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x*y - 2                 | REAL     | C:2
          x*y                     | POSITIVE | O:2
          x^2 - 1                 | REAL     | G:1
          x^2 - 3*x + 2           | POSITIVE | X:1
          x^2 - x - 2             | REAL     | X:1
          x^2 - x - 2             | POSITIVE | C:1
          x^2 + y^2; z - 2        | REAL     | c:1
          x + y; z - 1            | POSITIVE | g:1
          x^2 + 1                 | REAL     | o:0
          x - y; x >= 1           | REAL     | X:2
          x - y; x >= 0           | REAL     | G:2
          sqrt(x) - 2             | REAL     | C:1
          sqrt(x) + 1             | REAL     | o:0
          sqrt(x) + abs(y); z - 2 | REAL     | c:1
          abs(x) - 1              | REAL     | G:1
          abs(x) - x              | REAL     | G:1
          abs(x*y)                | POSITIVE | O:2
          abs(2*x - 3) - 1        | POSITIVE | X:1
          abs(2*x - 1) - 3        | POSITIVE | C:1
          min(sqrt(2 - x), 0)     | POSITIVE | X:1
          exp(x) + 1              | REAL     | o:0
          exp(x) - 1              | REAL     | o:0
          """)
  void shortcutsAndPlainSentencesGiveTheSameLetter(String system, Domain domain, String verdict)
      throws InputException {
    for (boolean shortcuts : List.of(true, false)) {
      Knowledge known = classify(system, domain, GridDecider.COMPLETE, shortcuts);
      assertEquals(Optional.of(verdict), known.verdict(domain).map(Verdict::toString));
      assertTrue(
          shortcuts || known.findings().stream().noneMatch(DeciderClassifier::restsOnShortcut));
    }
  }

  /** A helper for the sine may be 1/2 at x = 3, though the sine is not. */
  @Test
  void aSolutionOfRelaxedFormulasIsNoPoint() throws InputException {
    assertEquals(List.of(), classify("sin(x) - 1/2; x - 3", Domain.REAL).findings());
  }

  /** The complex lines x = ±iy meet at a real point of V, which is a pole. */
  @Test
  void aVariableThatIsNonZeroOnlyAtAPoleStaysOpen() throws InputException {
    Knowledge known = classify("variables: x, y, z\nx^2 + y^2; z - 1; x + y != 0", Domain.REAL);
    assertEquals(Set.of(0, 1), known.vanishing(Domain.REAL));
    assertEquals(Set.of(2), known.open(Domain.REAL));
    assertEquals(Optional.empty(), known.stratum(Domain.REAL));
  }

  @Test
  void aFactorThatIsAPoleIsCancelledAsAShortcut() throws InputException {
    String system = "(x - 1)^2*(x - 2); x - 1 != 0";
    Knowledge known = classify(system, Domain.REAL);
    assertEquals("C:1", known.verdict(Domain.REAL).orElseThrow().toString());
    assertTrue(DeciderClassifier.restsOnShortcut(known.stratum(Domain.REAL).orElseThrow()));
    assertEquals(
        Optional.empty(),
        classify(system, Domain.REAL, GridDecider.COMPLETE, false).stratum(Domain.REAL));
  }

  @Test
  void aDeciderThatGivesUpFindsNothing() throws InputException {
    assertEquals(
        List.of(), classify("x^2 + 1", Domain.REAL, new GridDecider(any -> true), true).findings());
  }

  @Test
  void oneOpenCounterexampleLeavesTheShapeOpen() throws InputException {
    GridDecider notForTwoPoints =
        new GridDecider(formula -> formula.freeVariables().cardinality() == 2);
    Knowledge known = classify("x^2 - x - 2", Domain.POSITIVE, notForTwoPoints, false);
    assertEquals(Set.of(0), known.kept(Domain.POSITIVE));
    assertEquals(Optional.empty(), known.stratum(Domain.POSITIVE));
  }

  @Test
  void aRealPointCountsOverPositiveOnlyIfItHasNoNegativeCoordinate() throws InputException {
    assertEquals(Set.of(0, 1), classify("x - 2; y - 3", Domain.REAL).kept(Domain.POSITIVE));
    assertEquals(Set.of(), classify("x - 2; y + 3", Domain.REAL).kept(Domain.POSITIVE));
  }

  @Test
  void aGradientIsAddedOnlyIfTheEquationIsShownNeverToBeNegative() throws InputException {
    PolynomialSystem system = Models.parse("variables: x, y\n(x - y)^2 + (y - 1)^2").system();
    assertEquals(
        Stream.of("x^2 - 2*x*y + 2*y^2 - 2*y + 1", "2*x - 2*y", "4*y - 2*x - 2")
            .map(text -> Polynomial.parse(text, system.variables()))
            .toList(),
        Extrema.withGradients(system, negative -> GridDecider.solution(negative).isEmpty())
            .equations());
    assertEquals(system, Extrema.withGradients(system, negative -> false));
  }
}

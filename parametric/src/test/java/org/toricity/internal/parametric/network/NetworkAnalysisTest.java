package org.toricity.internal.parametric.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Decision;
import org.toricity.api.Rational;
import org.toricity.api.RealDecider;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.linear.MaximalSupport;
import org.toricity.internal.algebra.linear.RowEchelon;
import org.toricity.internal.algebra.linear.SparseVector;

class NetworkAnalysisTest {
  private static final RealDecider SILENT = TestNetworks.decider(formula -> Decision.UNKNOWN);

  private final Budget budget = Budget.unlimited();

  @Test
  void theShinarFeinbergMotifIsToricWithOneRobustSpecies() {
    // The steady states are A = k2/k1, with any B.
    NetworkAnalysis analysis = analyse("A + B -> 2 B; B -> A");
    assertEquals(Optional.of(List.of(SparseVector.of(0, 1))), analysis.torus());
    assertEquals("yes yes yes no", words(analysis));
    assertEquals(List.of("A"), analysis.robustness().robust());
  }

  @Test
  void aDrainLeavesNoPositiveSteadyState() {
    NetworkAnalysis analysis = analyse("A <-> B; B -> C");
    assertEquals("no", word(analysis.consistent()));
    assertEquals(Optional.empty(), analysis.torus());
    assertEquals("no no no no", words(analysis));
  }

  @Test
  void phosphorylationIsMultistationaryFromTwoSitesOn() {
    for (int sites : new int[] {1, 2, 3, 20}) {
      MassActionNetwork network = TestNetworks.phosphorylation(sites);
      NetworkAnalysis analysis = NetworkAnalysis.of(network, SILENT, budget);
      assertEquals(Optional.of(3), analysis.torus().map(List::size));
      assertEquals(sites == 1 ? "yes yes no no" : "yes yes no yes", words(analysis));
      assertEquals(
          sites > 1,
          analysis
              .multistationarity()
              .witness()
              .filter(pair -> pair.holdsIn(network) && pair.sharesClassIn(network, budget))
              .isPresent());
    }
  }

  @Test
  void aCubicWithThreeRootsIsLocallyToricOnly() {
    // Schloegl's model: k1 - k2*A + k3*A^2 - k4*A^3.
    NetworkAnalysis analysis = analyse("0 <-> A; 2 A <-> 3 A");
    assertEquals("yes no no yes", words(analysis));
    assertTrue(analysis.cosets().witness().isPresent());
  }

  @Test
  void finitenessForGenericRatesIsNotFinitenessForAll() {
    // (k1 - k2)*A + (k3 - k4)*A^2 is zero everywhere when k1 = k2 and k3 = k4.
    NetworkAnalysis analysis = analyse("A -> 2 A; A -> 0; 2 A -> 3 A; 2 A -> A");
    assertEquals("no no no yes", words(analysis));
    assertTrue(analysis.cosets().genericallyFinite().isYes());
  }

  @Test
  void oneSignChangeIsToricWhateverTheMiddleCoefficient() {
    // By Descartes' rule k1 + (k2 - k3)*A - 2*k4*A^2 has one positive root.
    assertEquals("yes yes yes no", words(analyse("0 -> A; A -> 2 A; A -> 0; 2 A -> 0")));
  }

  @Test
  void aSumOfMonomialsIsNotLocallyToric() {
    // (k1 + k2*C)*A = k3*B is a surface that only the scaling of A and B together keeps.
    NetworkAnalysis analysis = analyse("A <-> B; A + C -> B + C");
    assertEquals(Optional.of(List.of(SparseVector.of(1, 1, 0))), analysis.torus());
    assertEquals("no no no no", words(analysis));
  }

  @Test
  void twoTerminalClassesDefeatTheDeficiencyOneTheorem() {
    // For k1 = k2 every point is steady, though the deficiency is one.
    NetworkAnalysis analysis = analyse("A + B -> 2 A; A + B -> 2 B");
    assertEquals(Optional.of(2), analysis.torus().map(List::size));
    assertEquals("yes yes no yes", words(analysis));
  }

  @Test
  void aChainOfIntermediatesIsRemoved() {
    NetworkAnalysis analysis =
        analyse("S + E <-> X; X <-> Y; Y <-> Z; Z <-> X; Z -> P + E; Y -> P + E; P + F -> S + F");
    assertEquals("yes yes no no", words(analysis));
    assertTrue(analysis.cosets().one().reason().contains("intermediates"));
  }

  @Test
  void theDeficiencyZeroTheoremIsNamed() {
    assertEquals(
        "deficiency zero theorem",
        analyse("A + B -> C; C -> 2 D; 2 D -> A + B").cosets().one().reason());
  }

  @Test
  void aWrongPairFailsItsCheck() {
    MassActionNetwork network = TestNetworks.parse("A <-> B");
    List<Rational> ones = List.of(Rational.ONE, Rational.ONE);
    SteadyStatePair scaled =
        new SteadyStatePair(ones, ones, List.of(Rational.of(2), Rational.of(2)));
    assertTrue(scaled.holdsIn(network));
    assertFalse(scaled.sharesClassIn(network, budget));
    assertFalse(
        new SteadyStatePair(ones, ones, List.of(Rational.ONE, Rational.of(2))).holdsIn(network));
    assertFalse(new SteadyStatePair(ones, ones, ones).holdsIn(network));
  }

  @Test
  void theDeterminantChangesSignOnlyWhereThereAreFolds() {
    assertTrue(Folds.acrossCosets(structure("0 <-> A; 2 A <-> 3 A"), budget));
    assertFalse(Folds.acrossCosets(structure("0 -> A; A -> 2 A; A -> 0; 2 A -> 0"), budget));
  }

  @Test
  void theFormulaForASecondCosetHoldsAtOne() {
    // 2 - 3*A + A^2 has the roots 1 and 2, and its flux at A = 1 is (2, 3, 1).
    NetworkStructure structure = structure("0 <-> A; 2 A -> 3 A");
    SparseVector flux =
        RowEchelon.of(structure.cone().kernel(), budget)
            .express(SparseVector.of(2, 3, 1))
            .orElseThrow();
    for (int ratio = 1; ratio <= 3; ratio++) {
      Rational value = Rational.of(ratio);
      RealDecider atPoint =
          TestNetworks.decider(
              formula ->
                  Formulas.holds(formula, i -> i == 0 ? value : flux.get(i - 1))
                      ? Decision.sat(Map.of())
                      : Decision.UNKNOWN);
      assertEquals(
          ratio == 2 ? Optional.of("no") : Optional.empty(),
          new CosetCounting(structure, budget).one(atPoint).map(NetworkAnalysisTest::word));
    }
  }

  @Test
  void withNoTimeEverythingIsUndecided() {
    budget.cancel();
    assertEquals("undecided undecided undecided undecided", words(analyse("A <-> B")));
  }

  private NetworkAnalysis analyse(String reactions) {
    return NetworkAnalysis.of(TestNetworks.parse(reactions), SILENT, budget);
  }

  /** For a network in one species whose torus is trivial. */
  private NetworkStructure structure(String reactions) {
    MassActionNetwork network = TestNetworks.parse(reactions);
    SparseVector flux =
        MaximalSupport.of(network.stoichiometry(), network.reactions().size(), budget).inKernel();
    return NetworkStructure.of(FluxCone.of(network, flux, budget), List.of(), budget);
  }

  /** Locally toric, toric, robust, multistationary. */
  private static String words(NetworkAnalysis analysis) {
    return Stream.of(
            analysis.cosets().finitelyMany(),
            analysis.cosets().one(),
            analysis.robustness().answer(),
            analysis.multistationarity().answer())
        .map(NetworkAnalysisTest::word)
        .collect(Collectors.joining(" "));
  }

  private static String word(Ruling ruling) {
    return ruling.truth().map(truth -> truth ? "yes" : "no").orElse("undecided");
  }
}

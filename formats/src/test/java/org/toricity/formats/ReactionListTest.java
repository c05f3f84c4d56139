package org.toricity.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toricity.formats.Expect.equations;
import static org.toricity.formats.Expect.refused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toricity.api.Rational;

class ReactionListTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "A + 2 B <-> C, 3, 0.5",
        "bind: A+2B ⇌ C; kf = 3; kr = 1/2;",
        "A + B + B <=> C [3, 5e-1]",
        "A + 2*B <--> C (a, b)\na = 3; b = a/6",
        "A + 2 B → C, k = 3 # forward\nA + 2 B <- C, k = .5",
        "A + 2 B −> C @ (1 + 5)/2\nC => A + 2 B : 0.5,"
      })
  void everySpellingGivesTheMassActionRates(String text) throws InputException {
    Model model = Models.parse(text);
    equations(model, "C - 6*A*B^2", "C - 6*A*B^2", "6*A*B^2 - C");
    assertTrue(model.isMassAction());
  }

  @Test
  void zeroAndTheEmptySetAreNothing() throws InputException {
    equations(Models.parse("0 -> A, 2\nA -> ∅, 1\nA -> , 3"), "1 - 2*A");
  }

  @Test
  void aStoichiometryIsNoExponentNotation() throws InputException {
    equations(Models.parse("2E1 -> 2E+2S, 1"), "-E1^2", "E1^2", "E1^2");
  }

  @Test
  void missingConstantsAreFreeParametersWithNamesOfTheirOwn() throws InputException {
    Model model = Models.parse("A <-> k2 -> 0");
    assertEquals(List.of("k1", "k2_", "k3"), model.parameters());
    equations(model, "k2_*k2 - k1*A", "k1*A - k2_*k2 - k3*k2");
  }

  @Test
  void optionsSetConstantsAndPinSpecies() throws InputException {
    ReadOptions options =
        Expect.set("k1", 2).withValue("kr", Rational.of(5)).withValue("A", Rational.of(3));
    equations(Expect.read("2 A -> B\nB -> 2 A, kr = 1", options), "18 - 5*B");
  }

  @Test
  void aValueThatNoReactionUsesGetsAWarning() throws InputException {
    Expect.warns(Models.parse("A -> B, 1\nC = D"), "C is used by no reaction");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A -> B, 0,5     | decimal comma
          A -> 0,5 B      | decimal comma
          A <-> B, 1      | needs 2 rate constants
          A -> B C        | 'C' cannot follow
          A B -> C        | expected + or an arrow
          A + -> C        | name of a species
          A -> 2          | name of a species
          0.5 A -> B      | not polynomial
          A -> B, k*A     | mentions the species A
          A * B = C       | neither a reaction nor a value
          """)
  void aDoubtfulReactionIsRefusedWithItsLineAndCause(String line, String cause) {
    refused("X -> Y\n" + line, "input:2: ", cause);
  }
}

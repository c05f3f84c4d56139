package org.toricity.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** BioNetGen's laws for a reaction of two species, at the amounts 3 and 2. */
class BuiltInLawsTest {
  private static String network(String law) {
    return """
        begin species
          1 S() 1
          2 E() 1
        end species
        begin reactions
          1 1,2 2 %s
        end reactions
        """
        .formatted(law);
  }

  /** Under MM the free substrate s solves s + 2 s/(2 + s) = 3, so it is 2. */
  @ParameterizedTest
  @CsvSource({
    "5, 30",
    "Sat 5 1, 7.5",
    "Sat 5 1 6, 0.9375",
    "2*Sat 5 1, 15",
    "Hill 5 1 2, 9",
    "MM 5 2, 5"
  })
  void aLawGivesItsRate(String law, double rate) throws InputException {
    assertEquals(-rate, NodeValues.row(Models.parse(network(law)), 0, 3, 2), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sat 5 1 1 1", "MM 5", "Hill 5 1"})
  void aLawWithTheWrongNumberOfParametersIsRefused(String law) {
    Expect.refused(network(law), "does not fit");
  }
}

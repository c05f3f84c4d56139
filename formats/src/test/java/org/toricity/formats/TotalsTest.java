package org.toricity.formats;

import org.junit.jupiter.api.Test;

class TotalsTest {
  private static final ReadOptions TOTALS = ReadOptions.defaults().withTotals();

  @Test
  void aConservationLawKeepsItsInitialValue() throws InputException {
    Model model = Expect.read("2 A <-> B, 1, 3\nA(0) = 1\nB(0) = 5", TOTALS);
    Expect.equations(model, "3*B - A^2", "A^2 - 3*B", "A + 2*B - 11");
  }

  @Test
  void anOpenSystemHasNoTotal() throws InputException {
    Expect.equations(Expect.read("0 <-> A, 2, 1\nA(0) = 1", TOTALS), "2 - A");
  }

  @Test
  void aTotalNeedsEachInitialValueAndRatesOfChange() {
    Expect.refused("A <-> B, 1, 3\nA(0) = 1", TOTALS, "the initial value of B");
    Expect.refused("x*y - 1", TOTALS, "needs reactions or differential equations");
  }
}

package org.toricity.formats;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class RoundedModelTest {
  @Test
  void aModelIsRoundedJustIfAConstantIsIrrational() throws InputException {
    assertTrue(Models.parse("sqrt(2)*x - y").isRounded());
    assertTrue(Models.parse("A -> B; sqrt(2)").isRounded());
    assertFalse(Models.parse("sqrt(9/4)*x - 0.1*y").isRounded());
  }

  @Test
  void theCapOnWarningsDoesNotHideTheRounding() throws InputException {
    Sbml sbml = Sbml.with("A");
    StringBuilder law = new StringBuilder("(times A");
    for (int i = 0; i < 30; i++) {
      sbml.compartment("sizeless" + i, "");
      law.append(" sizeless").append(i);
    }
    Model model = sbml.reaction("r", "A", "", law + " (exp 1))").read();
    Expect.warns(model, "further warnings are not shown");
    Expect.warns(model, "is for the rounded model");
    assertTrue(model.isRounded());
  }
}

package org.toricity.internal.formats.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.toricity.formats.ExportFormat;
import org.toricity.formats.InputException;
import org.toricity.formats.Models;

class ExportTest {
  private static final String MODEL = "parameters: k\nk*ring = I^2/(1 + x_1)\nI >= 1";

  private static String export(ExportFormat format) throws InputException {
    return Models.parse(MODEL).export(format);
  }

  @Test
  void singularGetsParametersInItsField() throws InputException {
    assertEquals(
        """
        // Steady states of text
        // ring_1 is ring
        // The system is the ideal of the equations, saturated by the denominators.
        ring steadyRing = (0, k), (ring_1, I, x_1), dp;
        ideal steadyEquations =
          ring_1*x_1*k - I^2 + ring_1*k;
        ideal steadyDenominators =
          x_1 + 1;
        ideal steadyNonNegative =
          I - 1;
        """,
        export(ExportFormat.SINGULAR));
  }

  @Test
  void theOtherSystemsGetTheirOwnBrackets() throws InputException {
    assertTrue(
        export(ExportFormat.MACAULAY2).contains("steadyRing = (frac(QQ[k]))[ring1, I, x1];\n"));
    assertTrue(export(ExportFormat.MAPLE).contains("steadyNonNegative := [\n  I_1 - 1]:\n"));
    assertTrue(export(ExportFormat.REDUCE).endsWith("steadyNonNegative := {\n  I_1 - 1}$\nend;\n"));
  }

  @Test
  void smtLibHasNeitherNegativeNumeralsNorPowers() throws InputException {
    assertEquals(
        """
        ; Steady states of text
        ; and_1 is and
        (set-logic QF_NRA)
        (declare-fun and_1 () Real)
        (assert (= (+ (* (let ((?half (* and_1 and_1 and_1 and_1))) (* ?half ?half)) and_1) (- 2)) 0))
        (assert (not (= and_1 0)))
        (check-sat)
        """,
        Models.parse("and^9 = 2; and != 0").export(ExportFormat.SMTLIB));
  }

  @Test
  void namesThatWouldClashAreChangedAndOthersKept() {
    assertEquals(
        List.of("gamma_2", "gamma_1", "D_1", "gamma_3", "v_x_1", "k1"),
        Renaming.of(List.of("gamma", "gamma_1", "D", "γ", "_x", "k₁"), Syntax.MAPLE));
    assertEquals(
        List.of("X1", "x1_1", "E_1"), Renaming.of(List.of("X1", "x1", "E"), Syntax.REDUCE));
    assertEquals(
        List.of("x11", "x1", "vo1"), Renaming.of(List.of("x_1", "x1", "o1"), Syntax.MACAULAY2));
  }

  @ParameterizedTest
  @EnumSource(Syntax.class)
  void anyNamesBecomeLegalAndDistinct(Syntax syntax) {
    List<String> names =
        List.of("_", "__", "o", "O", "o_", "utf8", "Ω", "ω", "omega", "é", "e", "水", "_1", "log10");
    List<String> renamed = Renaming.of(names, syntax);
    assertEquals(names.size(), renamed.stream().map(syntax::identity).distinct().count());
    for (String name : renamed) {
      assertTrue(name.matches("[A-Za-z]\\w*") && !syntax.mayBeBuiltIn(name), name);
    }
  }

  @Test
  void aTitleCannotLeaveItsComment() throws InputException {
    String sbml =
        org.toricity.formats.Sbml.with("A").text().replace("id='m'", "name='a&#10;quit;'");
    assertTrue(
        Models.parse(sbml)
            .export(ExportFormat.SINGULAR)
            .startsWith("// Steady states of a quit;\n"));
  }
}
